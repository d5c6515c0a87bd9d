package throng.host.observe.sqlite;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteOpenMode;

/** Connections for writing, and single statements. */
public final class Sql {

    private Sql() {}

    /** A connection for one thread at a time, with the size of page that {@link BulkLoader} writes. */
    public static Connection connect(Path file) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setSynchronous(SQLiteConfig.SynchronousMode.OFF);
        config.setPageSize(DatabaseFile.PAGE);
        config.setGetGeneratedKeys(false);
        config.setOpenMode(SQLiteOpenMode.NOMUTEX);
        // As a URI, a path may hold any character.
        return config.createConnection("jdbc:sqlite:" + file.toUri());
    }

    /** Runs a statement, and returns the first value of its result; empty if it has none. */
    public static String run(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            if (!statement.execute(sql)) {
                return "";
            }
            try (ResultSet rows = statement.getResultSet()) {
                return rows.next() ? String.valueOf(rows.getString(1)) : "";
            }
        }
    }
}
