/**
 * What there is to draw, as plain data, and the camera that looks at it. Nothing in this package touches OpenGL, and
 * nothing in this module knows a model.
 */
@NullMarked
package throng.render;

import org.jspecify.annotations.NullMarked;
