package throng.host.observe.output;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.apache.commons.text.StringEscapeUtils;

/** Writes rows of comma-separated values, the same in every locale. */
public final class CsvWriter {
    private static final Pattern HIDDEN_FORMULA = Pattern.compile("([;\t\r\n]\\s*)(?=[=+\\-@])");

    private static final long[] POWERS_OF_TEN =
            LongStream.iterate(1, power -> 10 * power).limit(19).toArray();
    private static final int MOST_TEXTS_KEPT = 1000;

    private final Writer out;
    private final StringBuilder row = new StringBuilder();

    /** Texts as they are written. A large table repeats a few names. */
    private final Map<String, String> fields = new HashMap<>();

    CsvWriter(Writer out, String header) throws IOException {
        this.out = out;
        out.write(header + "\n");
    }

    /** For a header that holds a user's words. */
    public CsvWriter(Writer out, List<String> header) throws IOException {
        this.out = out;
        header.forEach(this::text);
        end();
    }

    /** An apostrophe keeps a spreadsheet from taking the text for a formula. */
    public CsvWriter text(String text) {
        row.append(fields.size() < MOST_TEXTS_KEPT ? fields.computeIfAbsent(text, CsvWriter::escape) : escape(text))
                .append(',');
        return this;
    }

    private static String escape(String text) {
        String start = text.stripLeading();
        boolean formula = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0;
        // Where spreadsheets split at semicolons or tabs, a formula could start after one.
        String safe = HIDDEN_FORMULA.matcher(formula ? "'" + text : text).replaceAll("$1'");
        return StringEscapeUtils.escapeCsv(safe);
    }

    CsvWriter word(Enum<?> value) {
        row.append(value.name()).append(',');
        return this;
    }

    public CsvWriter whole(long value) {
        row.append(value).append(',');
        return this;
    }

    /** A figure that does not exist leaves its field empty. */
    CsvWriter number(double value, int decimals) {
        if (Double.isFinite(value)) {
            appendFixed(row, value, decimals);
        }
        row.append(',');
        return this;
    }

    /** With every digit that it takes to read the same value back. */
    public CsvWriter exact(double value) {
        row.append(
                        Double.isFinite(value)
                                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                                : "")
                .append(',');
        return this;
    }

    public void end() throws IOException {
        row.setCharAt(row.length() - 1, '\n');
        out.append(row);
        row.setLength(0);
    }

    /** Many times faster than a format string. */
    static String fixed(double value, int decimals) {
        StringBuilder text = new StringBuilder();
        appendFixed(text, value, decimals);
        return text.toString();
    }

    private static void appendFixed(StringBuilder text, double value, int decimals) {
        long scale = POWERS_OF_TEN[decimals];
        long units = Math.round(value * scale);
        long whole = units / scale;
        text.append(units < 0 && whole == 0 ? "-" : "").append(whole);
        if (decimals > 0) {
            // The leading 1 keeps the fraction's zeros, and gives way to the point.
            int point = text.length();
            text.append(scale + Math.abs(units - whole * scale)).setCharAt(point, '.');
        }
    }
}
