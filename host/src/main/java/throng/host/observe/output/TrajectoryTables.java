package throng.host.observe.output;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import throng.host.engine.AgentAttributes;
import throng.host.engine.AgentMarkers;
import throng.host.engine.Frame;
import throng.host.observe.sqlite.BulkInsert;
import throng.host.observe.sqlite.TableRows;
import throng.scenarios.formats.Wkt;

/** The tables of a trajectory and what goes into them: JuPedSim's version 2, and our own beside them. */
final class TrajectoryTables {
    private static final int GEOMETRY_HASH = 1;
    private static final List<String> SCHEMA = List.of(
            "CREATE TABLE trajectory_data (frame INTEGER NOT NULL, id INTEGER NOT NULL, pos_x REAL NOT NULL,"
                    + " pos_y REAL NOT NULL, ori_x REAL NOT NULL, ori_y REAL NOT NULL)",
            "CREATE INDEX frame_id_idx ON trajectory_data (frame, id)",
            "CREATE TABLE metadata (key TEXT NOT NULL PRIMARY KEY, value TEXT NOT NULL)",
            "CREATE TABLE geometry (hash INTEGER NOT NULL, wkt TEXT NOT NULL)",
            "CREATE UNIQUE INDEX geometry_hash ON geometry (hash)",
            "CREATE TABLE frame_data (frame INTEGER NOT NULL, geometry_hash INTEGER NOT NULL)",
            "CREATE TABLE throng_people (id INTEGER NOT NULL PRIMARY KEY, population TEXT NOT NULL, radius REAL NOT NULL)",
            "CREATE TABLE throng_emotion (frame INTEGER NOT NULL, id INTEGER NOT NULL, valence REAL NOT NULL,"
                    + " arousal REAL NOT NULL, panic REAL NOT NULL, PRIMARY KEY (frame, id)) WITHOUT ROWID");

    /** Weaker emotion gets no row. */
    private static final float FAINT = 0.005f;

    private final AgentAttributes agents;
    private final boolean hasLevels;
    private final int[] feeling;

    TrajectoryTables(AgentAttributes agents, boolean hasLevels) {
        this.agents = agents;
        this.hasLevels = hasLevels;
        feeling = new int[agents.emotional() ? agents.size() : 0];
    }

    /** Makes the tables, and fills those that do not grow. */
    static void create(Connection connection, Geometry floor, AgentAttributes agents, double fps) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            for (String sql : SCHEMA) {
                statement.execute(sql);
            }
        }
        describe(connection, floor, fps);
        listPeople(connection, agents);
        if (agents.marked()) {
            listMarks(connection, agents);
        }
        if (!agents.quantities().isEmpty()) {
            QuantityTables.create(connection, agents.quantities());
        }
    }

    /** Removes a frame and all after it. */
    void removeFrom(Connection connection, int frame) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            for (String table : List.of("trajectory_data", "throng_emotion", "frame_data")) {
                statement.execute("DELETE FROM " + table + " WHERE frame >= " + frame);
            }
            if (!agents.quantities().isEmpty()) {
                statement.execute("DELETE FROM throng_values WHERE frame >= " + frame);
            }
            if (hasLevels) {
                statement.execute("DELETE FROM throng_cars WHERE frame >= " + frame);
            }
        }
    }

    private static void describe(Connection connection, Geometry floor, double fps) throws SQLException {
        Envelope box = floor.getEnvelopeInternal();
        try (PreparedStatement metadata = connection.prepareStatement("INSERT INTO metadata VALUES ('version', '2'),"
                        + " ('throng_format', '" + FormatVersion.TRAJECTORY.version()
                        + "'), ('fps', ?), ('xmin', ?), ('xmax', ?), ('ymin', ?), ('ymax', ?)");
                PreparedStatement geometry =
                        connection.prepareStatement("INSERT INTO geometry VALUES (" + GEOMETRY_HASH + ", ?)")) {
            double[] values = {fps, box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY()};
            for (int v = 0; v < values.length; v++) {
                metadata.setString(v + 1, BigDecimal.valueOf(values[v]).toPlainString());
            }
            metadata.executeUpdate();
            geometry.setString(1, Wkt.write(floor));
            geometry.executeUpdate();
        }
    }

    private static void listMarks(Connection connection, AgentAttributes agents) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("CREATE TABLE throng_marks (id INTEGER NOT NULL PRIMARY KEY, still INTEGER NOT NULL,"
                    + " masked INTEGER NOT NULL)");
        }
        try (PreparedStatement person = connection.prepareStatement("INSERT INTO throng_marks VALUES (?, ?, ?)")) {
            for (int id = 0; id < agents.size(); id++) {
                person.setInt(1, id + 1);
                person.setBoolean(2, agents.has(id, AgentMarkers.STILL));
                person.setBoolean(3, agents.has(id, AgentMarkers.MASKED));
                person.executeUpdate();
            }
        }
    }

    private static void listPeople(Connection connection, AgentAttributes agents) throws SQLException {
        BulkInsert inserts = new BulkInsert(connection);
        int[] population = agents.population();
        int end = 0;
        while (end < agents.size()) {
            int start = end;
            while (end < agents.size() && population[end] == population[start]) {
                end++;
            }
            inserts.insert(
                    agents.populations().get(population[start]),
                    new TableRows("throng_people (population, id, radius)", 3, false, end - start, (n, row) -> {
                        row[1] = start + n + 1;
                        row[2] = round(agents.radius()[start + n]);
                    }));
        }
    }

    /** What a frame adds to each table. It holds until the next call. */
    List<TableRows> rows(Frame frame) {
        List<TableRows> tables = new ArrayList<>();
        double east = agents.origin().x();
        double north = agents.origin().y();
        tables.add(new TableRows("trajectory_data", hasLevels ? 8 : 6, false, frame.count, (i, row) -> {
            row[1] = frame.id[i] + 1;
            row[2] = round(east + frame.x[i]);
            row[3] = round(north + frame.y[i]);
            row[4] = round(frame.facingX[i]);
            row[5] = round(frame.facingY[i]);
            if (hasLevels) {
                row[6] = round(frame.z[i]);
                row[7] = frame.level[i];
            }
        }));
        if (hasLevels) {
            tables.add(LevelTables.cars(frame));
        }
        tables.add(new TableRows("throng_emotion", 5, false, findFeeling(frame), (n, row) -> {
            int i = feeling[n];
            row[1] = frame.id[i] + 1;
            row[2] = round(frame.valence[i]);
            row[3] = round(frame.arousal[i]);
            row[4] = round(frame.panic[i]);
        }));
        if (!agents.quantities().isEmpty()) {
            tables.add(QuantityTables.values(frame));
        }
        tables.add(new TableRows("frame_data", 2, false, 1, (_, row) -> row[1] = GEOMETRY_HASH));
        return tables;
    }

    private int findFeeling(Frame frame) {
        int count = 0;
        for (int i = 0; agents.emotional() && i < frame.count; i++) {
            if (Math.abs(frame.valence[i]) >= FAINT || Math.abs(frame.arousal[i]) >= FAINT) {
                feeling[count++] = i;
            }
        }
        return count;
    }

    /** To four decimals: more would only show the rounding of a float. */
    static double round(double value) {
        return Math.rint(value * 1e4) / 1e4;
    }
}
