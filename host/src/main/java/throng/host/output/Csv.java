package throng.host.output;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import org.apache.commons.text.StringEscapeUtils;

/** Writes rows of comma-separated values, the same in every locale. */
final class Csv {
    private final Writer out;
    private final StringBuilder row = new StringBuilder();

    Csv(Writer out, String header) throws IOException {
        this.out = out;
        out.write(header + "\n");
    }

    /** An apostrophe keeps a spreadsheet from taking the text for a formula. */
    Csv text(String text) {
        String start = text.stripLeading();
        boolean formula = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0;
        // Where spreadsheets split at semicolons or tabs, a formula could start after one.
        String safe = (formula ? "'" + text : text).replaceAll("([;\t\r\n]\\s*)(?=[=+\\-@])", "$1'");
        row.append(StringEscapeUtils.escapeCsv(safe)).append(',');
        return this;
    }

    Csv word(Enum<?> value) {
        row.append(value.name()).append(',');
        return this;
    }

    Csv whole(long value) {
        row.append(value).append(',');
        return this;
    }

    /** A figure that does not exist leaves its field empty. */
    Csv number(double value, int decimals) {
        row.append(Double.isFinite(value) ? fixed(value, decimals) : "").append(',');
        return this;
    }

    void end() throws IOException {
        row.setCharAt(row.length() - 1, '\n');
        out.append(row);
        row.setLength(0);
    }

    /** Many times faster than a format string. */
    static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(Math.round(value * Math.powExact(10L, decimals)), decimals)
                .toPlainString();
    }
}
