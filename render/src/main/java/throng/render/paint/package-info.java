/** Draws a scene, layer by layer. The number of draw calls is fixed, and a frame allocates nothing. */
@NullMarked
package throng.render.paint;

import org.jspecify.annotations.NullMarked;
