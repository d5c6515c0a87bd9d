/** Holds built-in scenarios against papers, experiments and verification tests, through the same code as any run. Internal. */
@NullMarked
package throng.host.job.validate;

import org.jspecify.annotations.NullMarked;
