package throng.kernels.crowd;

import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static throng.kernels.crowd.Simd.FLOATS;
import static throng.kernels.crowd.Simd.INTS;
import static throng.kernels.crowd.Simd.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** The vector twin of {@link Sleeping}. It finds the sleepers of a batch, and then writes columns for them alone. */
public final class SleepingSimd {
    private final int[] run;
    private final float[] constants;
    private final float[] state;
    private final int[] tags;
    private final int stride;
    /** 1 in the lanes of those who sleep. */
    private final int[] asleep = new int[WIDTH];

    private int first;

    public SleepingSimd(CrowdBuffers b) {
        run = b.run();
        constants = b.constants();
        state = b.state();
        tags = b.tags();
        stride = b.stride();
    }

    public boolean isPossible() {
        return Sleeping.isPossible(run) > 0;
    }

    /** Turns to the people from place i on, and returns how many of them sleep before the first who does not. */
    public int find(int i) {
        first = i;
        FloatVector vx = fromArray(FLOATS, state, State.VX * stride + i);
        FloatVector vy = fromArray(FLOATS, state, State.VY * stride + i);
        VectorMask<Integer> sleeps = vx.mul(vx)
                .add(vy.mul(vy))
                .lt(Sleeping.SLOWEST_AWAKE * Sleeping.SLOWEST_AWAKE)
                .and(fromArray(FLOATS, state, State.BEARING_RANGE * stride + i)
                        .abs()
                        .compare(GT, 0f))
                .and(fromArray(FLOATS, state, State.IMPATIENCE * stride + i).lt(constants[Constants.DT]))
                .cast(INTS)
                .and(IntVector.fromArray(INTS, tags, IntState.LINK * stride + i).compare(GT, 0));
        IntVector.zero(INTS).blend(1, sleeps).intoArray(asleep, 0);
        return sleeps.not().firstTrue();
    }

    /** A bit for each lane whose person sleeps. */
    public long lanes() {
        return IntVector.fromArray(INTS, asleep, 0).eq(1).toLong();
    }

    /** Leaves out the lanes from this one on. */
    public void limit(int lanes) {
        IntVector.fromArray(INTS, asleep, 0)
                .blend(0, IntVector.fromArray(INTS, Simd.LANE, 0).compare(GT, lanes - 1))
                .intoArray(asleep, 0);
    }

    public void set(float[] buffer, int column, float value) {
        int at = column * stride + first;
        fromArray(FLOATS, buffer, at)
                .blend(value, IntVector.fromArray(INTS, asleep, 0).eq(1).cast(FLOATS))
                .intoArray(buffer, at);
    }

    /** Gives a column of the next state its present value. */
    public void keep(float[] next, int column) {
        int at = column * stride + first;
        fromArray(FLOATS, next, at)
                .blend(
                        fromArray(FLOATS, state, at),
                        IntVector.fromArray(INTS, asleep, 0).eq(1).cast(FLOATS))
                .intoArray(next, at);
    }

    public void clear(int[] near, int column) {
        int at = column * stride + first;
        if (Simd.WIDE) {
            IntVector.zero(INTS)
                    .intoArray(near, at, IntVector.fromArray(INTS, asleep, 0).eq(1));
        } else {
            for (int lane = 0; lane < WIDTH; lane++) {
                if (asleep[lane] == 1) {
                    near[at + lane] = 0;
                }
            }
        }
    }

    /** Gives each sleeper their own place for every neighbour, and a count of none. */
    public void clearNeighbours(int[] near) {
        if (Simd.WIDE) {
            IntVector places = IntVector.fromArray(INTS, Simd.LANE, 0).add(first);
            VectorMask<Integer> sleeps = IntVector.fromArray(INTS, asleep, 0).eq(1);
            for (int k = 0; k < Neighbours.MAX; k++) {
                places.intoArray(near, k * stride + first, sleeps);
            }
        } else {
            for (int lane = 0; lane < WIDTH; lane++) {
                for (int k = 0; asleep[lane] == 1 && k < Neighbours.MAX; k++) {
                    near[k * stride + first + lane] = first + lane;
                }
            }
        }
        clear(near, Neighbours.COUNT);
    }
}
