/** Turns a scenario file into a scenario. Every key, default and limit of the format is stated here. Internal. */
@NullMarked
package throng.scenarios.read;

import org.jspecify.annotations.NullMarked;
