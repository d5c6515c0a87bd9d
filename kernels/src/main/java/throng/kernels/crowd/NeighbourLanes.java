package throng.kernels.crowd;

import static throng.kernels.crowd.Lanes.FLOATS;
import static throng.kernels.crowd.Lanes.INTS;
import static throng.kernels.crowd.Lanes.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;

/** Fetches the columns of a batch's neighbours. */
public final class NeighbourLanes {
    /** The room that a fetched column takes. Each lane's neighbour number k is at {@code k * WIDTH}. */
    public static final int COLUMN = Near.MAX * WIDTH;

    private final int[] near;
    private final int stride;
    private int first;
    private int count;

    public NeighbourLanes(CrowdBuffers b) {
        near = b.near();
        stride = b.stride();
    }

    /** Turns to the batch that starts at place i, and returns the most neighbours that any of it has. */
    public int locate(int i) {
        first = i;
        count = IntVector.fromArray(INTS, near, Near.COUNT * stride + i).reduceLanes(VectorOperators.MAX);
        return count;
    }

    public void fetch(float[] from, int column, float[] into, int at) {
        for (int k = 0; k < count; k++) {
            FloatVector.fromArray(FLOATS, from, column * stride, near, k * stride + first)
                    .intoArray(into, at + k * WIDTH);
        }
    }

    public void fetch(int[] from, int column, int[] into) {
        for (int k = 0; k < count; k++) {
            IntVector.fromArray(INTS, from, column * stride, near, k * stride + first)
                    .intoArray(into, k * WIDTH);
        }
    }
}
