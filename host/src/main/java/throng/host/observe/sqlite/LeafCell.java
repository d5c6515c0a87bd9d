package throng.host.observe.sqlite;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Encodes one row of numbers after another as the cell of a leaf page.
 *
 * <pre>
 * the record's length | the rowid, in a table that has them | the header's length | a type for each value | the values
 *                                                           '--------------------- the record ----------------------'
 * </pre>
 */
final class LeafCell {

    /** With more, the header's length would take a second byte. No such record needs an overflow page. */
    static final int MOST_COLUMNS = 126;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    /** Where the record starts: there is room for two varints before it. */
    private static final int RECORD = 18;

    // SQLite's serial types. Those from 1 to 4 are integers of that many bytes.
    private static final byte NULL = 0;
    private static final byte LONG = 6;
    private static final byte DOUBLE = 7;
    private static final byte ZERO = 8;

    final byte[] bytes = new byte[RECORD + 1 + MOST_COLUMNS * (1 + Long.BYTES)];
    int start;
    int end;

    /** Encodes a record without a rowid, and returns whether none of its values is NULL. */
    boolean encode(double[] values) {
        boolean complete = true;
        int at = RECORD + 1 + values.length;
        for (int column = 0; column < values.length; column++) {
            double value = values[column];
            long whole = (long) value;
            byte type;
            if ((double) whole != value || whole == Long.MAX_VALUE) {
                boolean isNull = Double.isNaN(value);
                complete &= !isNull;
                type = isNull ? NULL : DOUBLE;
                LONGS.set(bytes, at, Double.doubleToRawLongBits(value));
                at += isNull ? 0 : Double.BYTES;
            } else if (whole == 0 || whole == 1) {
                type = (byte) (ZERO + whole);
            } else {
                int needed = (Long.SIZE - Long.numberOfLeadingZeros(whole ^ (whole >> 63))) / Byte.SIZE + 1;
                int size = needed > Integer.BYTES ? Long.BYTES : needed;
                type = size == Long.BYTES ? LONG : (byte) size;
                LONGS.set(bytes, at, whole << (Long.SIZE - Byte.SIZE * size));
                at += size;
            }
            bytes[RECORD + 1 + column] = type;
        }
        bytes[RECORD] = (byte) (1 + values.length);
        end = at;
        return complete;
    }

    /** Completes the cell for an index, or for a table without rowids. */
    void finish() {
        start = Varint.putBefore(bytes, RECORD, end - RECORD);
    }

    void finish(long rowid) {
        start = Varint.putBefore(bytes, Varint.putBefore(bytes, RECORD, rowid), end - RECORD);
    }
}
