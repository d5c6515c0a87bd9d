package throng.host.observe.sqlite;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * A page of a B-tree, to which cells are added in order of key. A cell of an interior page starts with the number of
 * the child to its left.
 *
 * <pre>
 * header | where cell 0, 1, ... starts | free | ... cell 1 | cell 0
 * </pre>
 */
final class BTreePage {

    static final int NEW = 0;

    // The bits of the page's type, and the fields of its header.
    private static final int WITHOUT_ROWIDS = 2;
    private static final int WITH_ROWIDS = 5;
    private static final int LEAF = 8;
    private static final int CELL_COUNT = 3;
    private static final int CONTENT_START = 5;
    private static final int RIGHT_CHILD = 8;

    final boolean leaf;
    final boolean rowids;

    /** The page's number in the file, or {@link #NEW}. */
    int number;

    private final byte[] bytes = new byte[DatabaseFile.PAGE];
    private final int pointers;
    private int cells;
    private int contentStart = DatabaseFile.PAGE;

    BTreePage(int number, boolean leaf, boolean rowids) {
        this.number = number;
        this.leaf = leaf;
        this.rowids = rowids;
        pointers = leaf ? RIGHT_CHILD : RIGHT_CHILD + Integer.BYTES;
    }

    /** A copy of a stored page, without the gaps that SQLite leaves between its cells. */
    static BTreePage of(int number, byte[] content) {
        ByteBuffer stored = ByteBuffer.wrap(content);
        int type = stored.get(0);
        BTreePage page = new BTreePage(number, (type & LEAF) != 0, (type & ~LEAF) == WITH_ROWIDS);
        for (int cell = 0; cell < stored.getChar(CELL_COUNT); cell++) {
            int start = stored.getChar(page.pointers + Character.BYTES * cell);
            page.add(content, start, page.cellEnd(content, start));
        }
        return page;
    }

    static int rightChild(byte[] content) {
        return ByteBuffer.wrap(content).getInt(RIGHT_CHILD);
    }

    private int cellEnd(byte[] page, int start) {
        int at = leaf ? start : start + Integer.BYTES;
        if (rowids && !leaf) {
            return Varint.end(page, at);
        }
        int afterLength = Varint.end(page, at);
        return (rowids ? Varint.end(page, afterLength) : afterLength) + (int) Varint.get(page, at);
    }

    boolean hasRoom(int cellSize) {
        return contentStart - cellSize >= pointers + Character.BYTES * (cells + 1);
    }

    void add(byte[] cell, int start, int end) {
        contentStart -= end - start;
        System.arraycopy(cell, start, bytes, contentStart, end - start);
        int pointer = pointers + Character.BYTES * cells++;
        bytes[pointer] = (byte) (contentStart >> Byte.SIZE);
        bytes[pointer + 1] = (byte) contentStart;
    }

    byte[] removeLast() {
        byte[] cell = Arrays.copyOfRange(bytes, contentStart, cellEnd(bytes, contentStart));
        contentStart += cell.length;
        cells--;
        return cell;
    }

    /** Of a leaf with rowids; 0 if it is empty. */
    long lastRowid() {
        return cells == 0 ? 0 : Varint.get(bytes, Varint.end(bytes, contentStart));
    }

    /** The page as it is stored, until it is next changed. A leaf has no right child. */
    byte[] content(int rightChild) {
        ByteBuffer header = ByteBuffer.wrap(bytes)
                .put(0, (byte) ((leaf ? LEAF : 0) | (rowids ? WITH_ROWIDS : WITHOUT_ROWIDS)))
                .putChar(CELL_COUNT, (char) cells)
                .putChar(CONTENT_START, (char) contentStart);
        if (!leaf) {
            header.putInt(RIGHT_CHILD, rightChild);
        }
        Arrays.fill(bytes, pointers + Character.BYTES * cells, contentStart, (byte) 0);
        return bytes;
    }

    /** Becomes the next page of its level. */
    void restart() {
        number = NEW;
        cells = 0;
        contentStart = DatabaseFile.PAGE;
    }
}
