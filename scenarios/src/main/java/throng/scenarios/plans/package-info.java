/**
 * Turns a WKT, DXF, GeoJSON or Vadere file into the tree that a scenario file with the same content would give, so that
 * one set of checks serves both. Whatever is left out or assumed on the way is noted. Internal.
 */
@NullMarked
package throng.scenarios.plans;

import org.jspecify.annotations.NullMarked;
