package throng.host.observe.report;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import throng.host.engine.Exhibit;
import throng.host.observe.output.ExhibitFiles;
import throng.host.observe.report.Page.Part;
import throng.host.observe.report.Page.Table;

/** The section for the results that are a model's own. */
final class ExhibitPart {
    private static final int MOST_ROWS = 40;
    private static final int MOST_COLUMNS = 8;

    private ExhibitPart() {}

    static Part of(Exhibit exhibit, Maps maps) {
        Table figures = new Table(
                List.of("Result", "Value"),
                exhibit.figures().stream()
                        .filter(figure -> Double.isFinite(figure.value()))
                        .map(figure -> List.of(
                                figure.quantity().label(),
                                ExhibitFiles.text(figure.quantity(), figure.value()) + " "
                                        + figure.quantity().unit()))
                        .toList(),
                false);
        return new Part(
                exhibit.title(),
                exhibit.text(),
                charts(exhibit),
                maps.of(exhibit),
                Stream.concat(
                                Stream.of(figures),
                                Stream.of(exhibit.classes(), exhibit.exits())
                                        .filter(sheet -> !sheet.rows().isEmpty())
                                        .map(ExhibitPart::table))
                        .toList());
    }

    private static List<Chart> charts(Exhibit exhibit) {
        if (!exhibit.plots().isEmpty()) {
            return exhibit.plots().stream().map(ExhibitPart::chart).toList();
        }
        return exhibit.steps().rows().isEmpty() ? List.of() : List.of(chart(exhibit.steps()));
    }

    private static Chart chart(Exhibit.Plot plot) {
        List<Exhibit.Quantity> columns = plot.sheet().columns();
        Exhibit.Quantity x = columns.getFirst();
        return new Chart(
                plot.title(),
                heading(x),
                columns.getLast().unit(),
                IntStream.range(1, columns.size())
                        .mapToObj(c -> Chart.Series.of(
                                columns.get(c).label(),
                                x.isNamed() ? Chart.Style.BARS : Chart.Style.LINE,
                                plot.sheet().rows(),
                                row -> row[0],
                                row -> columns.get(c).shown(row[c])))
                        .toList(),
                x.names());
    }

    private static Chart chart(Exhibit.Sheet steps) {
        Exhibit.Quantity y = steps.columns().getLast();
        return new Chart(
                y.label(),
                heading(steps.columns().getFirst()),
                y.unit(),
                List.of(Chart.Series.of(
                        y.label(),
                        Chart.Style.AREA,
                        steps.rows(),
                        row -> row[0],
                        row -> y.shown(row[row.length - 1]))));
    }

    /** For a sheet with few rows, and too many columns for the page. */
    private static Table turned(Exhibit.Sheet sheet) {
        return new Table(
                line(sheet, 0),
                IntStream.range(1, sheet.columns().size())
                        .mapToObj(c -> line(sheet, c))
                        .toList(),
                true);
    }

    private static List<String> line(Exhibit.Sheet sheet, int column) {
        Exhibit.Quantity quantity = sheet.columns().get(column);
        return Stream.concat(
                        Stream.of(heading(quantity)),
                        sheet.rows().stream().map(row -> ExhibitFiles.text(quantity, row[column])))
                .toList();
    }

    private static Table table(Exhibit.Sheet sheet) {
        if (sheet.columns().size() > MOST_COLUMNS
                && sheet.rows().size() < sheet.columns().size()) {
            return turned(sheet);
        }
        return new Table(
                sheet.columns().stream().map(ExhibitPart::heading).toList(),
                sheet.rows().stream()
                        .limit(MOST_ROWS)
                        .map(row -> IntStream.range(0, row.length)
                                .mapToObj(c -> ExhibitFiles.text(sheet.columns().get(c), row[c]))
                                .toList())
                        .toList(),
                true);
    }

    private static String heading(Exhibit.Quantity quantity) {
        return quantity.label() + (quantity.unit().isEmpty() ? "" : ", " + quantity.unit());
    }
}
