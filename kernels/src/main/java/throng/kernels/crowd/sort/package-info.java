/**
 * Sorts people into grid cells without atomics: count, prefix sum, gather. Nobody crosses more than one cell in a
 * step, so a cell finds its new members among last step's 3 x 3 cells; they keep their previous order. Internal.
 */
@NullMarked
package throng.kernels.crowd.sort;

import org.jspecify.annotations.NullMarked;
