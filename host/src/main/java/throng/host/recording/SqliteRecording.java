package throng.host.recording;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.sqlite.SQLiteConfig;
import throng.scenarios.BadInput;
import throng.scenarios.Place;
import throng.scenarios.Words;
import throng.scenarios.formats.Shapes;
import throng.scenarios.formats.Wkt;

/** JuPedSim's format. Only what its versions 1 to 3 share is read, and the rows are never all in memory. */
record SqliteRecording(Path file, double fps, @Nullable Geometry floor, OptionalInt end) implements Recording {

    static SqliteRecording read(Path file, @Nullable Double fps) {
        Place place = new Place(file.toString(), 0);
        try (Connection db = connect(file);
                Statement query = db.createStatement()) {
            List<String> tables = texts(query, "SELECT name FROM sqlite_master WHERE type = 'table'");
            if (!tables.containsAll(List.of("trajectory_data", "metadata"))) {
                throw new BadInput(
                        place,
                        "this database is no JuPedSim trajectory: it needs the tables trajectory_data and metadata");
            }
            // Where the plan changes during a run, the floor is all that was ever walkable.
            List<Geometry> plans = new ArrayList<>();
            for (String wkt :
                    tables.contains("geometry") ? texts(query, "SELECT wkt FROM geometry") : List.<String>of()) {
                Place table = new Place(file + ", table geometry", 0);
                plans.add(Shapes.area(Wkt.read(wkt, _ -> table), table));
            }
            boolean ours = !texts(query, "SELECT value FROM metadata WHERE key = 'throng_format'")
                    .isEmpty();
            OptionalInt end = OptionalInt.empty();
            if (ours) {
                try (ResultSet last = query.executeQuery("SELECT max(frame) FROM frame_data")) {
                    end = OptionalInt.of(last.getInt(1));
                }
            }
            return new SqliteRecording(
                    file, fps == null ? rate(query, place) : fps, plans.isEmpty() ? null : Shapes.union(plans), end);
        } catch (SQLException e) {
            throw broken(file, e);
        }
    }

    private static double rate(Statement query, Place place) throws SQLException {
        try (ResultSet row = query.executeQuery("SELECT value FROM metadata WHERE key = 'fps'")) {
            if (!row.next()) {
                throw new BadInput(place, "the table metadata has no fps; give the frame rate, as in --fps 25");
            }
            if (!RATES.contains(row.getDouble(1))) {
                throw new BadInput(
                        place,
                        "its fps is " + Words.quote(String.valueOf(row.getString(1))) + ", but must be " + RATES
                                + "; give another with --fps");
            }
            return row.getDouble(1);
        }
    }

    @Override
    public void scan(Rows rows) {
        try (Connection db = connect(file);
                Statement query = db.createStatement();
                ResultSet row = query.executeQuery("SELECT frame, id, pos_x, pos_y,"
                        + " frame BETWEEN 0 AND 2e9 AND id < 9e18 AND pos_x < 9e99 AND pos_y < 9e99"
                        + " FROM trajectory_data ORDER BY frame")) {
            while (row.next()) {
                // The driver would read text and NULL as 0; in the query, both fail a comparison with a number.
                if (!row.getBoolean(5)) {
                    throw new BadInput(
                            new Place(file.toString(), 0),
                            "the row of id " + row.getString(2) + " in frame " + row.getString(1)
                                    + " needs a frame from 0 up, and numbers for id, pos_x and pos_y");
                }
                rows.accept(row.getInt(1), row.getLong(2), row.getDouble(3), row.getDouble(4), 0);
            }
        } catch (SQLException e) {
            throw broken(file, e);
        }
    }

    private static List<String> texts(Statement query, String sql) throws SQLException {
        List<String> texts = new ArrayList<>();
        try (ResultSet row = query.executeQuery(sql)) {
            while (row.next()) {
                texts.add(String.valueOf(row.getString(1)));
            }
        }
        return texts;
    }

    private static Connection connect(Path file) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        return config.createConnection("jdbc:sqlite:" + file.toUri());
    }

    private static BadInput broken(Path file, SQLException e) {
        return new BadInput(new Place(file.toString(), 0), "the database cannot be read: " + e.getMessage());
    }
}
