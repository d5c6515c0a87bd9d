package throng.kernels.crowd.motion;

import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static throng.kernels.crowd.Lanes.FLOATS;
import static throng.kernels.crowd.Lanes.INTS;
import static throng.kernels.crowd.Lanes.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import throng.kernels.Kernel;
import throng.kernels.Real;
import throng.kernels.crowd.BatchWorker;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.Near;
import throng.kernels.crowd.Run;
import throng.kernels.crowd.State;
import throng.kernels.crowd.Tag;
import throng.kernels.crowd.Trait;
import throng.kernels.crowd.Tuning;
import throng.kernels.crowd.Work;

/** The vector twin of {@link Steer}. */
final class SteerLanes extends BatchWorker {
    private static final int HEADING_X = 0;
    private static final int HEADING_Y = WIDTH;
    private static final int SPEED = 2 * WIDTH;

    private final FlightLanes flight;
    private final float[] s = new float[SPEED + WIDTH];

    SteerLanes(CrowdBuffers b, Kernel.Worker portable) {
        super(b, portable);
        flight = new FlightLanes(b);
    }

    @Override
    protected void batch(int i) {
        trait(Trait.HEADING_X, i, s, HEADING_X);
        trait(Trait.HEADING_Y, i, s, HEADING_Y);
        trait(Trait.SPEED, i, s, SPEED);
        flight.faceThreat(i);
        if (any(next, State.PANIC, i)) {
            flight.turnToRoom(i, most(Near.WALLS, i));
        }
        head(i);
        wish(i);
    }

    /** Those who are calm and have set out face their heading. It leaves everybody's speed in the scratch. */
    private void head(int i) {
        FloatVector x = fromArray(FLOATS, s, HEADING_X);
        FloatVector y = fromArray(FLOATS, s, HEADING_Y);
        FloatVector panic = fromArray(FLOATS, next, State.PANIC * stride + i);
        VectorMask<Float> heads = IntVector.fromArray(INTS, tags, Tag.UNTIL * stride + i)
                .compare(LE, run[Run.STEP])
                .cast(FLOATS)
                .and(x.abs().add(y.abs()).compare(GT, 0f))
                .and(panic.compare(LE, 0f));
        fromArray(FLOATS, next, State.FACING_X * stride + i)
                .blend(x, heads)
                .intoArray(next, State.FACING_X * stride + i);
        fromArray(FLOATS, next, State.FACING_Y * stride + i)
                .blend(y, heads)
                .intoArray(next, State.FACING_Y * stride + i);
        panic.mul(tuning[Tuning.MAX_SPEED])
                .blend(fromArray(FLOATS, s, SPEED), heads)
                .intoArray(s, SPEED);
    }

    private void wish(int i) {
        FloatVector speed = fromArray(FLOATS, s, SPEED);
        fromArray(FLOATS, next, State.FACING_X * stride + i).mul(speed).intoArray(work, Work.WISH_X * stride + i);
        fromArray(FLOATS, next, State.FACING_Y * stride + i).mul(speed).intoArray(work, Work.WISH_Y * stride + i);
        FloatVector limit = speed.max(tuning[Tuning.LEAST_LIMIT]);
        limit.blend(0f, limit.lt(Real.NEGLIGIBLE)).intoArray(work, Work.SPEED_LIMIT * stride + i);
        fromArray(FLOATS, state, State.RADIUS * stride + i).intoArray(work, Work.WALL_RADIUS * stride + i);
        FloatVector.broadcast(FLOATS, tuning[Tuning.PERSONAL_SPACE])
                .blend(0f, fromArray(FLOATS, next, State.PANIC * stride + i).compare(GT, 0f))
                .intoArray(work, Work.MARGIN * stride + i);
    }
}
