package throng.kernels.crowd.motion;

import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static throng.kernels.crowd.NeighbourGatherSimd.COLUMN;
import static throng.kernels.crowd.Simd.FLOATS;
import static throng.kernels.crowd.Simd.INTS;
import static throng.kernels.crowd.Simd.WIDTH;
import static throng.kernels.crowd.motion.HalfPlanesSimd.BOUND;
import static throng.kernels.crowd.motion.HalfPlanesSimd.GIVEN;
import static throng.kernels.crowd.motion.HalfPlanesSimd.NY;
import static throng.kernels.crowd.motion.HalfPlanesSimd.SIZE;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import throng.kernels.Kernel;
import throng.kernels.KernelMath;
import throng.kernels.crowd.Constants;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.NeighbourGatherSimd;
import throng.kernels.crowd.Neighbours;
import throng.kernels.crowd.SleepAwareSimdWorker;
import throng.kernels.crowd.State;
import throng.kernels.crowd.Work;

/** The vector twin of {@link Avoid}. */
final class AvoidSimd extends SleepAwareSimdWorker {
    /** The scratch columns of the neighbours. */
    private static final int PX = 0;

    private static final int PY = COLUMN;
    private static final int RELATIVE_X = 2 * COLUMN;
    private static final int RELATIVE_Y = 3 * COLUMN;
    private static final int REACH = 4 * COLUMN;
    private static final int WX = 5 * COLUMN;
    private static final int WY = 6 * COLUMN;
    private static final int W_SQUARED = 7 * COLUMN;
    private static final int DISTANCE_SQUARED = 8 * COLUMN;
    private static final int LEG_SQUARED = 9 * COLUMN;
    private static final int DISC_RADIUS = 10 * COLUMN;

    private final NeighbourGatherSimd neighbours;
    private final float inverseHorizon;
    private final float inverseWallHorizon;
    private final float inverseDt;
    private final float period;
    private final float[] s = new float[HalfPlanesSimd.SCRATCH];
    private final HalfPlanesSimd solver = new HalfPlanesSimd(s);

    /** One for each number of walls. */
    private final InfeasibleSolverSimd[] fallbacks = new InfeasibleSolverSimd[Work.MAX_WALLS + 1];

    private final float[] pairs = new float[DISC_RADIUS + COLUMN];

    AvoidSimd(CrowdBuffers b, Kernel.Worker portable) {
        super(b, portable);
        neighbours = new NeighbourGatherSimd(b);
        Arrays.setAll(fallbacks, walls -> new InfeasibleSolverSimd(walls, next, State.VX * stride, State.VY * stride));
        inverseHorizon = b.constants()[Constants.INVERSE_HORIZON];
        inverseWallHorizon = b.constants()[Constants.INVERSE_WALL_HORIZON];
        inverseDt = b.constants()[Constants.INVERSE_DT];
        period = b.constants()[Constants.PERIOD];
    }

    @Override
    protected void batch(int i) {
        switch (movers(i)) {
            case 0 -> stand(i);
            case 1 -> portable.run(i, i + WIDTH);
            default -> solve(i);
        }
    }

    @Override
    protected void sleep() {
        sleepers.keep(next, State.VX);
        sleepers.keep(next, State.VY);
    }

    private void stand(int i) {
        FloatVector.zero(FLOATS).intoArray(next, State.VX * stride + i);
        FloatVector.zero(FLOATS).intoArray(next, State.VY * stride + i);
    }

    private void solve(int i) {
        int walls = most(Neighbours.WALLS, i);
        int people = neighbours.locate(i);
        for (int k = 0; k < walls; k++) {
            avoidWall(i, k);
        }
        fetch();
        for (int k = 0; k < people; k++) {
            relate(i, k * WIDTH);
            for (int lane = 0; period < Constants.NO_PERIOD && lane < WIDTH; lane++) {
                pairs[k * WIDTH + PX + lane] = KernelMath.wrap(pairs[k * WIDTH + PX + lane], period);
            }
            if (locateDisc(i, k)) {
                partTies(i, k);
            }
        }
        for (int k = 0; k < people; k++) {
            leaveCone(k * WIDTH, GIVEN + (walls + k) * SIZE);
            shareChange(i, k, GIVEN + (walls + k) * SIZE);
        }
        System.arraycopy(work, Work.WISH_X * stride + i, s, HalfPlanesSimd.GOAL, WIDTH);
        System.arraycopy(work, Work.WISH_Y * stride + i, s, HalfPlanesSimd.GOAL + WIDTH, WIDTH);
        System.arraycopy(work, Work.SPEED_LIMIT * stride + i, s, HalfPlanesSimd.LIMIT, WIDTH);
        long failed = solver.solve(walls + people) & ~(sleepers.isPossible() ? sleepers.lanes() : 0L);
        store(HalfPlanesSimd.VELOCITY, State.VX * stride + i);
        store(HalfPlanesSimd.VELOCITY + WIDTH, State.VY * stride + i);
        for (; failed != 0; failed &= failed - 1) {
            int lane = Long.numberOfTrailingZeros(failed);
            fallbacks[walls].add(s, lane, walls + people, i + lane);
        }
    }

    @Override
    protected void finish() {
        for (InfeasibleSolverSimd fallback : fallbacks) {
            fallback.solve();
        }
    }

    private int movers(int i) {
        return fromArray(FLOATS, work, Work.SPEED_LIMIT * stride + i)
                .compare(GT, 0f)
                .trueCount();
    }

    private void avoidWall(int i, int k) {
        int line = GIVEN + k * SIZE;
        VectorMask<Float> none = IntVector.fromArray(INTS, near, Neighbours.WALLS * stride + i)
                .compare(LE, k)
                .cast(FLOATS);
        FloatVector gap = fromArray(FLOATS, work, (Work.WALL_DISTANCE + k) * stride + i)
                .sub(fromArray(FLOATS, work, Work.WALL_RADIUS * stride + i));
        fromArray(FLOATS, work, (Work.WALL_NX + k) * stride + i).blend(0f, none).intoArray(s, line);
        fromArray(FLOATS, work, (Work.WALL_NY + k) * stride + i).blend(0f, none).intoArray(s, line + NY);
        gap.blend(0f, gap.lt(0f)).mul(-inverseWallHorizon).blend(-1f, none).intoArray(s, line + BOUND);
    }

    private void fetch() {
        neighbours.fetch(state, State.X, pairs, PX);
        neighbours.fetch(state, State.Y, pairs, PY);
        neighbours.fetch(state, State.VX, pairs, RELATIVE_X);
        neighbours.fetch(state, State.VY, pairs, RELATIVE_Y);
        neighbours.fetch(state, State.RADIUS, pairs, REACH);
    }

    private void relate(int i, int pair) {
        float[] p = pairs;
        fromArray(FLOATS, p, pair + PX)
                .sub(fromArray(FLOATS, state, State.X * stride + i))
                .intoArray(p, pair + PX);
        fromArray(FLOATS, p, pair + PY)
                .sub(fromArray(FLOATS, state, State.Y * stride + i))
                .intoArray(p, pair + PY);
        fromArray(FLOATS, state, State.VX * stride + i)
                .sub(fromArray(FLOATS, p, pair + RELATIVE_X))
                .intoArray(p, pair + RELATIVE_X);
        fromArray(FLOATS, state, State.VY * stride + i)
                .sub(fromArray(FLOATS, p, pair + RELATIVE_Y))
                .intoArray(p, pair + RELATIVE_Y);
        fromArray(FLOATS, state, State.RADIUS * stride + i)
                .add(fromArray(FLOATS, work, Work.MARGIN * stride + i))
                .add(fromArray(FLOATS, p, pair + REACH))
                .intoArray(p, pair + REACH);
    }

    /** Says whether some lane has no direction that stands out. */
    private boolean locateDisc(int i, int k) {
        int pair = k * WIDTH;
        float[] p = pairs;
        FloatVector px = fromArray(FLOATS, p, pair + PX);
        FloatVector py = fromArray(FLOATS, p, pair + PY);
        FloatVector reach = fromArray(FLOATS, p, pair + REACH);
        FloatVector distanceSquared = px.mul(px).add(py.mul(py));
        FloatVector legSquared = distanceSquared.sub(reach.mul(reach));
        FloatVector inverseTime =
                FloatVector.broadcast(FLOATS, inverseDt).blend(inverseHorizon, legSquared.compare(GT, 0f));
        FloatVector wx = fromArray(FLOATS, p, pair + RELATIVE_X).sub(px.mul(inverseTime));
        FloatVector wy = fromArray(FLOATS, p, pair + RELATIVE_Y).sub(py.mul(inverseTime));
        FloatVector wSquared = wx.mul(wx).add(wy.mul(wy));
        distanceSquared.intoArray(p, pair + DISTANCE_SQUARED);
        legSquared.intoArray(p, pair + LEG_SQUARED);
        reach.mul(inverseTime).intoArray(p, pair + DISC_RADIUS);
        wx.intoArray(p, pair + WX);
        wy.intoArray(p, pair + WY);
        wSquared.intoArray(p, pair + W_SQUARED);
        return wSquared.lt(KernelMath.NEGLIGIBLE)
                .and(IntVector.fromArray(INTS, near, Neighbours.COUNT * stride + i)
                        .compare(GT, k)
                        .cast(FLOATS))
                .anyTrue();
    }

    private void partTies(int i, int k) {
        for (int lane = 0; lane < WIDTH; lane++) {
            int at = k * WIDTH + lane;
            if (pairs[at + W_SQUARED] < KernelMath.NEGLIGIBLE) {
                pairs[at + WX] = i + lane < near[k * stride + i + lane] ? -0x1p-9f : 0x1p-9f;
                pairs[at + WY] = 0f;
                pairs[at + W_SQUARED] = 0x1p-18f;
            }
        }
    }

    /** Writes the normal, and in place of the bound the change of velocity along it. Both cases share one root. */
    private void leaveCone(int pair, int line) {
        float[] p = pairs;
        FloatVector px = fromArray(FLOATS, p, pair + PX);
        FloatVector py = fromArray(FLOATS, p, pair + PY);
        FloatVector wx = fromArray(FLOATS, p, pair + WX);
        FloatVector wy = fromArray(FLOATS, p, pair + WY);
        FloatVector reach = fromArray(FLOATS, p, pair + REACH);
        FloatVector wSquared = fromArray(FLOATS, p, pair + W_SQUARED);
        FloatVector legSquared = fromArray(FLOATS, p, pair + LEG_SQUARED);
        FloatVector toward = wx.mul(px).add(wy.mul(py));
        VectorMask<Float> byLeg = legSquared
                .compare(GT, 0f)
                .and(toward.compare(GT, 0f)
                        .or(toward.mul(toward).lt(reach.mul(reach).mul(wSquared))));
        FloatVector root = wSquared.blend(legSquared, byLeg).sqrt();
        FloatVector inverse =
                FloatVector.broadcast(FLOATS, 1f).div(root.blend(fromArray(FLOATS, p, pair + DISTANCE_SQUARED), byLeg));
        FloatVector side = root.neg().blend(root, py.mul(wx).lt(px.mul(wy)));
        FloatVector nx = wx.blend(px.mul(reach).add(py.mul(side)).neg(), byLeg).mul(inverse);
        FloatVector ny = wy.blend(px.mul(side).sub(py.mul(reach)), byLeg).mul(inverse);
        nx.intoArray(s, line);
        ny.intoArray(s, line + NY);
        fromArray(FLOATS, p, pair + DISC_RADIUS)
                .sub(root)
                .blend(
                        fromArray(FLOATS, p, pair + RELATIVE_X)
                                .mul(nx)
                                .add(fromArray(FLOATS, p, pair + RELATIVE_Y).mul(ny))
                                .neg(),
                        byLeg)
                .intoArray(s, line + BOUND);
    }

    private void shareChange(int i, int k, int line) {
        VectorMask<Float> none = IntVector.fromArray(INTS, near, Neighbours.COUNT * stride + i)
                .compare(LE, k)
                .cast(FLOATS);
        FloatVector nx = fromArray(FLOATS, s, line);
        FloatVector ny = fromArray(FLOATS, s, line + NY);
        fromArray(FLOATS, state, State.VX * stride + i)
                .mul(nx)
                .add(fromArray(FLOATS, state, State.VY * stride + i).mul(ny))
                .add(fromArray(FLOATS, s, line + BOUND).mul(0.5f))
                .blend(-1f, none)
                .intoArray(s, line + BOUND);
        nx.blend(0f, none).intoArray(s, line);
        ny.blend(0f, none).intoArray(s, line + NY);
    }

    private void store(int from, int to) {
        FloatVector v = fromArray(FLOATS, s, from);
        v.blend(
                        0f,
                        v.abs()
                                .lt(KernelMath.NEGLIGIBLE)
                                .or(fromArray(FLOATS, s, HalfPlanesSimd.LIMIT).compare(LE, 0f)))
                .intoArray(next, to);
    }
}
