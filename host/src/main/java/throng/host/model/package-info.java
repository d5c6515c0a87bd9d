/** Picks the model that a scenario asks for, and holds what all models share: random draws and placement. Internal. */
@NullMarked
package throng.host.model;

import org.jspecify.annotations.NullMarked;
