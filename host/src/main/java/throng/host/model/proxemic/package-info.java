/** The model {@code proxemic} on the host: its set-up and results, and fitting its weights to a survey. Internal. */
@NullMarked
package throng.host.model.proxemic;

import org.jspecify.annotations.NullMarked;
