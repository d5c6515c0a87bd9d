package throng.host.observe.output;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Checksum;

/** Checksums of files, which are never all in memory. */
public final class Checksums {
    private Checksums() {}

    /** Adds a file's bytes between two positions, as far as it has them. */
    public static void add(Path file, long from, long to, Checksum checksum) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(from);
            byte[] chunk = new byte[1 << 16];
            for (long at = from; at < to; at += chunk.length) {
                checksum.update(chunk, 0, in.readNBytes(chunk, 0, (int) Math.min(chunk.length, to - at)));
            }
        }
    }
}
