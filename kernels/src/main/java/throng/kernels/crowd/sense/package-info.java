/** What a person perceives: the nearest people, and the walls within reach. Internal. */
@NullMarked
package throng.kernels.crowd.sense;

import org.jspecify.annotations.NullMarked;
