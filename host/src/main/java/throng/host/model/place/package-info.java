/** What all models share in setting people up: random draws, groups and placement. Internal. */
@NullMarked
package throng.host.model.place;

import org.jspecify.annotations.NullMarked;
