package throng.kernels.crowd.motion;

import throng.kernels.Real;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.Near;
import throng.kernels.crowd.PersonKernel;
import throng.kernels.crowd.Run;
import throng.kernels.crowd.State;
import throng.kernels.crowd.Tag;
import throng.kernels.crowd.Trait;
import throng.kernels.crowd.Tuning;
import throng.kernels.crowd.Work;

/**
 * For each person who is going somewhere: replaces the wish of {@link Steer} by that of a walker. Their speed is the gap
 * ahead over a time gap, and they turn toward whichever of a few directions promises the most progress. Only those who
 * come first in the order of a stream are followed, so two people never wait for each other. Whoever is held up by
 * anybody else loses patience, and turns their shoulders to squeeze past.
 */
public record Walk(CrowdBuffers b) implements PersonKernel {
    /** A walker brushes walls with their arms, so their centre comes this near. */
    public static final float WALL_RADIUS = 0.15f;

    /** Directions tried on either side of the route, and the cosine and sine of the 22° between them. */
    static final int FAN = 4;

    static final float FAN_COS = 0.92718f;
    static final float FAN_SIN = 0.37461f;

    /** In metres a second: the shuffle that goes on however small the gap. */
    static final float CREEP = 0.05f;

    /** What a step sideways is worth, as a share of one straight on. */
    static final float SIDESTEP = 0.08f;

    /** Somebody is held up who could go faster than this many metres a second, and makes less than a share of that. */
    static final float FREE_TO_GO = 0.25f;

    static final float HELD_SHARE = 0.25f;

    /** In metres a second: a rise in speed that is only the give and take of steady walking. */
    static final float UNSTEADY = 0.1f;

    /** A body yields up to this many of its radii. */
    static final float MOST_SQUEEZE = 1.8f;

    /** {@code view} has {@link Surroundings#SIZE} floats. */
    public static void apply(
            int i,
            int[] run,
            float[] tuning,
            float[] state,
            int[] tags,
            float[] traits,
            int[] plans,
            int[] history,
            int[] near,
            float[] work,
            float[] next,
            float[] view) {
        int stride = run[Run.STRIDE];
        next[State.IMPATIENCE * stride + i] = 0f;
        next[State.RECENT_SPEED * stride + i] = 0f;
        if (near[Near.TARGET * stride + i] != Near.STANDING) {
            int id = tags[Tag.ID * stride + i];
            float panic = next[State.PANIC * stride + i];
            float free = Math.max(traits[id * Trait.SIZE + Trait.SPEED], panic * tuning[Tuning.MAX_SPEED]);
            float radius = state[State.RADIUS * stride + i];
            float impatience = state[State.IMPATIENCE * stride + i];
            float squeeze = Real.clamp(
                    (impatience - tuning[Tuning.PATIENCE]) * tuning[Tuning.SQUEEZE], 0f, MOST_SQUEEZE * radius);
            Surroundings.survey(i, stride, tuning, state, near, work, squeeze, view);
            float wanted = free * Company.keepTogether(i, id, run, state, plans, history, near, work, view);
            float made = state[State.VX * stride + i] * work[Work.ROUTE_X * stride + i]
                    + state[State.VY * stride + i] * work[Work.ROUTE_Y * stride + i];
            // Coming out of a queue, people follow more closely for a while. That is why a door passes more than a
            // corridor.
            float recent = state[State.RECENT_SPEED * stride + i];
            float relief = Math.max(0f, made - recent - UNSTEADY);
            next[State.RECENT_SPEED * stride + i] = Real.flush(recent + (made - recent) * tuning[Tuning.MEMORY_SHARE]);
            float timeGap = tuning[Tuning.TIME_GAP] * (1f - panic) / (1f + tuning[Tuning.HURRY] * relief);
            stride(i, stride, tuning, state, near, work, next, view, wanted, 1f / Math.max(timeGap, 0.01f), 1f - panic);

            float could = Math.min(wanted, view[Surroundings.QUEUE_GAP] / Math.max(timeGap, 0.01f))
                    * work[Work.PACE * stride + i];
            float rise = squeeze < MOST_SQUEEZE * radius ? tuning[Tuning.DT] : 0f;
            float change = Math.min(could - FREE_TO_GO * work[Work.PACE * stride + i], HELD_SHARE * could - made) > 0f
                    ? rise
                    : -tuning[Tuning.DT];
            next[State.IMPATIENCE * stride + i] = Math.max(0f, impatience + change);
            work[Work.SPEED_LIMIT * stride + i] = Math.max(Real.flush(free), tuning[Tuning.LEAST_LIMIT]);
            work[Work.MARGIN * stride + i] = -squeeze;
            work[Work.WALL_RADIUS * stride + i] = Math.min(radius, WALL_RADIUS);
        }
    }

    /** Picks a direction, turns toward it and sets the wish. Directions are relative to the route, with y to the left. */
    private static void stride(
            int i,
            int stride,
            float[] tuning,
            float[] state,
            int[] near,
            float[] work,
            float[] next,
            float[] view,
            float wanted,
            float perGap,
            float calm) {
        float routeX = work[Work.ROUTE_X * stride + i];
        float routeY = work[Work.ROUTE_Y * stride + i];
        float facingX = state[State.FACING_X * stride + i] * routeX + state[State.FACING_Y * stride + i] * routeY;
        float facingY = state[State.FACING_Y * stride + i] * routeX - state[State.FACING_X * stride + i] * routeY;
        int walls = near[Near.WALLS * stride + i];
        float bestScore = -Float.MAX_VALUE;
        float bestX = 1f;
        float bestY = 0f;
        float cos = 1f;
        float sin = 0f;
        // With nobody about, the route itself is best.
        int directions = view[Surroundings.RELEVANT] > 0f ? 2 * FAN + 1 : 0;
        for (int d = 0; d < directions; d++) {
            if ((d & 1) == 1) {
                float turned = cos * FAN_COS - sin * FAN_SIN;
                sin = sin * FAN_COS + cos * FAN_SIN;
                cos = turned;
            }
            float side = (d & 1) == 1 ? -sin : sin;
            Surroundings.look(cos, side, view);
            float speed = Math.min(
                    Math.min(wanted, view[Surroundings.GAP] * perGap), Surroundings.wallSpeed(cos, side, walls, view));
            float score = speed * (cos + SIDESTEP)
                    + tuning[Tuning.INERTIA] * (cos * facingX + side * facingY)
                    + tuning[Tuning.FORESIGHT] * view[Surroundings.OUTLOOK]
                    - tuning[Tuning.KEEP_RIGHT] * view[Surroundings.ONCOMING] * side;
            bestX = score > bestScore ? cos : bestX;
            bestY = score > bestScore ? side : bestY;
            bestScore = Math.max(bestScore, score);
        }

        // Somebody who faces the wrong way altogether turns on the spot.
        float turn = bestX * facingX + bestY * facingY < 0f ? 1f : tuning[Tuning.TURN_SHARE];
        float x = facingX + (bestX - facingX) * turn;
        float y = facingY + (bestY - facingY) * turn;
        float inverse = 1f / Math.max(Real.length(x, y), Real.NEGLIGIBLE);
        x *= inverse;
        y *= inverse;
        Surroundings.look(1f, 0f, view);
        float queueGap = view[Surroundings.QUEUE_GAP];
        float straightOn = view[Surroundings.GAP] * perGap;
        Surroundings.look(x, y, view);
        view[Surroundings.QUEUE_GAP] = queueGap;
        // A gap beside somebody is worth only what the walls allow, or sliding along them would beat the queue.
        float possible = Math.min(
                view[Surroundings.GAP] * perGap, Math.max(straightOn, Surroundings.wallSpeed(x, y, walls, view)));
        float speed = Math.min(wanted, Math.max(CREEP, possible)) * work[Work.PACE * stride + i];
        float wishX = x * speed + calm * view[Surroundings.DRIFT_X];
        float wishY = y * speed + calm * view[Surroundings.DRIFT_Y];
        work[Work.WISH_X * stride + i] = wishX * routeX - wishY * routeY;
        work[Work.WISH_Y * stride + i] = wishX * routeY + wishY * routeX;
        if (work[Work.PACE * stride + i] > 0f) {
            next[State.FACING_X * stride + i] = Real.flush(x * routeX - y * routeY);
            next[State.FACING_Y * stride + i] = Real.flush(x * routeY + y * routeX);
        }
    }

    @Override
    public int grain() {
        return 64;
    }

    @Override
    public Worker portable() {
        float[] view = new float[Surroundings.SIZE];
        return (from, to) -> {
            for (int i = from; i < to; i++) {
                apply(
                        i,
                        b.run(),
                        b.tuning(),
                        b.state(),
                        b.tags(),
                        b.traits(),
                        b.routes().plans(),
                        b.history(),
                        b.near(),
                        b.work(),
                        b.next(),
                        view);
            }
        };
    }
}
