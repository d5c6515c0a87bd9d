/**
 * Many runs of any model: which to make, spreading them over cores and machines, keeping each on disk, and what they
 * add up to. A trial's results depend only on its case and seed, so it does not matter where or when it ran.
 */
@NullMarked
package throng.host.job.study;

import org.jspecify.annotations.NullMarked;
