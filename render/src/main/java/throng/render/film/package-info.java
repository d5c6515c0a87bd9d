/** Writes pictures to files: PNG, numbered PNGs, GIF and MP4. A file appears whole or not at all. */
@NullMarked
package throng.render.film;

import org.jspecify.annotations.NullMarked;
