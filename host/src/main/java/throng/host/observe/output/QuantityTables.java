package throng.host.observe.output;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import throng.host.engine.Frame;
import throng.host.engine.Quantity;
import throng.host.observe.sqlite.TableRows;

/** The trajectory's tables of a model's own quantities: one describes them, and one has a column for each. */
final class QuantityTables {
    private QuantityTables() {}

    static void create(Connection connection, List<Quantity> quantities) throws SQLException {
        StringBuilder columns = new StringBuilder();
        quantities.forEach(each -> columns.append('"').append(each.name()).append("\" REAL, "));
        try (Statement statement = connection.createStatement()) {
            statement.execute("CREATE TABLE throng_quantities (name TEXT NOT NULL, unit TEXT NOT NULL,"
                    + " description TEXT NOT NULL, low REAL NOT NULL, high REAL NOT NULL)");
            statement.execute("CREATE TABLE throng_values (frame INTEGER NOT NULL, id INTEGER NOT NULL, " + columns
                    + "PRIMARY KEY (frame, id)) WITHOUT ROWID");
        }
        try (PreparedStatement row =
                connection.prepareStatement("INSERT INTO throng_quantities VALUES (?, ?, ?, ?, ?)")) {
            for (Quantity quantity : quantities) {
                row.setString(1, quantity.name());
                row.setString(2, quantity.unit());
                row.setString(3, quantity.description());
                row.setFloat(4, quantity.low());
                row.setFloat(5, quantity.high());
                row.executeUpdate();
            }
        }
    }

    /** Whether a file has columns for exactly these quantities. Another version of throng may have written others. */
    static boolean match(Connection connection, List<Quantity> quantities) throws SQLException {
        List<String> stored = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(
                        "SELECT name FROM pragma_table_info('throng_values') WHERE pk = 0 ORDER BY cid")) {
            while (rows.next()) {
                stored.add(rows.getString(1));
            }
        }
        return stored.equals(quantities.stream().map(Quantity::name).toList());
    }

    /** Values are not rounded, since their scale is the model's. SQLite stores NaN as NULL. */
    static TableRows values(Frame frame) {
        return new TableRows("throng_values", 2 + frame.values.length, true, frame.count, (i, row) -> {
            row[1] = frame.id[i] + 1;
            for (int k = 0; k < frame.values.length; k++) {
                row[2 + k] = frame.values[k][i];
            }
        });
    }
}
