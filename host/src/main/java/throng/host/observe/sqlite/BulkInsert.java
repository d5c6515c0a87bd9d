package throng.host.observe.sqlite;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/** Inserts rows with multi-row INSERT statements, which is several times faster than one row each. */
public final class BulkInsert {

    private static final int ROWS = 128;

    private final Connection connection;
    private final Map<Key, PreparedStatement> statements = new HashMap<>();

    private record Key(String table, int rows) {}

    /** The connection closes the statements. */
    public BulkInsert(Connection connection) {
        this.connection = connection;
    }

    /** Inserts rows that all have the same value in their first column. */
    public void insert(Object first, TableRows rows) throws SQLException {
        double[] row = new double[rows.columns()];
        int done = 0;
        while (done < rows.count()) {
            int size = rows.count() - done >= ROWS ? ROWS : 1;
            PreparedStatement statement = statement(rows, size);
            statement.setObject(1, first);
            int parameter = 2;
            for (int r = 0; r < size; r++) {
                rows.filler().fill(done++, row);
                for (int column = 1; column < row.length; column++) {
                    statement.setDouble(parameter++, row[column]);
                }
            }
            statement.executeUpdate();
        }
    }

    private PreparedStatement statement(TableRows rows, int size) throws SQLException {
        Key key = new Key(rows.table(), size);
        PreparedStatement statement = statements.get(key);
        if (statement == null) {
            String row = "(?1" + ",?".repeat(rows.columns() - 1) + ")";
            // A failure ends the transaction anyway, and FAIL spares SQLite a journal for each statement.
            statement = connection.prepareStatement("INSERT OR FAIL INTO " + rows.table() + " VALUES "
                    + String.join(",", Collections.nCopies(size, row)));
            statements.put(key, statement);
        }
        return statement;
    }
}
