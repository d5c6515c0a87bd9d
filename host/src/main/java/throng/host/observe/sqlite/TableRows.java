package throng.host.observe.sqlite;

/**
 * The rows that one frame adds to a table, in rising order of id. The table's first two columns are the frame and the id.
 *
 * @param columns how many the table has
 * @param nullable whether a value may be NaN, which is stored as NULL
 */
public record TableRows(String table, int columns, boolean nullable, int count, Filler filler) {

    /** Supplies the values of the rows. */
    @FunctionalInterface
    public interface Filler {

        /** Writes the n-th row from its second column on. A whole number is stored as an integer. */
        void fill(int n, double[] row);
    }
}
