/**
 * What every lattice model shares: the cells, who stands on them, and the kernels that settle who gets a cell that
 * several want. A model adds the kernel in which people propose a move.
 */
@NullMarked
package throng.kernels.lattice;

import org.jspecify.annotations.NullMarked;
