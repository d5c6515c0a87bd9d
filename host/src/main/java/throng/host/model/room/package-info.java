/**
 * The model {@code room} (Mirecki and Salvino 2022): bodies of several cells that follow paths to an exit. Here are the
 * set-up, the search that runs on the host before each step, and the statistics.
 */
@NullMarked
package throng.host.model.room;

import org.jspecify.annotations.NullMarked;
