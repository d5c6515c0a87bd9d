/**
 * The buffers of the {@code crowd} model and the names of their parts. The kernels that work on them are in the
 * packages below this one. Internal.
 */
@NullMarked
package throng.kernels.crowd;

import org.jspecify.annotations.NullMarked;
