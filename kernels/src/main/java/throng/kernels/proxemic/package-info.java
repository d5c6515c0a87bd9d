/**
 * The automata of Bandini et al. (2023): the distances that people want, and the moves that they propose in one and in
 * two dimensions. The lattice's kernels settle and make those moves.
 */
@NullMarked
package throng.kernels.proxemic;

import org.jspecify.annotations.NullMarked;
