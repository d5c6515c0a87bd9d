package throng.host.report;

import java.util.List;
import java.util.stream.IntStream;
import throng.host.engine.Exhibit;
import throng.host.output.Phrases;
import throng.host.report.Page.Part;
import throng.host.report.Page.Table;

/** The section for the results that are a model's own. */
final class ExhibitPart {
    private static final int MOST_ROWS = 40;

    private ExhibitPart() {}

    static Part of(Exhibit exhibit, Maps maps) {
        Table figures = new Table(
                List.of("Result", "Value"),
                exhibit.figures().stream()
                        .filter(figure -> Double.isFinite(figure.value()))
                        .map(figure -> List.of(
                                figure.quantity().label(),
                                text(figure.quantity(), figure.value()) + " "
                                        + figure.quantity().unit()))
                        .toList(),
                false);
        return new Part(
                exhibit.title(),
                exhibit.text(),
                exhibit.steps().rows().isEmpty() ? List.of() : List.of(chart(exhibit.steps())),
                maps.of(exhibit),
                exhibit.classes().rows().isEmpty() ? List.of(figures) : List.of(figures, table(exhibit.classes())));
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

    private static Table table(Exhibit.Sheet sheet) {
        return new Table(
                sheet.columns().stream().map(ExhibitPart::heading).toList(),
                sheet.rows().stream()
                        .limit(MOST_ROWS)
                        .map(row -> IntStream.range(0, row.length)
                                .mapToObj(c -> text(sheet.columns().get(c), row[c]))
                                .toList())
                        .toList(),
                true);
    }

    private static String heading(Exhibit.Quantity quantity) {
        return quantity.label() + (quantity.unit().isEmpty() ? "" : ", " + quantity.unit());
    }

    private static String text(Exhibit.Quantity quantity, double value) {
        return Double.isFinite(value) ? Phrases.number(quantity.shown(value), quantity.decimals()) : "–";
    }
}
