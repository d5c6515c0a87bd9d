package throng.host.model.place;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** The people placed so far, in a spatial hash that answers whether another fits. */
public final class PlacedBodies {
    private static final int NONE = -1;

    private static final float ROW = 1.5f;

    private final float[] x;
    private final float[] y;
    private final float[] radius;
    private final double inverseCell;
    private final int[] head;
    private final int[] before;
    private int[] placedAs = new int[0];

    /** No query may look further than {@code reach}. */
    PlacedBodies(float[] radius, double reach) {
        this.radius = radius;
        x = new float[radius.length];
        y = new float[radius.length];
        before = new int[radius.length];
        inverseCell = 1 / reach;
        head = new int[Integer.highestOneBit(radius.length + 1) * 4];
        Arrays.fill(head, NONE);
    }

    public float x(int person) {
        return x[person];
    }

    public float y(int person) {
        return y[person];
    }

    /** The id that a person's body had when it was placed. */
    int placedAs(int person) {
        return placedAs.length == 0 ? person : placedAs[person];
    }

    float radius(int person) {
        return radius[person];
    }

    void add(int person, Coordinate at) {
        x[person] = (float) at.x;
        y[person] = (float) at.y;
        int bucket = bucket(line(x[person]), line(y[person]));
        before[person] = head[bucket];
        head[bucket] = person;
    }

    /** Gives person {@code first + n} the place and size of {@code source[n]}. Nobody can be added afterwards. */
    void rearrange(int first, int[] source) {
        if (placedAs.length == 0) {
            placedAs = IntStream.range(0, x.length).toArray();
        }
        System.arraycopy(source, 0, placedAs, first, source.length);
        for (float[] values : new float[][] {x, y, radius}) {
            float[] before = Arrays.copyOfRange(values, first, first + source.length);
            for (int n = 0; n < source.length; n++) {
                values[first + n] = before[source[n] - first];
            }
        }
    }

    /** Rearranges some people in rows from south to north, each from west to east. */
    void numberByRows(int first, int count) {
        long[] keys = new long[count];
        Arrays.setAll(
                keys, n -> ((long) (y[first + n] / ROW) << 48) | ((long) x[first + n] << Integer.SIZE) | (first + n));
        Arrays.parallelSort(keys);
        rearrange(first, Arrays.stream(keys).mapToInt(key -> (int) key).toArray());
    }

    /** Takes back the person added last. */
    void undo(int person) {
        head[bucket(line(x[person]), line(y[person]))] = before[person];
    }

    /** Whether a body overlaps nobody, and its centre is {@code spacing} from every other. */
    boolean fits(Coordinate at, double ownRadius, double spacing) {
        int column = line(at.x);
        int row = line(at.y);
        for (int r = row - 1; r <= row + 1; r++) {
            for (int c = column - 1; c <= column + 1; c++) {
                for (int other = head[bucket(c, r)]; other != NONE; other = before[other]) {
                    double dx = x[other] - at.x;
                    double dy = y[other] - at.y;
                    double least = Math.max(spacing, ownRadius + radius[other]);
                    if (dx * dx + dy * dy < least * least) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private int line(double coordinate) {
        return (int) Math.floor(coordinate * inverseCell);
    }

    private int bucket(int column, int row) {
        return (column + row * 0x9E37_79B1) & (head.length - 1);
    }
}
