package throng.kernels.crowd.motion;

import throng.kernels.KernelMath;
import throng.kernels.Scratch;
import throng.kernels.crowd.AgentKernel;
import throng.kernels.crowd.Constants;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.Neighbours;
import throng.kernels.crowd.Sleeping;
import throng.kernels.crowd.State;
import throng.kernels.crowd.StepParameters;
import throng.kernels.crowd.Work;

/**
 * For each person who is going somewhere: replaces the wish of {@link Steer} by that of a walker. Their speed is the gap
 * ahead over a time gap, and they turn toward whichever of a few directions promises the most progress. Only those who
 * come first in the order of a stream are followed, so two people never wait for each other. Whoever is held up by
 * anybody else grows impatient. Directions are relative to the route, with y to the left.
 */
public record Walk(CrowdBuffers b) implements AgentKernel {
    /** The directions tried, and the cosine and sine of the 22° between them. */
    static final int DIRECTIONS = 9;

    static final float FAN_COS = 0.92718f;
    static final float FAN_SIN = 0.37461f;

    /** In metres a second: the shuffle that closes the last gap. */
    static final float CREEP = 0.06f;

    /** The shuffle ends once bodies press this many metres into each other, and is this fast for each metre before that. */
    static final float TOUCH = 0.03f;

    static final float PER_TOUCH = 2f;

    /** What a step sideways is worth, as a share of one straight on. */
    static final float SIDESTEP = 0.08f;

    /** In metres a second: at this recent speed, a step to the side costs nothing. */
    static final float FLOWING = 1.2f;

    /** The recent speed is taken as on level ground, by a pace of at least this. */
    static final float LEAST_PACE = 0.3f;

    /** Somebody is held up who could go faster than this many metres a second, and makes less than a share of that. */
    static final float FREE_TO_GO = 0.25f;

    static final float HELD_SHARE = 0.25f;

    public static void apply(
            int i,
            int[] run,
            float[] constants,
            float[] state,
            int[] tags,
            int[] near,
            float[] work,
            float[] next,
            @Scratch("Perception.SIZE") float[] view) {
        int stride = run[StepParameters.STRIDE];
        next[State.IMPATIENCE * stride + i] = 0f;
        if (Sleeping.isAsleep(i, run, constants, state, tags) > 0) {
            next[State.FACING_X * stride + i] = state[State.FACING_X * stride + i];
            next[State.FACING_Y * stride + i] = state[State.FACING_Y * stride + i];
        } else if (near[Neighbours.TARGET * stride + i] != Neighbours.STANDING) {
            Perception.survey(i, stride, constants, state, near, work, view);
            int walls = near[Neighbours.WALLS * stride + i];
            turn(i, stride, constants, state, work, walls, view);
            float x = view[Perception.TURNED_X];
            float y = view[Perception.TURNED_Y];
            Perception.look(1f, 0f, view);
            float queueGap = view[Perception.QUEUE_GAP];
            float straightOn = view[Perception.GAP];
            Perception.look(x, y, view);
            finish(
                    i,
                    stride,
                    constants,
                    state,
                    work,
                    next,
                    x,
                    y,
                    queueGap,
                    straightOn,
                    view[Perception.GAP],
                    view[Perception.QUEUE_GAP],
                    Perception.wallSpeed(x, y, walls, view),
                    view[Perception.DRIFT_X],
                    view[Perception.DRIFT_Y]);
        }
    }

    /** The speed along the route in the last step. */
    static float progress(int i, int stride, float[] state, float[] work) {
        return state[State.VX * stride + i] * work[Work.ROUTE_X * stride + i]
                + state[State.VY * stride + i] * work[Work.ROUTE_Y * stride + i];
    }

    /** Finds the best direction, and leaves in the view the one that the person faces after turning toward it. */
    private static void turn(
            int i, int stride, float[] constants, float[] state, float[] work, int walls, float[] view) {
        float routeX = work[Work.ROUTE_X * stride + i];
        float routeY = work[Work.ROUTE_Y * stride + i];
        float facingX = state[State.FACING_X * stride + i] * routeX + state[State.FACING_Y * stride + i] * routeY;
        float facingY = state[State.FACING_Y * stride + i] * routeX - state[State.FACING_X * stride + i] * routeY;
        float bestScore = -Float.MAX_VALUE;
        float bestX = 1f;
        float bestY = 0f;
        float cos = 1f;
        float sin = 0f;
        // In a queue, a step to the side has to pay for itself, or the edge of the queue would never stand still.
        float queueing = KernelMath.clamp(
                FLOWING - state[State.RECENT_SPEED * stride + i] / Math.max(work[Work.PACE * stride + i], LEAST_PACE),
                0f,
                1f);
        float sideCost = constants[Constants.SIDE_COST] * (1f - view[Perception.ONCOMING]) * queueing;
        // With nobody about, the route itself is best.
        int directions = view[Perception.RELEVANT] > 0f ? DIRECTIONS : 0;
        for (int d = 0; d < directions; d++) {
            if ((d & 1) == 1) {
                float turned = cos * FAN_COS - sin * FAN_SIN;
                sin = sin * FAN_COS + cos * FAN_SIN;
                cos = turned;
            }
            float side = (d & 1) == 1 ? -sin : sin;
            Perception.look(cos, side, view);
            float speed = Math.min(
                    Math.min(work[Work.WANTED * stride + i], view[Perception.GAP] * work[Work.PER_GAP * stride + i]),
                    Perception.wallSpeed(cos, side, walls, view));
            float score = speed * (cos + SIDESTEP - sideCost * Math.abs(side))
                    + constants[Constants.INERTIA] * (cos * facingX + side * facingY)
                    + constants[Constants.FORESIGHT] * view[Perception.OUTLOOK]
                    - constants[Constants.KEEP_RIGHT] * view[Perception.ONCOMING] * side;
            bestX = score > bestScore ? cos : bestX;
            bestY = score > bestScore ? side : bestY;
            bestScore = Math.max(bestScore, score);
        }

        // Somebody who faces the wrong way altogether turns on the spot.
        float turn = bestX * facingX + bestY * facingY < 0f ? 1f : constants[Constants.TURN_SHARE];
        float x = facingX + (bestX - facingX) * turn;
        float y = facingY + (bestY - facingY) * turn;
        float inverse = 1f / Math.max(KernelMath.length(x, y), KernelMath.NEGLIGIBLE);
        view[Perception.TURNED_X] = x * inverse;
        view[Perception.TURNED_Y] = y * inverse;
    }

    /** Sets the wish, the facing and the impatience of somebody who has turned to (x, y) and sees these gaps. */
    private static void finish(
            int i,
            int stride,
            float[] constants,
            float[] state,
            float[] work,
            float[] next,
            float x,
            float y,
            float queueGap,
            float straightOn,
            float gap,
            float turnedQueueGap,
            float wallSpeed,
            float driftX,
            float driftY) {
        float routeX = work[Work.ROUTE_X * stride + i];
        float routeY = work[Work.ROUTE_Y * stride + i];
        float pace = work[Work.PACE * stride + i];
        float wanted = work[Work.WANTED * stride + i];
        float perGap = work[Work.PER_GAP * stride + i];
        float calm = 1f - next[State.PANIC * stride + i];
        // A gap beside somebody is worth only what the walls allow, or sliding along them would beat the queue.
        float standoff = work[Work.STANDOFF * stride + i];
        float possible = Math.min(gap * perGap, Math.max(straightOn * perGap, wallSpeed));
        float creep = standoff > 0f ? 0f : KernelMath.clamp((turnedQueueGap + TOUCH) * PER_TOUCH, 0f, CREEP);
        float speed = Math.min(wanted, Math.max(creep, possible - standoff * perGap)) * pace;
        float wishX = x * speed + calm * driftX;
        float wishY = y * speed + calm * (driftY + work[Work.GROUP_PULL * stride + i]);
        work[Work.WISH_X * stride + i] = wishX * routeX - wishY * routeY;
        work[Work.WISH_Y * stride + i] = wishX * routeY + wishY * routeX;
        if (pace > 0f) {
            next[State.FACING_X * stride + i] = KernelMath.flush(x * routeX - y * routeY);
            next[State.FACING_Y * stride + i] = KernelMath.flush(x * routeY + y * routeX);
        }

        float could = Math.min(wanted, (queueGap - standoff) * perGap) * pace;
        float held = Math.min(could - FREE_TO_GO * pace, HELD_SHARE * could - progress(i, stride, state, work));
        float rise = -work[Work.MARGIN * stride + i] < DesiredSpeed.MOST_SQUEEZE * state[State.RADIUS * stride + i]
                ? constants[Constants.DT]
                : 0f;
        next[State.IMPATIENCE * stride + i] =
                Math.max(0f, state[State.IMPATIENCE * stride + i] + (held > 0f ? rise : -constants[Constants.DT]));
    }

    @Override
    public int grain() {
        return 64;
    }

    @Override
    public boolean vectorised() {
        return true;
    }

    @Override
    public Worker fast() {
        return new WalkSimd(b, portable());
    }
}
