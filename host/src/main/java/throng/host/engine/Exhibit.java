package throng.host.engine;

import java.util.List;

/**
 * Results that only one model has, in a form that the outputs can write without knowing it. Keys are for summary.json
 * and the CSV files, and labels for people. A value that does not exist is NaN, and a part without rows is left out.
 *
 * @param key under which summary.json holds the figures and the classes
 * @param steps a row for each step, whose first column is the time; its last is charted
 * @param classes a row for each class of people, whose first column tells the class
 * @param cells a row for each cell in use: x and y of its centre, then shares from 0 to 1, each shown as a map
 * @param cell the side of those cells, in metres
 */
public record Exhibit(
        String key,
        String title,
        String text,
        List<Figure> figures,
        Sheet steps,
        Sheet classes,
        Sheet cells,
        double cell) {

    /** The name of a quantity. The unit {@code %} marks a share, which is stored from 0 to 1. */
    public record Quantity(String key, String label, String unit, int decimals) {
        public static Quantity share(String key, String label) {
            return new Quantity(key, label, "%", 1);
        }

        /** The value in the unit that people see. */
        public double shown(double value) {
            return unit.equals("%") ? 100 * value : value;
        }
    }

    /** One headline result. */
    public record Figure(Quantity quantity, double value) {}

    /** A table of numbers. */
    public record Sheet(List<Quantity> columns, List<double[]> rows) {
        public static final Sheet NONE = new Sheet(List.of(), List.of());

        public double get(int row, String key) {
            return rows.get(row)[columns.stream().map(Quantity::key).toList().indexOf(key)];
        }
    }

    public double figure(String name) {
        return figures.stream()
                .filter(figure -> figure.quantity().key().equals(name))
                .findFirst()
                .orElseThrow()
                .value();
    }
}
