package throng.host.observe.sqlite;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The pages of a database, numbered from 1. New pages go straight into the file, beyond the size in its header, where
 * no reader looks. Changes to the others, the header among them, are only collected, to be committed together.
 */
final class DatabaseFile implements Closeable {

    static final int PAGE = 16_384;

    /** SQLite locks bytes at 1 GiB, and stores nothing in their page. */
    private static final int LOCK_PAGE = (1 << 30) / PAGE + 1;

    private static final int PAGES_A_WRITE = 16;

    // The fields of the header.
    private static final int PAGE_SIZE = 16;
    private static final int RESERVED_BYTES = 20;
    private static final int CHANGE_COUNTER = 24;
    private static final int PAGE_COUNT = 28;
    private static final int FREE_PAGES = 36;
    private static final int AUTO_VACUUM = 52;
    private static final int PAGE_COUNT_VALID_FOR = 92;

    private final FileChannel channel;
    private final ByteBuffer unwritten = ByteBuffer.allocateDirect(PAGES_A_WRITE * PAGE);
    private final SortedMap<Integer, byte[]> replaced = new TreeMap<>();
    private int pages;

    DatabaseFile(Path file) throws IOException {
        channel = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE);
    }

    /**
     * Starts a transaction, unless the file has a layout that this class does not keep up, or free pages, which SQLite
     * should use up first.
     */
    boolean begin() throws IOException {
        ByteBuffer header = ByteBuffer.wrap(read(1));
        pages = header.getInt(PAGE_COUNT);
        unwritten.clear();
        replaced.clear();
        return header.getChar(PAGE_SIZE) == PAGE
                && header.get(RESERVED_BYTES) == 0
                && header.getInt(AUTO_VACUUM) == 0
                && header.getInt(FREE_PAGES) == 0
                && header.getInt(CHANGE_COUNTER) == header.getInt(PAGE_COUNT_VALID_FOR);
    }

    /** A page as it was before this transaction. */
    byte[] read(int number) throws IOException {
        ByteBuffer page = ByteBuffer.allocate(PAGE);
        while (page.hasRemaining()) {
            if (number < 1 || channel.read(page, offset(number) + page.position()) < 0) {
                throw new IOException("the database has no page " + number);
            }
        }
        return page.array();
    }

    /** Returns the new page's number. */
    int append(byte[] page) throws IOException {
        if (pages + 1 == LOCK_PAGE) {
            flush();
            pages++;
        }
        if (!unwritten.hasRemaining()) {
            flush();
        }
        unwritten.put(page);
        return ++pages;
    }

    void replace(int number, byte[] page) {
        replaced.put(number, page.clone());
    }

    int pages() {
        return pages;
    }

    /** Writes the last new pages, and returns the others that have changed, by number. */
    SortedMap<Integer, byte[]> changes() throws IOException {
        flush();
        byte[] first = read(1);
        ByteBuffer header = ByteBuffer.wrap(first);
        int change = header.getInt(CHANGE_COUNTER) + 1;
        header.putInt(CHANGE_COUNTER, change)
                .putInt(PAGE_COUNT_VALID_FOR, change)
                .putInt(PAGE_COUNT, pages);
        replaced.put(1, first);
        return replaced;
    }

    void overwrite(int number, byte[] page) throws IOException {
        write(channel, ByteBuffer.wrap(page), offset(number));
    }

    /** Gives back the space of the new pages of a transaction that was never committed. */
    void rollBack() throws IOException {
        channel.truncate(offset(ByteBuffer.wrap(read(1)).getInt(PAGE_COUNT) + 1));
    }

    void force() throws IOException {
        channel.force(false);
    }

    private void flush() throws IOException {
        write(channel, unwritten.flip(), offset(pages + 1) - unwritten.limit());
        unwritten.clear();
    }

    static void write(FileChannel channel, ByteBuffer bytes, long offset) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes, offset + bytes.position());
        }
    }

    private static long offset(int number) {
        return (number - 1L) * PAGE;
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
