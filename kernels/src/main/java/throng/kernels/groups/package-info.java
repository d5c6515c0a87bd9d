/**
 * GA-Ped, the model of Vizzari et al. Its update is shuffled and sequential; these kernels reach exactly that result in
 * parallel rounds.
 */
@NullMarked
package throng.kernels.groups;

import org.jspecify.annotations.NullMarked;
