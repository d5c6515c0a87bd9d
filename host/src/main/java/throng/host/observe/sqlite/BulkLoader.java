package throng.host.observe.sqlite;

import static throng.host.observe.sqlite.Sql.run;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * Appends each frame to a database as one transaction. Rows arrive in the order of their keys, which INSERT cannot
 * exploit: it seeks, rebalances, and writes every page twice. So the pages of a large frame are built here, and the new
 * ones written once. The few older pages that change go through the write-ahead log, so readers and crashes see whole
 * frames, as they do with INSERT.
 *
 * <p>INSERT serves for small frames, while a reader keeps the log from being emptied, without a log, and for tables to
 * which somebody has added an index or a trigger.
 */
public final class BulkLoader implements Closeable {

    /** Fewer rows do not repay emptying the log. */
    static final int FEWEST_ROWS = 4000;

    /** A condition on sqlite_schema: anything attached to a table but a plain index of its first two columns. */
    private static final String FOREIGN =
            "type != 'table' AND ifnull(sql, '') != 'CREATE INDEX frame_id_idx ON ' || tbl_name || ' (frame, id)'";

    private final Path file;
    private final Connection connection;
    private final BulkInsert inserts;
    private @Nullable DatabaseFile pages;
    private @Nullable WriteAheadLog log;
    private int loadedFrames;

    /** It must be closed after the connection, since closing a file drops the locks that SQLite has on it. */
    public BulkLoader(Path file, Connection connection) {
        this.file = file;
        this.connection = connection;
        inserts = new BulkInsert(connection);
    }

    /**
     * Appends a frame whose number is above all that are stored. With {@code journal_mode = OFF} that is not atomic,
     * and the connection must not be used afterwards.
     */
    public void append(int frame, List<TableRows> tables) throws SQLException, IOException {
        if (isWorthLoading(tables) && load(frame, tables)) {
            loadedFrames++;
            return;
        }
        run(connection, "BEGIN");
        for (TableRows rows : tables) {
            inserts.insert(frame, rows);
        }
        run(connection, "COMMIT");
    }

    /** The frames that were written as pages. */
    int loadedFrames() {
        return loadedFrames;
    }

    private boolean isWorthLoading(List<TableRows> tables) throws SQLException {
        int count = 0;
        for (TableRows rows : tables) {
            count += rows.count();
        }
        // On other systems, a write to a file need not show in SQLite's mapping of it.
        if (count < FEWEST_ROWS
                || !file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            return false;
        }
        for (TableRows rows : tables) {
            if (rows.columns() > LeafCell.MOST_COLUMNS
                    || !schema("name", rows, FOREIGN).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    private String schema(String column, TableRows rows, String condition) throws SQLException {
        return run(
                connection,
                "SELECT " + column + " FROM sqlite_schema WHERE tbl_name = '" + rows.table() + "' AND " + condition);
    }

    private boolean load(int frame, List<TableRows> tables) throws SQLException, IOException {
        String journal = run(connection, "PRAGMA journal_mode");
        if (pages == null) {
            pages = new DatabaseFile(file);
        }
        if (journal.equals("off") && pages.begin()) {
            for (Map.Entry<Integer, byte[]> page : build(pages, frame, tables).entrySet()) {
                pages.overwrite(page.getKey(), page.getValue());
            }
            return true;
        }
        if (!journal.equals("wal") || !emptyLog()) {
            return false;
        }
        if (log == null) {
            log = new WriteAheadLog(file);
        }
        run(connection, "BEGIN IMMEDIATE");
        try {
            if (!log.isEmpty() || !pages.begin()) {
                return false;
            }
            commit(pages, log, frame, tables);
        } finally {
            run(connection, "COMMIT");
        }
        if (!run(connection, "PRAGMA page_count").equals(Integer.toString(pages.pages()))) {
            throw new IOException("SQLite has not taken on frame " + frame);
        }
        return true;
    }

    /** Moves the log into the database, unless that would mean waiting for a reader. */
    private boolean emptyLog() throws SQLException {
        String timeout = run(connection, "PRAGMA busy_timeout");
        run(connection, "PRAGMA busy_timeout = 0");
        try {
            return run(connection, "PRAGMA wal_checkpoint(TRUNCATE)").equals("0");
        } finally {
            run(connection, "PRAGMA busy_timeout = " + timeout);
        }
    }

    private void commit(DatabaseFile database, WriteAheadLog wal, int frame, List<TableRows> tables)
            throws SQLException, IOException {
        SortedMap<Integer, byte[]> changes;
        try {
            changes = build(database, frame, tables);
            if (!run(connection, "PRAGMA synchronous").equals("0")) {
                // After a power cut, the log must not refer to pages that never reached the disk.
                database.force();
            }
        } catch (IOException e) {
            database.rollBack();
            throw e;
        }
        wal.commit(changes, database.pages());
    }

    /** Writes the frame's new pages, and returns the older ones that change. */
    private SortedMap<Integer, byte[]> build(DatabaseFile database, int frame, List<TableRows> tables)
            throws SQLException, IOException {
        for (TableRows rows : tables) {
            if (rows.count() > 0) {
                String indexRoot = schema("rootpage", rows, "type = 'index'");
                BTreeAppender table =
                        new BTreeAppender(database, Integer.parseInt(schema("rootpage", rows, "type = 'table'")));
                BTreeAppender index =
                        indexRoot.isEmpty() ? null : new BTreeAppender(database, Integer.parseInt(indexRoot));
                appendRows(frame, rows, table, index);
                table.finish();
                if (index != null) {
                    index.finish();
                }
            }
        }
        return database.changes();
    }

    private static void appendRows(int frame, TableRows rows, BTreeAppender table, @Nullable BTreeAppender index)
            throws IOException {
        double[] row = new double[rows.columns()];
        row[0] = frame;
        double[] entry = {frame, Double.NEGATIVE_INFINITY, 0};
        for (int n = 0; n < rows.count(); n++) {
            rows.filler().fill(n, row);
            if (!(row[1] > entry[1])) {
                throw new IllegalArgumentException("the rows of " + rows.table() + " are not in order of id");
            }
            if (!table.append(row) && !rows.nullable()) {
                throw new IOException("a value of " + rows.table() + " in frame " + frame + " is not a number");
            }
            entry[1] = row[1];
            if (index != null) {
                entry[2] = (double) table.rowid();
                index.append(entry);
            }
        }
    }

    @Override
    public void close() throws IOException {
        try (Closeable _ = pages;
                Closeable _ = log) {
            pages = null;
            log = null;
        }
    }
}
