/** The {@code crowd} model on the host: it fills the kernels' buffers from a scenario, and reads them back. Internal. */
@NullMarked
package throng.host.model.crowd;

import org.jspecify.annotations.NullMarked;
