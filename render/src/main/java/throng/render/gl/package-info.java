/** Thin wrappers of OpenGL 3.3 core, and the ways to get a context. Their objects live as long as that context. */
@NullMarked
package throng.render.gl;

import org.jspecify.annotations.NullMarked;
