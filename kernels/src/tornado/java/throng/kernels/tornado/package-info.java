/** The TornadoVM entry points: one parallel loop around each portable kernel. Built only where an SDK is. Internal. */
@NullMarked
package throng.kernels.tornado;

import org.jspecify.annotations.NullMarked;
