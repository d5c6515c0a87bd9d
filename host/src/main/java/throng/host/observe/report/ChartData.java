package throng.host.observe.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import throng.scenarios.tree.Section;
import throng.scenarios.tree.TreeWriter;

/**
 * A chart as data. The script report.js draws it.
 *
 * @param categories where there are any, x is an index into them
 */
public record ChartData(String title, String xName, String yName, List<Series> series, List<String> categories) {
    private static final int MOST_POINTS = 500;

    public ChartData(String title, String xName, String yName, List<Series> series) {
        this(title, xName, yName, series, List.of());
    }

    /** How a series is drawn. */
    public enum Style {
        LINE,
        AREA,
        DOTS,
        CLOUD,
        REFERENCE,
        BARS,
        /** One of many ordered lines, whose colours run from light to dark. */
        FAMILY,

        /** Marked points. One that has two more numbers gets a bar from the first of them to the second. */
        ESTIMATES
    }

    /** Each point is x and y. */
    public record Series(String name, Style style, List<List<Double>> points) {
        /** A long series keeps its ends, and the highest point of each stretch between them. */
        public static <T> Series of(
                String name, Style style, List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
            List<T> known = items.stream()
                    .filter(item -> Double.isFinite(x.applyAsDouble(item) + y.applyAsDouble(item)))
                    .toList();
            int stretch = Math.ceilDiv(known.size(), MOST_POINTS);
            List<List<Double>> points = new ArrayList<>();
            for (int from = 0, to = 1; from < known.size(); from = to) {
                to = from == 0 || from == known.size() - 1 ? from + 1 : Math.min(from + stretch, known.size() - 1);
                T top = known.get(from);
                for (T item : known.subList(from, to)) {
                    // In a cloud, picking the highest would shift it.
                    top = style != Style.CLOUD && y.applyAsDouble(item) > y.applyAsDouble(top) ? item : top;
                }
                points.add(List.of(round(x.applyAsDouble(top)), round(y.applyAsDouble(top))));
            }
            return new Series(name, style, points);
        }

        private static double round(double value) {
            return Math.rint(value * 100) / 100;
        }
    }

    /** Called by the template. */
    String json() {
        List<TreeMap<String, Object>> trees = series.stream()
                .map(s -> new TreeMap<String, Object>(
                        Map.of("name", s.name(), "style", Section.word(s.style()), "points", s.points())))
                .toList();
        // Sorted, the keys are in the same order in every run.
        // Escaped, a name cannot end the script element that holds it.
        return TreeWriter.json(new TreeMap<>(Map.of("x", xName, "y", yName, "series", trees, "categories", categories)))
                .replace("<", "\\u003c");
    }
}
