package throng.kernels.crowd.motion;

import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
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
import throng.kernels.crowd.SimdWorker;
import throng.kernels.crowd.State;
import throng.kernels.crowd.StepParameters;
import throng.kernels.crowd.Work;

/** The vector twin of {@link Steer}. */
final class SteerSimd extends SimdWorker {
    private static final int HEADING_X = 0;
    private static final int HEADING_Y = WIDTH;
    private static final int SPEED = 2 * WIDTH;

    private final FleeDirectionSimd flight;
    private final float[] s = new float[SPEED + WIDTH];

    SteerSimd(CrowdBuffers b, Kernel.Worker portable) {
        super(b, portable);
        flight = new FleeDirectionSimd(b);
    }

    @Override
    protected void batch(int i) {
        // Without headings the scratch keeps its zeros.
        if (run[StepParameters.HEADINGS] > 0) {
            trait(AgentTraits.HEADING_X, i, s, HEADING_X);
            trait(AgentTraits.HEADING_Y, i, s, HEADING_Y);
            trait(AgentTraits.SPEED, i, s, SPEED);
        }
        flight.faceThreat(i);
        if (any(next, State.PANIC, i)) {
            flight.turnToRoom(i, most(Neighbours.WALLS, i));
        }
        head(i);
        wish(i);
    }

    /** Those who are calm and have set out face their heading. It leaves everybody's speed in the scratch. */
    private void head(int i) {
        FloatVector x = fromArray(FLOATS, s, HEADING_X);
        FloatVector y = fromArray(FLOATS, s, HEADING_Y);
        FloatVector panic = fromArray(FLOATS, next, State.PANIC * stride + i);
        VectorMask<Float> heads = IntVector.fromArray(INTS, tags, IntState.UNTIL * stride + i)
                .compare(LE, run[StepParameters.STEP])
                .cast(FLOATS)
                .and(x.abs().add(y.abs()).compare(GT, 0f))
                .and(panic.compare(LE, 0f));
        fromArray(FLOATS, next, State.FACING_X * stride + i)
                .blend(x, heads)
                .intoArray(next, State.FACING_X * stride + i);
        fromArray(FLOATS, next, State.FACING_Y * stride + i)
                .blend(y, heads)
                .intoArray(next, State.FACING_Y * stride + i);
        panic.mul(constants[Constants.MAX_SPEED])
                .blend(fromArray(FLOATS, s, SPEED), heads)
                .intoArray(s, SPEED);
    }

    private void wish(int i) {
        FloatVector speed = fromArray(FLOATS, s, SPEED);
        fromArray(FLOATS, next, State.FACING_X * stride + i).mul(speed).intoArray(work, Work.WISH_X * stride + i);
        fromArray(FLOATS, next, State.FACING_Y * stride + i).mul(speed).intoArray(work, Work.WISH_Y * stride + i);
        FloatVector limit = speed.max(constants[Constants.LEAST_LIMIT]);
        limit.blend(0f, limit.lt(KernelMath.NEGLIGIBLE)).intoArray(work, Work.SPEED_LIMIT * stride + i);
        fromArray(FLOATS, state, State.RADIUS * stride + i).intoArray(work, Work.WALL_RADIUS * stride + i);
        FloatVector.broadcast(FLOATS, constants[Constants.PERSONAL_SPACE])
                .blend(0f, fromArray(FLOATS, next, State.PANIC * stride + i).compare(GT, 0f))
                .intoArray(work, Work.MARGIN * stride + i);
    }
}
