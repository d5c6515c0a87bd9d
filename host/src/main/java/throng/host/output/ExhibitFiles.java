package throng.host.output;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import throng.host.engine.Exhibit;
import throng.scenarios.tree.Section;

/** Writes the results that are a model's own. */
public final class ExhibitFiles {
    /** A file has these decimals more than a page, since it has shares where that has per cent. */
    private static final int FINER = 3;

    private ExhibitFiles() {}

    public static void write(Exhibit exhibit, RunFolder folder) throws IOException {
        write(exhibit.steps(), RunFolder.STEPS, folder);
        write(exhibit.classes(), RunFolder.CLASSES, folder);
        write(exhibit.cells(), RunFolder.CELLS, folder);
    }

    private static void write(Exhibit.Sheet sheet, String name, RunFolder folder) throws IOException {
        if (!sheet.rows().isEmpty()) {
            folder.write(name, out -> write(sheet, out));
        }
    }

    private static void write(Exhibit.Sheet sheet, Writer out) throws IOException {
        List<Exhibit.Quantity> columns = sheet.columns();
        Csv csv = new Csv(out, columns.stream().map(Exhibit.Quantity::key).collect(Collectors.joining(",")));
        for (double[] row : sheet.rows()) {
            for (int c = 0; c < row.length; c++) {
                int decimals = columns.get(c).decimals();
                csv.number(row[c], decimals == 0 ? 0 : decimals + FINER);
            }
            csv.end();
        }
    }

    /** The part for summary.json. */
    static Map<String, Object> tree(Exhibit exhibit) {
        Map<String, Object> tree = new LinkedHashMap<>();
        exhibit.figures().forEach(figure -> put(tree, figure.quantity(), figure.value()));
        Exhibit.Sheet classes = exhibit.classes();
        if (!classes.rows().isEmpty()) {
            tree.put(
                    "classes",
                    classes.rows().stream().map(row -> tree(classes, row)).toList());
        }
        return tree;
    }

    private static Map<String, Object> tree(Exhibit.Sheet sheet, double[] row) {
        Map<String, Object> tree = new LinkedHashMap<>();
        for (int c = 0; c < row.length; c++) {
            put(tree, sheet.columns().get(c), row[c]);
        }
        return tree;
    }

    private static void put(Map<String, Object> tree, Exhibit.Quantity quantity, double value) {
        tree.put(quantity.key(), quantity.decimals() == 0 ? Section.plain(value) : (Object) value);
    }
}
