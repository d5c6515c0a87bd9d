/** Distance fields over a floor: an adaptive mesh, and a solver of the eikonal equation on it. It knows no model. Internal. */
@NullMarked
package throng.host.model.route;

import org.jspecify.annotations.NullMarked;
