package throng.kernels.crowd.route;

import throng.kernels.KernelMath;
import throng.kernels.crowd.Constants;
import throng.kernels.crowd.IntState;
import throng.kernels.crowd.Neighbours;
import throng.kernels.crowd.Sleeping;
import throng.kernels.crowd.State;
import throng.kernels.crowd.StepParameters;
import throng.kernels.crowd.Work;

/**
 * With long steps, what {@link Navigate} has found holds for a share of the way to the next corner, over which the
 * direction hardly changes. Near a door, a target or a gate that narrows the stream, nothing is held.
 */
final class HeldBearing {
    /** The range is this share of the way to the next corner, within two limits in metres. */
    private static final float SHARE = 0.06f;

    private static final float SHORTEST = 0.15f;
    private static final float LONGEST = 1f;
    /** In metres a second: the range also shrinks for somebody who stands. */
    static final float AGEING = 0.04f;

    /** A stream this many times as wide as its gate will soon close up, and only new bearings measure its width. */
    private static final float NARROWING = 1.5f;

    private HeldBearing() {}

    /** Positive for somebody who keeps their link, and has some range left or sleeps. */
    static int holds(int i, int[] run, float[] constants, float[] state, int[] tags, int[] nextTags) {
        int stride = run[StepParameters.STRIDE];
        int link = tags[IntState.LINK * stride + i];
        int change = nextTags[IntState.LINK * stride + i] - link;
        int inRange = state[State.BEARING_RANGE * stride + i] > 0f ? 1 : 0;
        int excused = Math.max(inRange, Sleeping.isAsleep(i, run, constants, state, tags));
        return Math.min(Math.min(link, excused), 1 - Math.max(change, -change));
    }

    /** Hands on what is held, and takes the last move off the range. That never comes to exactly 0, which means none. */
    static void follow(int i, int stride, float[] constants, float[] state, float[] next, float[] work) {
        Navigate.shortenWay(i, stride, constants, state, next);
        float speed = KernelMath.length(state[State.VX * stride + i], state[State.VY * stride + i]);
        float range = state[State.BEARING_RANGE * stride + i] - (speed + AGEING) * constants[Constants.DT];
        next[State.BEARING_RANGE * stride + i] = range > KernelMath.NEGLIGIBLE ? range : -1f;
        work[Work.ROUTE_X * stride + i] = state[State.ROUTE_X * stride + i];
        work[Work.ROUTE_Y * stride + i] = state[State.ROUTE_Y * stride + i];
        work[Work.ROUTE_COST * stride + i] = next[State.WAY * stride + i] + state[State.HELD_COST * stride + i];
        work[Work.PACE * stride + i] = state[State.HELD_PACE * stride + i];
        work[Work.CLOSING_UP * stride + i] = state[State.HELD_CLOSING_UP * stride + i];
        work[Work.YIELDING * stride + i] = state[State.HELD_YIELDING * stride + i];
        work[Work.STANDOFF * stride + i] = 0f;
    }

    /** The range of the bearing that is in the funnel's scratch. */
    static float range(
            int i, int link, int[] run, int[] mesh, float[] costs, int[] near, float[] next, float[] funnel) {
        int stride = run[StepParameters.STRIDE];
        int record = NavMesh.link(link, run);
        int toTarget = -mesh[record + NavMesh.TO];
        float narrowing = next[State.LEFT_WIDTH * stride + i]
                + next[State.RIGHT_WIDTH * stride + i]
                - NARROWING * funnel[Funnel.GATE_WIDTH];
        float opposed = costs[RouteCosts.queue(link, run) + RouteCosts.RIGHT_OF_WAY];
        float eventful = Math.max(Math.max(narrowing, opposed), Math.max(toTarget, mesh[record + NavMesh.DOOR] + 1));
        float close = Math.min(eventful, GateQueue.AISLE_LENGTH + LONGEST - funnel[Funnel.DISTANCE]);
        // Those who make for a waypoint keep their distance all the way.
        int toWaypoint = Math.min(toTarget, near[Neighbours.TARGET * stride + i] + 1 - run[StepParameters.EXITS]);
        float range = KernelMath.clamp(SHARE * funnel[Funnel.FIRST_STRETCH], SHORTEST, LONGEST);
        return Math.max(close, toWaypoint) > 0f ? 0f : range;
    }

    static void remember(int i, float range, int[] run, float[] work, float[] next) {
        int stride = run[StepParameters.STRIDE];
        if (run[StepParameters.LONG_STEPS] > 0) {
            next[State.BEARING_RANGE * stride + i] = range;
            next[State.HELD_COST * stride + i] = work[Work.ROUTE_COST * stride + i] - next[State.WAY * stride + i];
            next[State.HELD_PACE * stride + i] = work[Work.PACE * stride + i];
            next[State.HELD_CLOSING_UP * stride + i] = work[Work.CLOSING_UP * stride + i];
            next[State.HELD_YIELDING * stride + i] = work[Work.YIELDING * stride + i];
        }
    }
}
