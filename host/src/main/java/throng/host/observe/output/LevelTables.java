package throng.host.observe.output;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import throng.host.engine.Frame;
import throng.host.observe.measure.Building;
import throng.host.observe.sqlite.TableRows;
import throng.scenarios.formats.Wkt;
import throng.scenarios.levels.Level;
import throng.scenarios.tree.Section;

/** What a trajectory gains on a plan with levels: two columns of each position, the levels, and the lifts' cars. */
final class LevelTables {
    private LevelTables() {}

    static void create(Connection connection, List<Level> levels) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("ALTER TABLE trajectory_data ADD COLUMN pos_z REAL NOT NULL DEFAULT 0");
            statement.execute("ALTER TABLE trajectory_data ADD COLUMN level INTEGER NOT NULL DEFAULT 0");
            statement.execute("CREATE TABLE throng_levels (level INTEGER NOT NULL PRIMARY KEY, name TEXT NOT NULL,"
                    + " kind TEXT NOT NULL, part_of TEXT NOT NULL, z REAL NOT NULL, wkt TEXT NOT NULL)");
            statement.execute("CREATE TABLE throng_cars (frame INTEGER NOT NULL, car INTEGER NOT NULL,"
                    + " z REAL NOT NULL, PRIMARY KEY (frame, car)) WITHOUT ROWID");
        }
        try (PreparedStatement row =
                connection.prepareStatement("INSERT INTO throng_levels VALUES (?, ?, ?, ?, ?, ?)")) {
            for (int index = 0; index < levels.size(); index++) {
                Level level = levels.get(index);
                row.setInt(1, index);
                row.setString(2, level.id());
                row.setString(3, Section.word(level.kind()));
                row.setString(4, level.partOf());
                row.setDouble(5, TrajectoryTables.round(Building.base(level)));
                row.setString(6, Wkt.write(level.floor()));
                row.executeUpdate();
            }
        }
    }

    static TableRows cars(Frame frame) {
        return new TableRows("throng_cars", 3, false, frame.cars.length, (car, row) -> {
            row[1] = car;
            row[2] = TrajectoryTables.round(frame.cars[car]);
        });
    }
}
