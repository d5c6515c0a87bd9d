package throng.host.observe.sqlite;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Bulk-loads a stored B-tree with keys above all that it has. Only the rightmost page of each level can change, so
 * those are kept in memory, and one that is full is written out for good.
 */
final class BTreeAppender {

    /** SQLite's own limit. A path that is longer has a loop. */
    private static final int MOST_LEVELS = 20;

    private final DatabaseFile file;

    /** The rightmost pages, from the leaf up to the root. */
    private final List<BTreePage> path = new ArrayList<>();

    private final BTreePage leaf;
    private final LeafCell cell = new LeafCell();
    private long rowid;

    BTreeAppender(DatabaseFile file, int root) throws IOException {
        this.file = file;
        int number = root;
        do {
            if (path.size() == MOST_LEVELS) {
                throw new IOException("the database is damaged");
            }
            byte[] stored = file.read(number);
            path.addFirst(BTreePage.of(number, stored));
            number = BTreePage.rightChild(stored);
        } while (!path.getFirst().leaf);
        leaf = path.getFirst();
        rowid = leaf.rowids ? leaf.lastRowid() : 0;
    }

    /** That of the last row, in a table that has rowids. */
    long rowid() {
        return rowid;
    }

    /** Appends a row or an entry of an index, and returns whether none of its values is NULL. */
    boolean append(double[] values) throws IOException {
        boolean complete = cell.encode(values);
        if (leaf.rowids) {
            cell.finish(++rowid);
        } else {
            cell.finish();
        }
        if (!leaf.hasRoom(cell.end - cell.start)) {
            startPage(0);
        }
        leaf.add(cell.bytes, cell.start, cell.end);
        return complete;
    }

    /** Stores the full page of a level, and enters it in its parent with the key that divides it from the next. */
    private void startPage(int level) throws IOException {
        BTreePage full = path.get(level);
        if (level == path.size() - 1) {
            // The schema names the root's page, so the new root takes that over.
            path.add(new BTreePage(full.number, false, full.rowids));
            full.number = BTreePage.NEW;
        }
        int rightChild = 0;
        byte[] key;
        if (!full.leaf) {
            byte[] last = full.removeLast();
            rightChild = ByteBuffer.wrap(last).getInt();
            key = Arrays.copyOfRange(last, Integer.BYTES, last.length);
        } else if (full.rowids) {
            byte[] room = new byte[Long.BYTES];
            key = Arrays.copyOfRange(room, Varint.putBefore(room, room.length, full.lastRowid()), room.length);
        } else {
            // Without rowids, each entry is in the tree once, so the divider moves up.
            key = full.removeLast();
        }
        byte[] divider = ByteBuffer.allocate(Integer.BYTES + key.length)
                .putInt(store(full, rightChild))
                .put(key)
                .array();
        full.restart();
        BTreePage parent = path.get(level + 1);
        if (!parent.hasRoom(divider.length)) {
            startPage(level + 1);
        }
        parent.add(divider, 0, divider.length);
    }

    /** Stores the rightmost pages. Nothing can be appended afterwards. */
    void finish() throws IOException {
        int child = 0;
        for (BTreePage page : path) {
            child = store(page, child);
        }
    }

    private int store(BTreePage page, int rightChild) throws IOException {
        if (page.number == BTreePage.NEW) {
            return file.append(page.content(rightChild));
        }
        file.replace(page.number, page.content(rightChild));
        return page.number;
    }
}
