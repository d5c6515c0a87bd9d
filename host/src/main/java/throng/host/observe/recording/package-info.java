/** Reads recorded trajectories, from a simulator or an experiment, and plays them to the measurements. Internal. */
@NullMarked
package throng.host.observe.recording;

import org.jspecify.annotations.NullMarked;
