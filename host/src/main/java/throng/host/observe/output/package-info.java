/** The files that a run writes. They are made from frames and outcomes, and know no model. Internal. */
@NullMarked
package throng.host.observe.output;

import org.jspecify.annotations.NullMarked;
