/** JMH benchmarks of whole steps and single phases. They run the built-in scenarios, so they time what users run. */
@NullMarked
package throng.bench;

import org.jspecify.annotations.NullMarked;
