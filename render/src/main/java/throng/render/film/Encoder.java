package throng.render.film;

import java.awt.image.BufferedImage;
import java.io.Closeable;
import java.io.IOException;

/** Turns pictures into files in a scratch folder. */
interface Encoder extends Closeable {
    void add(BufferedImage picture) throws IOException;

    /** Completes the files. Closing without this abandons them. */
    default void finish() throws IOException {}

    @Override
    default void close() throws IOException {}
}
