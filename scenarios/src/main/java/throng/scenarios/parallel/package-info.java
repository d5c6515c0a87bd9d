/** Spreads the work of reading and setting up over the cores. No result depends on how many there are. */
@NullMarked
package throng.scenarios.parallel;

import org.jspecify.annotations.NullMarked;
