package throng.kernels.crowd;

import static jdk.incubator.vector.VectorOperators.GE;
import static throng.kernels.crowd.Simd.FLOATS;
import static throng.kernels.crowd.Simd.INTS;
import static throng.kernels.crowd.Simd.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import throng.kernels.Kernel;

/**
 * Fetches the columns of a batch's neighbours. In the sorted order they lie in a few short stretches, mostly one in each
 * of three rows. So each stretch is loaded as a window of two vectors and permuted, which is several times faster than
 * gathering. Narrower vectors would need too many windows, and do gather.
 */
public final class NeighbourGatherSimd {
    /** The room that a fetched column takes. Each lane's neighbour number k is at {@code k * WIDTH}. */
    public static final int COLUMN = Neighbours.MAX * WIDTH;

    private static final boolean BY_WINDOW = WIDTH == Kernel.ALIGNMENT;
    private static final int WINDOW = 2 * WIDTH;
    private static final int USUAL_WINDOWS = 3;
    private static final int NONE = Integer.MAX_VALUE;

    private final int[] near;
    private final int stride;
    private final int[] places = new int[COLUMN];

    /** The first place of each window, ascending. */
    private final int[] starts = new int[COLUMN];

    private int windows;
    private int end;

    public NeighbourGatherSimd(CrowdBuffers b) {
        near = b.near();
        stride = b.stride();
    }

    /** Turns to the batch that starts at place i, and returns the most neighbours that any of it has. */
    public int locate(int i) {
        int count =
                IntVector.fromArray(INTS, near, Neighbours.COUNT * stride + i).reduceLanes(VectorOperators.MAX);
        end = count * WIDTH;
        windows = 0;
        int start = copyPlaces(i, count);
        while (BY_WINDOW && start != NONE) {
            starts[windows++] = start;
            start = firstFrom(start + WINDOW);
        }
        for (int w = windows; w > 0 && w < USUAL_WINDOWS; w++) {
            starts[w] = starts[w - 1];
        }
        return count;
    }

    /** Returns the lowest. */
    private int copyPlaces(int i, int count) {
        IntVector least = IntVector.broadcast(INTS, NONE);
        for (int k = 0; k < count; k++) {
            IntVector place = IntVector.fromArray(INTS, near, k * stride + i);
            place.intoArray(places, k * WIDTH);
            least = least.min(place);
        }
        return least.reduceLanes(VectorOperators.MIN);
    }

    private int firstFrom(int lowest) {
        IntVector least = IntVector.broadcast(INTS, NONE);
        for (int at = 0; at < end; at += WIDTH) {
            IntVector place = IntVector.fromArray(INTS, places, at);
            least = least.min(place.blend(NONE, place.lt(lowest)));
        }
        return least.reduceLanes(VectorOperators.MIN);
    }

    public void fetch(float[] from, int column, float[] into, int to) {
        if (!BY_WINDOW) {
            gather(from, column * stride, into, to);
        } else if (end > 0) {
            pickFromUsual(from, column * stride, into, to);
            for (int w = USUAL_WINDOWS; w < windows; w++) {
                pickFrom(starts[w], from, column * stride, into, to);
            }
        }
    }

    public void fetch(int[] from, int column, int[] into) {
        for (int w = 0; w < windows; w++) {
            pickFrom(starts[w], from, column * stride, into);
        }
        for (int at = 0; !BY_WINDOW && at < end; at++) {
            into[at] = from[column * stride + places[at]];
        }
    }

    private void gather(float[] from, int column, float[] into, int to) {
        if (Simd.WIDE) {
            for (int at = 0; at < end; at += WIDTH) {
                FloatVector.fromArray(FLOATS, from, column, places, at).intoArray(into, to + at);
            }
        } else {
            for (int at = 0; at < end; at++) {
                into[to + at] = from[column + places[at]];
            }
        }
    }

    private void pickFromUsual(float[] from, int column, float[] into, int to) {
        IntVector first = IntVector.broadcast(INTS, starts[0]);
        IntVector second = IntVector.broadcast(INTS, starts[1]);
        IntVector third = IntVector.broadcast(INTS, starts[2]);
        IntVector a = FloatVector.fromArray(FLOATS, from, column + starts[0]).reinterpretAsInts();
        IntVector b =
                FloatVector.fromArray(FLOATS, from, column + starts[0] + WIDTH).reinterpretAsInts();
        IntVector c = FloatVector.fromArray(FLOATS, from, column + starts[1]).reinterpretAsInts();
        IntVector d =
                FloatVector.fromArray(FLOATS, from, column + starts[1] + WIDTH).reinterpretAsInts();
        IntVector e = FloatVector.fromArray(FLOATS, from, column + starts[2]).reinterpretAsInts();
        IntVector f =
                FloatVector.fromArray(FLOATS, from, column + starts[2] + WIDTH).reinterpretAsInts();
        for (int at = 0; at < end; at += WIDTH) {
            IntVector place = IntVector.fromArray(INTS, places, at);
            place.sub(first)
                    .selectFrom(a, b)
                    .blend(place.sub(second).selectFrom(c, d), place.compare(GE, second))
                    .blend(place.sub(third).selectFrom(e, f), place.compare(GE, third))
                    .reinterpretAsFloats()
                    .intoArray(into, to + at);
        }
    }

    private void pickFrom(int start, float[] from, int column, float[] into, int to) {
        IntVector a = FloatVector.fromArray(FLOATS, from, column + start).reinterpretAsInts();
        IntVector b =
                FloatVector.fromArray(FLOATS, from, column + start + WIDTH).reinterpretAsInts();
        for (int at = 0; at < end; at += WIDTH) {
            IntVector place = IntVector.fromArray(INTS, places, at);
            FloatVector.fromArray(FLOATS, into, to + at)
                    .reinterpretAsInts()
                    .blend(place.sub(start).selectFrom(a, b), place.compare(GE, start))
                    .reinterpretAsFloats()
                    .intoArray(into, to + at);
        }
    }

    private void pickFrom(int start, int[] from, int column, int[] into) {
        IntVector a = IntVector.fromArray(INTS, from, column + start);
        IntVector b = IntVector.fromArray(INTS, from, column + start + WIDTH);
        for (int at = 0; at < end; at += WIDTH) {
            IntVector place = IntVector.fromArray(INTS, places, at);
            IntVector.fromArray(INTS, into, at)
                    .blend(place.sub(start).selectFrom(a, b), place.compare(GE, start))
                    .intoArray(into, at);
        }
    }
}
