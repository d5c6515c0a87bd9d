package throng.scenarios.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import throng.scenarios.BadInput;
import throng.scenarios.Place;
import throng.scenarios.Problem;
import throng.scenarios.Words;
import throng.scenarios.tree.Range;
import throng.scenarios.tree.Section;

/**
 * A table with named columns, as people and spreadsheets write one. The header is the line with most of the expected
 * names, and shows the separator; lines above it, empty rows and rows that start with "# " are passed over. Names and words
 * match whatever their case, spaces and dashes.
 */
public final class CsvTable {
    private static final int LATEST_HEADER = 50;

    private final Header header;
    private final String source;
    private final List<Row> rows = new ArrayList<>();

    private record Header(int line, char separator, List<String> names) {}

    private CsvTable(Header header, String source) {
        this.header = header;
        this.source = source;
    }

    public static CsvTable parse(String text, String source, List<String> required) {
        List<String> lines = text.lines().toList();
        CsvTable table = new CsvTable(header(lines, required), source);
        table.require(required);
        table.readRows(String.join("\n", lines.subList(table.header.line(), lines.size())));
        if (table.rows.isEmpty()) {
            throw new BadInput(new Place(source, table.header.line()), "there are no rows under the header");
        }
        return table;
    }

    private static Header header(List<String> lines, List<String> required) {
        List<Header> candidates = new ArrayList<>();
        for (int n = 0; n < Math.min(lines.size(), LATEST_HEADER); n++) {
            for (char separator : ",;\t|".toCharArray()) {
                List<String> names = Arrays.stream(lines.get(n).split("[" + separator + "]", -1))
                        .map(CsvTable::plain)
                        .toList();
                candidates.add(new Header(n + 1, separator, names));
            }
        }
        return candidates.stream()
                .min(Comparator.comparingLong(candidate -> required.stream()
                        .filter(name -> !candidate.names().contains(plain(name)))
                        .count()))
                .orElse(new Header(0, ',', List.of()));
    }

    private void readRows(String body) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(header.separator())
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        int line = header.line() + 1;
        try (CSVParser parser = CSVParser.parse(body, format)) {
            for (CSVRecord record : parser) {
                List<String> fields = record.stream().map(CsvTable::trim).toList();
                if (!fields.stream().allMatch(String::isEmpty)
                        && !fields.getFirst().startsWith("# ")) {
                    rows.add(new Row(new Place(source, line), fields));
                }
                line = header.line() + 1 + (int) parser.getCurrentLineNumber();
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInput(new Place(source, line), "a quotation mark is not closed, or has text after it");
        }
    }

    private static String trim(String field) {
        return field.replaceAll("^[\\h\\s\\p{Cf}]+|[\\h\\s\\p{Cf}]+$", "");
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\h\\s\\p{Cf}\"_-]", "");
    }

    public boolean has(String column) {
        return header.names().contains(plain(column));
    }

    /** Refuses a table that has not each of these columns once. */
    public void require(List<String> columns) {
        Place place = new Place(source, header.line());
        List<String> missing = columns.stream().filter(name -> !has(name)).toList();
        if (!missing.isEmpty()) {
            throw new BadInput(place, "the header lacks the columns " + String.join(", ", missing));
        }
        for (String column : columns) {
            if (header.names().indexOf(plain(column)) != header.names().lastIndexOf(plain(column))) {
                throw new BadInput(place, "the header has the column " + column + " twice");
            }
        }
    }

    /** Reads every row, and then throws the problems of all of them together. */
    public void forEach(Consumer<Row> reader) {
        List<Problem> problems = new ArrayList<>();
        for (Row row : rows) {
            try {
                row.checkLength();
                reader.accept(row);
            } catch (BadInput e) {
                problems.addAll(e.problems());
            }
        }
        if (!problems.isEmpty()) {
            throw new BadInput(problems);
        }
    }

    /** One row. A value that is not what its column needs is thrown as {@link BadInput}. */
    public final class Row {
        private final Place place;
        private final List<String> fields;

        private Row(Place place, List<String> fields) {
            this.place = place;
            this.fields = fields;
        }

        public Place place() {
            return place;
        }

        private void checkLength() {
            int columns = header.names().size();
            if (fields.stream().skip(columns).anyMatch(field -> !field.isEmpty())) {
                throw new BadInput(place, "this row has " + fields.size() + " fields, and the header " + columns);
            }
        }

        public String text(String column) {
            int index = header.names().indexOf(plain(column));
            if (index >= fields.size() || fields.get(index).isEmpty()) {
                throw new BadInput(place, column + " is empty");
            }
            return fields.get(index);
        }

        /** No range here reaches the thousands, so a comma is a decimal one. */
        public double number(String column, Range range) {
            String text = text(column);
            try {
                double value = new BigDecimal(text.replace(',', '.').replace('\u2212', '-')).doubleValue();
                if (range.contains(value)) {
                    return value;
                }
            } catch (NumberFormatException e) {
                throw new BadInput(place, column + " must be a number " + range + ", not " + Words.quote(text));
            }
            throw new BadInput(place, column + " is " + Words.quote(text) + ", but must be " + range);
        }

        public boolean flag(String column) {
            String word = plain(text(column));
            if (!word.matches("on|yes|true|1|off|no|false|0")) {
                throw new BadInput(place, column + " must be on or off, not " + Words.quote(text(column)));
            }
            return word.matches("on|yes|true|1");
        }

        public <E extends Enum<E>> E choice(String column, Class<E> type) {
            String text = text(column);
            String word = plain(text);
            return Stream.of(type.getEnumConstants())
                    .filter(value -> value.name().replace("_", "").equalsIgnoreCase(word))
                    .findFirst()
                    .orElseThrow(() -> new BadInput(
                            place,
                            column + " cannot be " + Words.quote(text) + "; "
                                    + Words.suggest(
                                            text,
                                            Stream.of(type.getEnumConstants())
                                                    .map(Section::word)
                                                    .toList())));
        }
    }
}
