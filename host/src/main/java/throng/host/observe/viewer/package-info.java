/**
 * The window of {@code throng view}: its panel, its keys, and the thread that runs the simulation behind it. What it
 * shows comes from {@link throng.host.observe.show}.
 */
@NullMarked
package throng.host.observe.viewer;

import org.jspecify.annotations.NullMarked;
