package throng.host.show;

import java.math.BigInteger;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.sqlite.SQLiteConfig;
import throng.host.recording.Recording;
import throng.scenarios.BadInput;
import throng.scenarios.Place;

/** A trajectory in JuPedSim's SQLite format, open for reading single frames. Throng's own tables are used if there. */
final class TrajectoryFile implements AutoCloseable {
    private final Path file;
    private final Connection connection;

    /** Takes the rows of a query one by one. */
    @FunctionalInterface
    interface RowReader {
        void read(ResultSet row) throws SQLException;
    }

    TrajectoryFile(Path file) {
        this.file = file;
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        try {
            connection = config.createConnection("jdbc:sqlite:" + file.toUri());
        } catch (SQLException e) {
            throw unreadable(e);
        }
    }

    boolean has(String table) {
        return number("SELECT count(*) FROM sqlite_master WHERE name = ?", table) > 0;
    }

    double fps() {
        double fps = number("SELECT value FROM metadata WHERE key = 'fps'");
        if (!Recording.RATES.contains(fps)) {
            throw bad("the table metadata must give fps, " + Recording.RATES);
        }
        return fps;
    }

    /** Null if the file holds none. */
    @Nullable
    Geometry floor() {
        return Recording.open(file, fps(), null).floor();
    }

    /** Some files hold only every n-th frame. This finds n from the first frames and the last. */
    long stride(long first, long last) {
        BigInteger[] common = {BigInteger.valueOf(last - first)};
        each(
                "SELECT DISTINCT frame FROM trajectory_data ORDER BY frame LIMIT 8",
                row -> common[0] = common[0].gcd(BigInteger.valueOf(row.getLong(1) - first)));
        return Math.max(1, common[0].longValue());
    }

    /** Around every position. This reads the whole file. */
    Envelope extent() {
        Envelope box = new Envelope();
        each(
                "SELECT min(pos_x), max(pos_x), min(pos_y), max(pos_y) FROM trajectory_data",
                row -> box.init(row.getDouble(1), row.getDouble(2), row.getDouble(3), row.getDouble(4)));
        return box;
    }

    /** The first column of a query's last row; NaN if there is none. */
    double number(String sql, Object... parameters) {
        double[] found = {Double.NaN};
        each(sql, row -> found[0] = row.getObject(1) == null ? Double.NaN : row.getDouble(1), parameters);
        return found[0];
    }

    void each(String sql, RowReader reader, Object... parameters) {
        try (PreparedStatement query = connection.prepareStatement(sql)) {
            for (int p = 0; p < parameters.length; p++) {
                query.setObject(p + 1, parameters[p]);
            }
            try (ResultSet rows = query.executeQuery()) {
                while (rows.next()) {
                    reader.read(rows);
                }
            }
        } catch (SQLException e) {
            throw unreadable(e);
        }
    }

    BadInput bad(String cause) {
        return new BadInput(new Place(file.toString(), 0), cause);
    }

    private BadInput unreadable(SQLException e) {
        return bad("this cannot be read as a JuPedSim trajectory: " + e.getMessage());
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw unreadable(e);
        }
    }
}
