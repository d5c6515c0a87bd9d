/**
 * Turns frames into figures: times to leave, flows, densities and maps. It knows no model and writes no file, and
 * treats a recorded trajectory like a run. Internal.
 */
@NullMarked
package throng.host.observe.measure;

import org.jspecify.annotations.NullMarked;
