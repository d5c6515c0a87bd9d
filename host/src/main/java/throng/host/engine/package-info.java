/** Steps any model on any back end, and hands frames to observers. It knows no model. Internal. */
@NullMarked
package throng.host.engine;

import org.jspecify.annotations.NullMarked;
