package throng.kernels.crowd.motion;

import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static throng.kernels.crowd.Simd.FLOATS;
import static throng.kernels.crowd.Simd.INTS;
import static throng.kernels.crowd.Simd.WIDTH;
import static throng.kernels.crowd.motion.PerceptionSimd.COS;
import static throng.kernels.crowd.motion.PerceptionSimd.SIN;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import throng.kernels.Kernel;
import throng.kernels.KernelMath;
import throng.kernels.crowd.Constants;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.Neighbours;
import throng.kernels.crowd.SleepAwareSimdWorker;
import throng.kernels.crowd.State;
import throng.kernels.crowd.Work;

/** The vector twin of {@link Walk}.  */
final class WalkSimd extends SleepAwareSimdWorker {
    private static final int FACING_X = 0;
    private static final int FACING_Y = WIDTH;
    private static final int BEST_X = 2 * WIDTH;
    private static final int BEST_Y = 3 * WIDTH;
    private static final int BEST_SCORE = 4 * WIDTH;
    private static final int QUEUE_GAP = 5 * WIDTH;
    private static final int STRAIGHT_ON = 6 * WIDTH;
    private static final int SIDE_COST = 7 * WIDTH;
    private static final int SPEED = 8 * WIDTH;

    /** Fewer walkers than this in a batch are quicker one by one. */
    private static final int LEAST_BATCH = 3;

    private final PerceptionSimd surroundings;
    private final float[] view;
    private final float[] own = new float[SPEED + WIDTH];

    WalkSimd(CrowdBuffers b, Kernel.Worker portable) {
        super(b, portable);
        surroundings = new PerceptionSimd(b);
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

    @Override
    protected void sleep() {
        sleepers.set(next, State.IMPATIENCE, 0f);
        sleepers.keep(next, State.FACING_X);
        sleepers.keep(next, State.FACING_Y);
    }

    private int walkers(int i) {
        return IntVector.fromArray(INTS, near, Neighbours.TARGET * stride + i)
                .compare(VectorOperators.NE, Neighbours.STANDING)
                .trueCount();
    }

    private void walk(int i) {
        surroundings.survey(i, most(Neighbours.WALLS, i));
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
                System.arraycopy(view, PerceptionSimd.QUEUE_GAP, own, QUEUE_GAP, WIDTH);
                System.arraycopy(view, PerceptionSimd.GAP, own, STRAIGHT_ON, WIDTH);
            }
        }
        turn();
        surroundings.look();
        speed(i);
        wish(i);
        face(i);
        growImpatient(i);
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
        FloatVector.broadcast(FLOATS, 1f)
                .sub(fromArray(FLOATS, view, PerceptionSimd.ONCOMING))
                .mul(constants[Constants.SIDE_COST])
                .mul(FloatVector.broadcast(FLOATS, Walk.FLOWING)
                        .sub(fromArray(FLOATS, state, State.RECENT_SPEED * stride + i)
                                .div(fromArray(FLOATS, work, Work.PACE * stride + i)
                                        .max(Walk.LEAST_PACE)))
                        .min(1f)
                        .max(0f))
                .intoArray(own, SIDE_COST);
        // No direction can beat the route for somebody who has nobody about.
        FloatVector.broadcast(FLOATS, Float.MAX_VALUE)
                .blend(
                        -Float.MAX_VALUE,
                        fromArray(FLOATS, view, PerceptionSimd.RELEVANT).compare(GT, 0f))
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
                fromArray(FLOATS, view, PerceptionSimd.GAP).mul(fromArray(FLOATS, work, Work.PER_GAP * stride + i));
        FloatVector byWalls = fromArray(FLOATS, view, PerceptionSimd.WALL_SPEED);
        speed = speed.blend(byGap, byGap.lt(speed));
        speed = speed.blend(byWalls, byWalls.lt(speed));
        FloatVector outlook = fromArray(FLOATS, view, PerceptionSimd.OTHER_GAP).mul(1f / Perception.LOOKAHEAD);
        FloatVector score = speed.mul(cos.add(Walk.SIDESTEP)
                        .sub(fromArray(FLOATS, own, SIDE_COST).mul(side.abs())))
                .add(cos.mul(fromArray(FLOATS, own, FACING_X))
                        .add(side.mul(fromArray(FLOATS, own, FACING_Y)))
                        .mul(constants[Constants.INERTIA]))
                .add(outlook.blend(1f, outlook.compare(GT, 1f)).mul(constants[Constants.FORESIGHT]))
                .sub(fromArray(FLOATS, view, PerceptionSimd.ONCOMING)
                        .mul(constants[Constants.KEEP_RIGHT])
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
        FloatVector turn = FloatVector.broadcast(FLOATS, constants[Constants.TURN_SHARE])
                .blend(1f, bestX.mul(facingX).add(bestY.mul(facingY)).lt(0f));
        FloatVector x = facingX.add(bestX.sub(facingX).mul(turn));
        FloatVector y = facingY.add(bestY.sub(facingY).mul(turn));
        FloatVector length = x.mul(x).add(y.mul(y)).sqrt();
        FloatVector inverse = FloatVector.broadcast(FLOATS, 1f)
                .div(length.blend(KernelMath.NEGLIGIBLE, length.lt(KernelMath.NEGLIGIBLE)));
        x.mul(inverse).intoArray(view, COS);
        y.mul(inverse).intoArray(view, SIN);
    }

    private void speed(int i) {
        FloatVector perGap = fromArray(FLOATS, work, Work.PER_GAP * stride + i);
        FloatVector standoff = fromArray(FLOATS, work, Work.STANDOFF * stride + i);
        FloatVector creep = fromArray(FLOATS, view, PerceptionSimd.QUEUE_GAP)
                .add(Walk.TOUCH)
                .mul(Walk.PER_TOUCH)
                .min(Walk.CREEP)
                .max(0f)
                .blend(0f, standoff.compare(GT, 0f));
        fromArray(FLOATS, view, PerceptionSimd.GAP)
                .mul(perGap)
                .min(fromArray(FLOATS, own, STRAIGHT_ON)
                        .mul(perGap)
                        .max(fromArray(FLOATS, view, PerceptionSimd.WALL_SPEED)))
                .sub(standoff.mul(perGap))
                .max(creep)
                .min(fromArray(FLOATS, work, Work.WANTED * stride + i))
                .mul(fromArray(FLOATS, work, Work.PACE * stride + i))
                .intoArray(own, SPEED);
    }

    private void wish(int i) {
        VectorMask<Float> stands = IntVector.fromArray(INTS, near, Neighbours.TARGET * stride + i)
                .eq(Neighbours.STANDING)
                .cast(FLOATS);
        FloatVector speed = fromArray(FLOATS, own, SPEED);
        FloatVector calm = FloatVector.broadcast(FLOATS, 1f).sub(fromArray(FLOATS, next, State.PANIC * stride + i));
        FloatVector x =
                fromArray(FLOATS, view, COS).mul(speed).add(calm.mul(fromArray(FLOATS, view, PerceptionSimd.DRIFT_X)));
        FloatVector y = fromArray(FLOATS, view, SIN)
                .mul(speed)
                .add(calm.mul(fromArray(FLOATS, view, PerceptionSimd.DRIFT_Y)
                        .add(fromArray(FLOATS, work, Work.GROUP_PULL * stride + i))));
        FloatVector routeX = fromArray(FLOATS, work, Work.ROUTE_X * stride + i);
        FloatVector routeY = fromArray(FLOATS, work, Work.ROUTE_Y * stride + i);
        x.mul(routeX)
                .sub(y.mul(routeY))
                .blend(fromArray(FLOATS, work, Work.WISH_X * stride + i), stands)
                .intoArray(work, Work.WISH_X * stride + i);
        x.mul(routeY)
                .add(y.mul(routeX))
                .blend(fromArray(FLOATS, work, Work.WISH_Y * stride + i), stands)
                .intoArray(work, Work.WISH_Y * stride + i);
    }

    private void face(int i) {
        VectorMask<Float> turns = IntVector.fromArray(INTS, near, Neighbours.TARGET * stride + i)
                .compare(VectorOperators.NE, Neighbours.STANDING)
                .cast(FLOATS)
                .and(fromArray(FLOATS, work, Work.PACE * stride + i).compare(GT, 0f));
        FloatVector cos = fromArray(FLOATS, view, COS);
        FloatVector sin = fromArray(FLOATS, view, SIN);
        FloatVector routeX = fromArray(FLOATS, work, Work.ROUTE_X * stride + i);
        FloatVector routeY = fromArray(FLOATS, work, Work.ROUTE_Y * stride + i);
        FloatVector x = cos.mul(routeX).sub(sin.mul(routeY));
        FloatVector y = cos.mul(routeY).add(sin.mul(routeX));
        fromArray(FLOATS, next, State.FACING_X * stride + i)
                .blend(x.blend(0f, x.abs().lt(KernelMath.NEGLIGIBLE)), turns)
                .intoArray(next, State.FACING_X * stride + i);
        fromArray(FLOATS, next, State.FACING_Y * stride + i)
                .blend(y.blend(0f, y.abs().lt(KernelMath.NEGLIGIBLE)), turns)
                .intoArray(next, State.FACING_Y * stride + i);
    }

    private void growImpatient(int i) {
        FloatVector pace = fromArray(FLOATS, work, Work.PACE * stride + i);
        FloatVector could = fromArray(FLOATS, own, QUEUE_GAP)
                .sub(fromArray(FLOATS, work, Work.STANDOFF * stride + i))
                .mul(fromArray(FLOATS, work, Work.PER_GAP * stride + i))
                .min(fromArray(FLOATS, work, Work.WANTED * stride + i))
                .mul(pace);
        FloatVector progress = fromArray(FLOATS, state, State.VX * stride + i)
                .mul(fromArray(FLOATS, work, Work.ROUTE_X * stride + i))
                .add(fromArray(FLOATS, state, State.VY * stride + i)
                        .mul(fromArray(FLOATS, work, Work.ROUTE_Y * stride + i)));
        VectorMask<Float> held = pace.mul(Walk.FREE_TO_GO).lt(could).and(progress.lt(could.mul(Walk.HELD_SHARE)));
        VectorMask<Float> yields = fromArray(FLOATS, work, Work.MARGIN * stride + i)
                .neg()
                .lt(fromArray(FLOATS, state, State.RADIUS * stride + i).mul(DesiredSpeed.MOST_SQUEEZE));
        FloatVector change = FloatVector.broadcast(FLOATS, -constants[Constants.DT])
                .blend(0f, held)
                .blend(constants[Constants.DT], held.and(yields));
        fromArray(FLOATS, state, State.IMPATIENCE * stride + i)
                .add(change)
                .max(0f)
                .blend(
                        0f,
                        IntVector.fromArray(INTS, near, Neighbours.TARGET * stride + i)
                                .eq(Neighbours.STANDING)
                                .cast(FLOATS))
                .intoArray(next, State.IMPATIENCE * stride + i);
    }
}
