/** The settings of the models that run on a lattice of cells, and the tables of {@code proxemic} with their readers. */
@NullMarked
package throng.scenarios.lattice;

import org.jspecify.annotations.NullMarked;
