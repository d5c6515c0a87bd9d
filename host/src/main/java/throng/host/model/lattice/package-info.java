/**
 * What the lattice models share on the host: laying a plan on cells, floor fields, placing people, and reading frames.
 * Internal.
 */
@NullMarked
package throng.host.model.lattice;

import org.jspecify.annotations.NullMarked;
