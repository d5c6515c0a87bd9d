/**
 * What every kernel shares: the shape of a phase, and arithmetic that gives the same bits on every device. Internal.
 */
@NullMarked
package throng.kernels;

import org.jspecify.annotations.NullMarked;
