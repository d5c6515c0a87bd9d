/** Puts models, the engine and the outputs together into whole runs. Internal. */
@NullMarked
package throng.host;

import org.jspecify.annotations.NullMarked;
