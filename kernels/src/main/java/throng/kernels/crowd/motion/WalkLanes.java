package throng.kernels.crowd.motion;

import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static throng.kernels.crowd.Lanes.FLOATS;
import static throng.kernels.crowd.Lanes.INTS;
import static throng.kernels.crowd.Lanes.WIDTH;
import static throng.kernels.crowd.motion.SurroundingsLanes.COS;
import static throng.kernels.crowd.motion.SurroundingsLanes.SIN;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import throng.kernels.Kernel;
import throng.kernels.Real;
import throng.kernels.crowd.BatchWorker;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.Near;
import throng.kernels.crowd.State;
import throng.kernels.crowd.Tuning;
import throng.kernels.crowd.Work;

/** The vector twin of {@link Walk}. Looking around is done for all lanes at once, and the rest person by person. */
final class WalkLanes extends BatchWorker {
    private static final int FACING_X = 0;
    private static final int FACING_Y = WIDTH;
    private static final int BEST_X = 2 * WIDTH;
    private static final int BEST_Y = 3 * WIDTH;
    private static final int BEST_SCORE = 4 * WIDTH;
    private static final int QUEUE_GAP = 5 * WIDTH;
    private static final int STRAIGHT_ON = 6 * WIDTH;

    /** Fewer walkers than this in a batch are quicker one by one. */
    private static final int LEAST_BATCH = 3;

    private final SurroundingsLanes surroundings;
    private final float[] view;
    private final float[] own = new float[STRAIGHT_ON + WIDTH];

    WalkLanes(CrowdBuffers b, Kernel.Worker portable) {
        super(b, portable);
        surroundings = new SurroundingsLanes(b);
        view = surroundings.s;
    }

    @Override
    protected void batch(int i) {
        if (walkers(i) < LEAST_BATCH) {
            portable.run(i, i + WIDTH);
        } else {
            walk(i);
        }
    }

    private int walkers(int i) {
        return IntVector.fromArray(INTS, near, Near.TARGET * stride + i)
                .compare(VectorOperators.NE, Near.STANDING)
                .trueCount();
    }

    private boolean walks(int i) {
        return near[Near.TARGET * stride + i] != Near.STANDING;
    }

    private void walk(int i) {
        surroundings.survey(i, most(Near.WALLS, i));
        start(i);
        float cos = 1f;
        float sin = 0f;
        for (int d = 0; d < Walk.DIRECTIONS; d++) {
            if ((d & 1) == 1) {
                float turned = cos * Walk.FAN_COS - sin * Walk.FAN_SIN;
                sin = sin * Walk.FAN_COS + cos * Walk.FAN_SIN;
                cos = turned;
            }
            aim(cos, (d & 1) == 1 ? -sin : sin);
            surroundings.look();
            score(i);
            if (d == 0) {
                System.arraycopy(view, SurroundingsLanes.QUEUE_GAP, own, QUEUE_GAP, WIDTH);
                System.arraycopy(view, SurroundingsLanes.GAP, own, STRAIGHT_ON, WIDTH);
            }
        }
        turn();
        surroundings.look();
        finish(i);
    }

    private void start(int i) {
        FloatVector routeX = fromArray(FLOATS, work, Work.ROUTE_X * stride + i);
        FloatVector routeY = fromArray(FLOATS, work, Work.ROUTE_Y * stride + i);
        FloatVector x = fromArray(FLOATS, state, State.FACING_X * stride + i);
        FloatVector y = fromArray(FLOATS, state, State.FACING_Y * stride + i);
        x.mul(routeX).add(y.mul(routeY)).intoArray(own, FACING_X);
        y.mul(routeX).sub(x.mul(routeY)).intoArray(own, FACING_Y);
        FloatVector.broadcast(FLOATS, 1f).intoArray(own, BEST_X);
        FloatVector.zero(FLOATS).intoArray(own, BEST_Y);
        // No direction can beat the route for somebody who has nobody about.
        FloatVector.broadcast(FLOATS, Float.MAX_VALUE)
                .blend(
                        -Float.MAX_VALUE,
                        fromArray(FLOATS, view, SurroundingsLanes.RELEVANT).compare(GT, 0f))
                .intoArray(own, BEST_SCORE);
    }

    private void aim(float cos, float sin) {
        FloatVector.broadcast(FLOATS, cos).intoArray(view, COS);
        FloatVector.broadcast(FLOATS, sin).intoArray(view, SIN);
    }

    private void score(int i) {
        FloatVector cos = fromArray(FLOATS, view, COS);
        FloatVector side = fromArray(FLOATS, view, SIN);
        FloatVector speed = fromArray(FLOATS, work, Work.WANTED * stride + i);
        FloatVector byGap =
                fromArray(FLOATS, view, SurroundingsLanes.GAP).mul(fromArray(FLOATS, work, Work.PER_GAP * stride + i));
        FloatVector byWalls = fromArray(FLOATS, view, SurroundingsLanes.WALL_SPEED);
        speed = speed.blend(byGap, byGap.lt(speed));
        speed = speed.blend(byWalls, byWalls.lt(speed));
        FloatVector outlook =
                fromArray(FLOATS, view, SurroundingsLanes.OTHER_GAP).mul(1f / Surroundings.LOOKAHEAD);
        FloatVector score = speed.mul(cos.add(Walk.SIDESTEP))
                .add(cos.mul(fromArray(FLOATS, own, FACING_X))
                        .add(side.mul(fromArray(FLOATS, own, FACING_Y)))
                        .mul(tuning[Tuning.INERTIA]))
                .add(outlook.blend(1f, outlook.compare(GT, 1f)).mul(tuning[Tuning.FORESIGHT]))
                .sub(fromArray(FLOATS, view, SurroundingsLanes.ONCOMING)
                        .mul(tuning[Tuning.KEEP_RIGHT])
                        .mul(side));
        FloatVector best = fromArray(FLOATS, own, BEST_SCORE);
        VectorMask<Float> better = best.lt(score);
        best.blend(score, better).intoArray(own, BEST_SCORE);
        fromArray(FLOATS, own, BEST_X).blend(cos, better).intoArray(own, BEST_X);
        fromArray(FLOATS, own, BEST_Y).blend(side, better).intoArray(own, BEST_Y);
    }

    private void turn() {
        FloatVector facingX = fromArray(FLOATS, own, FACING_X);
        FloatVector facingY = fromArray(FLOATS, own, FACING_Y);
        FloatVector bestX = fromArray(FLOATS, own, BEST_X);
        FloatVector bestY = fromArray(FLOATS, own, BEST_Y);
        FloatVector turn = FloatVector.broadcast(FLOATS, tuning[Tuning.TURN_SHARE])
                .blend(1f, bestX.mul(facingX).add(bestY.mul(facingY)).lt(0f));
        FloatVector x = facingX.add(bestX.sub(facingX).mul(turn));
        FloatVector y = facingY.add(bestY.sub(facingY).mul(turn));
        FloatVector length = x.mul(x).add(y.mul(y)).sqrt();
        FloatVector inverse =
                FloatVector.broadcast(FLOATS, 1f).div(length.blend(Real.NEGLIGIBLE, length.lt(Real.NEGLIGIBLE)));
        x.mul(inverse).intoArray(view, COS);
        y.mul(inverse).intoArray(view, SIN);
    }

    private void finish(int i) {
        for (int lane = 0; lane < WIDTH; lane++) {
            next[State.IMPATIENCE * stride + i + lane] = 0f;
            if (walks(i + lane)) {
                Walk.finish(
                        i + lane,
                        stride,
                        tuning,
                        state,
                        work,
                        next,
                        view[COS + lane],
                        view[SIN + lane],
                        own[QUEUE_GAP + lane],
                        own[STRAIGHT_ON + lane],
                        view[SurroundingsLanes.GAP + lane],
                        view[SurroundingsLanes.WALL_SPEED + lane],
                        view[SurroundingsLanes.DRIFT_X + lane],
                        view[SurroundingsLanes.DRIFT_Y + lane]);
            }
        }
    }
}
