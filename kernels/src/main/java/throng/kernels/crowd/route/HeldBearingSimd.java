package throng.kernels.crowd.route;

import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static throng.kernels.crowd.Simd.FLOATS;
import static throng.kernels.crowd.Simd.INTS;
import static throng.kernels.crowd.Simd.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import throng.kernels.Kernel;
import throng.kernels.KernelMath;
import throng.kernels.crowd.Constants;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.IntState;
import throng.kernels.crowd.SimdWorker;
import throng.kernels.crowd.State;
import throng.kernels.crowd.Work;

/** The vector twin of {@link Navigate} for those whose bearing has range left. All others are done again, one by one. */
final class HeldBearingSimd extends SimdWorker {
    private final int[] nextTags;

    HeldBearingSimd(CrowdBuffers b, Kernel.Worker oneByOne) {
        super(b, oneByOne);
        nextTags = b.nextTags();
    }

    @Override
    protected void batch(int i) {
        long others = ~follow(i) & ((1L << WIDTH) - 1);
        handOn(State.ROUTE_X, Work.ROUTE_X, i);
        handOn(State.ROUTE_Y, Work.ROUTE_Y, i);
        handOn(State.HELD_PACE, Work.PACE, i);
        handOn(State.HELD_CLOSING_UP, Work.CLOSING_UP, i);
        handOn(State.HELD_YIELDING, Work.YIELDING, i);
        FloatVector.zero(FLOATS).intoArray(work, Work.STANDOFF * stride + i);
        for (; others != 0; others &= others - 1) {
            int place = i + Long.numberOfTrailingZeros(others);
            portable.run(place, place + 1);
        }
    }

    /** Returns a bit for each lane whose bearing holds. */
    private long follow(int i) {
        IntVector link = IntVector.fromArray(INTS, tags, IntState.LINK * stride + i);
        FloatVector range = fromArray(FLOATS, state, State.BEARING_RANGE * stride + i);
        VectorMask<Float> holds = link.eq(IntVector.fromArray(INTS, nextTags, IntState.LINK * stride + i))
                .and(link.compare(GT, 0))
                .cast(FLOATS)
                .and(range.compare(GT, 0f));
        FloatVector vx = fromArray(FLOATS, state, State.VX * stride + i);
        FloatVector vy = fromArray(FLOATS, state, State.VY * stride + i);
        FloatVector way = fromArray(FLOATS, state, State.WAY * stride + i);
        way = way.blend(
                way.sub(vx.mul(fromArray(FLOATS, state, State.ROUTE_X * stride + i))
                        .add(vy.mul(fromArray(FLOATS, state, State.ROUTE_Y * stride + i)))
                        .mul(constants[Constants.DT])),
                holds);
        way.intoArray(next, State.WAY * stride + i);
        way.add(fromArray(FLOATS, state, State.HELD_COST * stride + i)).intoArray(work, Work.ROUTE_COST * stride + i);
        range = range.sub(
                vx.mul(vx).add(vy.mul(vy)).sqrt().add(HeldBearing.AGEING).mul(constants[Constants.DT]));
        FloatVector.broadcast(FLOATS, -1f)
                .blend(range, range.compare(GT, KernelMath.NEGLIGIBLE))
                .intoArray(next, State.BEARING_RANGE * stride + i);
        return holds.toLong();
    }

    private void handOn(int from, int to, int i) {
        fromArray(FLOATS, state, from * stride + i).intoArray(work, to * stride + i);
    }
}
