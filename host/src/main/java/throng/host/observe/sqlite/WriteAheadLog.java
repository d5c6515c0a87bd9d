package throng.host.observe.sqlite;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Commits pages as the one transaction of an empty write-ahead log. A log that is cut short fails its checksums, and
 * counts as empty. The caller holds SQLite's write lock.
 *
 * <pre>
 * header: magic | version | page size | checkpoints | salt | checksum
 * frame:  page number | pages in the database, in the frame that commits | salt | checksum so far | the page
 * </pre>
 */
final class WriteAheadLog implements Closeable {

    /** The one that says that checksums are of big-endian words. */
    private static final int MAGIC = 0x377f0683;

    private static final int VERSION = 3_007_000;
    private static final int HEADER = 32;
    private static final int FRAME_HEADER = 24;
    private static final int INDEX_HEADER = 96;

    private final FileChannel log;
    private final FileChannel index;
    private int firstSum;
    private int secondSum;

    WriteAheadLog(Path database) throws IOException {
        log = FileChannel.open(Path.of(database + "-wal"), StandardOpenOption.WRITE);
        try {
            index = FileChannel.open(Path.of(database + "-shm"), StandardOpenOption.WRITE);
        } catch (IOException e) {
            log.close();
            throw e;
        }
    }

    boolean isEmpty() throws IOException {
        return log.size() == 0;
    }

    void commit(SortedMap<Integer, byte[]> pages, int databasePages) throws IOException {
        ByteBuffer out = ByteBuffer.allocate(HEADER + pages.size() * (FRAME_HEADER + DatabaseFile.PAGE));
        long salt = ThreadLocalRandom.current().nextLong();
        firstSum = 0;
        secondSum = 0;
        out.putInt(MAGIC).putInt(VERSION).putInt(DatabaseFile.PAGE).putInt(0).putLong(salt);
        addToChecksum(out.array(), 0, out.position());
        out.putInt(firstSum).putInt(secondSum);
        for (Map.Entry<Integer, byte[]> page : pages.entrySet()) {
            int start = out.position();
            out.putInt(page.getKey()).putInt(page.getKey().equals(pages.lastKey()) ? databasePages : 0);
            addToChecksum(out.array(), start, out.position());
            addToChecksum(page.getValue(), 0, DatabaseFile.PAGE);
            out.putLong(salt).putInt(firstSum).putInt(secondSum).put(page.getValue());
        }
        DatabaseFile.write(log, out.flip(), 0);
        // Without a valid header, SQLite builds its index of the log anew, as it does after a writer has crashed.
        DatabaseFile.write(index, ByteBuffer.allocate(INDEX_HEADER), 0);
    }

    private void addToChecksum(byte[] bytes, int start, int end) {
        ByteBuffer words = ByteBuffer.wrap(bytes);
        for (int at = start; at < end; at += Long.BYTES) {
            firstSum += words.getInt(at) + secondSum;
            secondSum += words.getInt(at + Integer.BYTES) + firstSum;
        }
    }

    @Override
    public void close() throws IOException {
        try (index) {
            log.close();
        }
    }
}
