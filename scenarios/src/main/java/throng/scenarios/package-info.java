/**
 * What is simulated, as immutable records in SI units and the user's own coordinates. A record that exists has passed
 * the checks of its reader. Internal.
 */
@NullMarked
package throng.scenarios;

import org.jspecify.annotations.NullMarked;
