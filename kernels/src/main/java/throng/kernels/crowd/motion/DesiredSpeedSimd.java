package throng.kernels.crowd.motion;

import static jdk.incubator.vector.FloatVector.fromArray;
import static throng.kernels.crowd.Simd.FLOATS;
import static throng.kernels.crowd.Simd.INTS;
import static throng.kernels.crowd.Simd.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import throng.kernels.Kernel;
import throng.kernels.KernelMath;
import throng.kernels.crowd.AgentTraits;
import throng.kernels.crowd.Constants;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.IntState;
import throng.kernels.crowd.Neighbours;
import throng.kernels.crowd.RouteLayout;
import throng.kernels.crowd.SimdWorker;
import throng.kernels.crowd.State;
import throng.kernels.crowd.StepParameters;
import throng.kernels.crowd.Work;
import throng.kernels.crowd.route.BodyWidth;

/** The vector twin of {@link DesiredSpeed}. Those who are in a group look for its members one by one. */
final class DesiredSpeedSimd extends SimdWorker {
    private static final int FREE = 0;
    private static final int KEPT = WIDTH;

    private final int[] plans;
    private final int[] history;
    private final float[] s = new float[KEPT + WIDTH];

    DesiredSpeedSimd(CrowdBuffers b, Kernel.Worker portable) {
        super(b, portable);
        plans = b.routes().plans();
        history = b.history();
    }

    @Override
    protected void batch(int i) {
        if (run[StepParameters.LONG_STEPS] > 0) {
            fromArray(FLOATS, state, State.FREE_SPEED * stride + i).intoArray(s, FREE);
        } else {
            trait(AgentTraits.SPEED, i, s, FREE);
        }
        FloatVector.zero(FLOATS).intoArray(work, Work.GROUP_PULL * stride + i);
        FloatVector.broadcast(FLOATS, 1f).intoArray(s, KEPT);
        if (run[StepParameters.GROUPS] > 0) {
            keepTogether(i);
        }
        follow(i);
        want(i);
        keepOffWalls(i);
    }

    private void keepTogether(int i) {
        int people = RouteLayout.person(0, run);
        for (int lane = 0; lane < WIDTH; lane++) {
            int id = tags[IntState.ID * stride + i + lane];
            int me = people + id * RouteLayout.PERSON_SIZE;
            if (plans[me + RouteLayout.GROUP_END] - plans[me + RouteLayout.GROUP_FIRST] > 1) {
                s[KEPT + lane] =
                        GroupCohesion.keepTogether(i + lane, id, run, state, tags, traits, plans, history, near, work);
            }
        }
    }

    private void follow(int i) {
        FloatVector recent = fromArray(FLOATS, state, State.RECENT_SPEED * stride + i);
        FloatVector rise = fromArray(FLOATS, state, State.VX * stride + i)
                .mul(fromArray(FLOATS, work, Work.ROUTE_X * stride + i))
                .add(fromArray(FLOATS, state, State.VY * stride + i)
                        .mul(fromArray(FLOATS, work, Work.ROUTE_Y * stride + i)))
                .sub(recent);
        recent = recent.add(rise.mul(constants[Constants.MEMORY_SHARE]));
        recent.blend(
                        0f,
                        recent.abs()
                                .lt(KernelMath.NEGLIGIBLE)
                                .or(IntVector.fromArray(INTS, near, Neighbours.TARGET * stride + i)
                                        .eq(Neighbours.STANDING)
                                        .cast(FLOATS)))
                .intoArray(next, State.RECENT_SPEED * stride + i);
        FloatVector timeGap = FloatVector.broadcast(FLOATS, 1f)
                .sub(fromArray(FLOATS, next, State.PANIC * stride + i))
                .mul(constants[Constants.TIME_GAP]);
        rise.sub(DesiredSpeed.UNSTEADY)
                .max(0f)
                .mul(constants[Constants.HURRY])
                .add(1f)
                .mul(fromArray(FLOATS, work, Work.CLOSING_UP * stride + i))
                .min(constants[Constants.MOST_CLOSING])
                .div(timeGap.max(DesiredSpeed.LEAST_TIME_GAP))
                .intoArray(work, Work.PER_GAP * stride + i);
    }

    /** Those who stand keep what {@link Steer} gave them. */
    private void want(int i) {
        VectorMask<Float> stands = IntVector.fromArray(INTS, near, Neighbours.TARGET * stride + i)
                .eq(Neighbours.STANDING)
                .cast(FLOATS);
        FloatVector free = fromArray(FLOATS, next, State.PANIC * stride + i)
                .mul(constants[Constants.MAX_SPEED])
                .max(fromArray(FLOATS, s, FREE));
        FloatVector radius = fromArray(FLOATS, state, State.RADIUS * stride + i);
        fromArray(FLOATS, state, State.IMPATIENCE * stride + i)
                .sub(constants[Constants.PATIENCE])
                .mul(constants[Constants.SQUEEZE])
                .max(0f)
                .add(radius.mul(fromArray(FLOATS, work, Work.YIELDING * stride + i)))
                .min(radius.mul(DesiredSpeed.MOST_SQUEEZE))
                .neg()
                .blend(fromArray(FLOATS, work, Work.MARGIN * stride + i), stands)
                .intoArray(work, Work.MARGIN * stride + i);
        free.mul(fromArray(FLOATS, s, KEPT)).intoArray(work, Work.WANTED * stride + i);
        free.blend(0f, free.lt(KernelMath.NEGLIGIBLE))
                .max(constants[Constants.LEAST_LIMIT])
                .blend(fromArray(FLOATS, work, Work.SPEED_LIMIT * stride + i), stands)
                .intoArray(work, Work.SPEED_LIMIT * stride + i);
    }

    private void keepOffWalls(int i) {
        FloatVector radius = fromArray(FLOATS, state, State.RADIUS * stride + i);
        FloatVector turning = FloatVector.broadcast(FLOATS, BodyWidth.LARGEST_TURNING + BodyWidth.PLAY)
                .sub(radius)
                .min(BodyWidth.PLAY)
                .max(0f);
        radius.mul(2f)
                .sub(turning)
                .max(BodyWidth.LEAST_GAP)
                .sub(BodyWidth.PLAY)
                .mul(0.5f)
                .min(radius)
                .blend(
                        radius,
                        IntVector.fromArray(INTS, near, Neighbours.TARGET * stride + i)
                                .eq(Neighbours.STANDING)
                                .cast(FLOATS))
                .intoArray(work, Work.WALL_RADIUS * stride + i);
    }
}
