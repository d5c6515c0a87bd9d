/** From wish to movement: steering, collision avoidance by ORCA, and the move itself. Internal. */
@NullMarked
package throng.kernels.crowd.motion;

import org.jspecify.annotations.NullMarked;
