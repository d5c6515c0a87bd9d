package throng.host.observe.sqlite;

/** SQLite's integers of variable length, below 2^56: seven bits a byte, big-endian, the top bit set in all but the last. */
final class Varint {

    private Varint() {}

    /** Writes a value so that it ends just before {@code end}, and returns where it starts. */
    static int putBefore(byte[] bytes, int end, long value) {
        int at = end;
        bytes[--at] = (byte) (value & 0x7f);
        for (long rest = value >>> 7; rest != 0; rest >>>= 7) {
            bytes[--at] = (byte) (rest | 0x80);
        }
        return at;
    }

    static long get(byte[] bytes, int start) {
        long value = 0;
        for (int at = start, end = end(bytes, start); at < end; at++) {
            value = value << 7 | (bytes[at] & 0x7f);
        }
        return value;
    }

    static int end(byte[] bytes, int start) {
        int at = start;
        while (bytes[at] < 0) {
            at++;
        }
        return at + 1;
    }
}
