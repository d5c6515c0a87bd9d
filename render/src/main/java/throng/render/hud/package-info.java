/** What is drawn flat over the scene with NanoVG: captions, legends, charts and controls. Sizes are in points. */
@NullMarked
package throng.render.hud;

import org.jspecify.annotations.NullMarked;
