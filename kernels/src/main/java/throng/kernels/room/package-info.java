/**
 * The kernels of the model {@code room} (Mirecki and Salvino 2022). The host searches for paths and gives orders; these
 * carry them out on the lattice and keep the statistics.
 */
@NullMarked
package throng.kernels.room;

import org.jspecify.annotations.NullMarked;
