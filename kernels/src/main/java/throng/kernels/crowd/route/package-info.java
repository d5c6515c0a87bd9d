/** Finding the way, choosing an exit, and coming and going. Internal. */
@NullMarked
package throng.kernels.crowd.route;

import org.jspecify.annotations.NullMarked;
