package throng.kernels.crowd.route;

import throng.kernels.KernelMath;
import throng.kernels.SquareRoot;
import throng.kernels.crowd.Constants;
import throng.kernels.crowd.IntState;
import throng.kernels.crowd.RouteLayout;
import throng.kernels.crowd.State;
import throng.kernels.crowd.StepParameters;
import throng.kernels.crowd.Work;

/**
 * How people behave just before a gate: in which order they go, how they close up where their stream narrows, where they
 * stop for a door, and how they keep an aisle free for those who come the other way.
 */
final class GateQueue {
    /** In metres: the order is by the distance to the gate less this much of each end, or those along the wall would win. */
    static final float POST = 0.4f;

    /** In metres: those who wait at a door stop this far before it. */
    private static final float STOP_LINE = 0.4f;

    /** In metres from the gate: where people begin to turn their shoulders. They have done so a metre further on. */
    private static final float SHOULDERS = 2f;

    /** People close up where their stream is more than this many times as wide as the gate. */
    private static final float LEAST_NARROWING = 1.8f;

    /** In metres from the gate: they do so from its forecourt's edge, and take their usual gap again on its threshold. */
    static final float FORECOURT = 3.5f;

    private static final float THRESHOLD = 0.55f;

    /** In metres: the aisle's length, and how much wider than the gate it is on each side. */
    static final float AISLE_LENGTH = 8f;

    private static final float AISLE_MARGIN = 0.4f;

    /** The sine of the angle at which people leave the aisle, for each metre that they are within it. */
    private static final float AISLE_STIFFNESS = 4f;

    /** In metres from the gate: where those whose turn it is step into the aisle, and where it is too late to yield. */
    private static final float MOUTH = 2.2f;

    private static final float COMMITTED = 0.6f;

    /** The share of their speed at which people step out of the aisle. */
    private static final float MAKING_WAY = 0.4f;

    private GateQueue() {}

    static void approach(
            int i,
            int link,
            int[] run,
            float[] constants,
            float[] state,
            int[] tags,
            int[] plans,
            int[] mesh,
            float[] points,
            float[] costs,
            float[] next,
            float[] work) {
        int stride = run[StepParameters.STRIDE];
        int record = NavMesh.link(link, run);
        int h = mesh[record + NavMesh.EDGE];
        float way = next[State.WAY * stride + i];
        float length = NavMesh.length(h, points);
        // The gate's frame: to the left from its middle, and back from its line.
        float leftX = (NavMesh.x(h + 1, points) - NavMesh.x(h, points)) / length;
        float leftY = (NavMesh.y(h + 1, points) - NavMesh.y(h, points)) / length;
        float dx = state[State.X * stride + i] - NavMesh.x(h, points);
        float dy = state[State.Y * stride + i] - NavMesh.y(h, points);
        float left = dx * leftX + dy * leftY - 0.5f * length;
        float back = dy * leftX - dx * leftY;
        float direct = KernelMath.length(back, Math.max(0f, Math.abs(left) - 0.5f * length));
        if (mesh[record + NavMesh.SOFT] == 0) {
            float toMiddle = KernelMath.length(back, Math.max(0f, Math.abs(left) - Math.max(0f, 0.5f * length - POST)));
            work[Work.ROUTE_COST * stride + i] += toMiddle - direct;

            closeUp(i, stride, way, length, constants, next, work);
        }

        int door = mesh[record + NavMesh.DOOR];
        float rightOfWay = rightOfWay(i, link, run, costs, next);
        if (Math.min(rightOfWay, Math.min(direct + 0.3f - way, AISLE_LENGTH - way)) > 0f) {
            float committed = COMMITTED * RouteLayout.letsPass(door, 0, run, plans);
            keepAisleFree(i, stride, rightOfWay, committed, left, back, 0.5f * length, leftX, leftY, work);
        }

        if (door >= 0) {
            int admitted = tags[IntState.SERVER * stride + i] == -1 - door ? 1 : 0;
            if (RouteLayout.letsPass(door, admitted, run, plans) == 0) {
                work[Work.PACE * stride + i] *= KernelMath.clamp(4f * (way - STOP_LINE), 0f, 1f);
            }
            // Who is admitted comes before all who are not.
            work[Work.ROUTE_COST * stride + i] -= admitted;
        }
    }

    /** How somebody turns their shoulders and closes up, this far from a gate of this length. */
    static void closeUp(int i, int stride, float way, float length, float[] constants, float[] next, float[] work) {
        work[Work.YIELDING * stride + i] = constants[Constants.SOFTNESS] * KernelMath.clamp(SHOULDERS - way, 0f, 1f);
        float narrowing =
                (next[State.LEFT_WIDTH * stride + i] + next[State.RIGHT_WIDTH * stride + i]) / length - LEAST_NARROWING;
        float before = Math.min(2f * (way - THRESHOLD), 0.5f * (FORECOURT - way));
        work[Work.CLOSING_UP * stride + i] = 1f
                + constants[Constants.CLOSE_UP]
                        * KernelMath.clamp(narrowing, 0f, 1f)
                        * KernelMath.clamp(before, 0f, 1f);
    }

    /** Nobody in panic waits for their turn. */
    static float rightOfWay(int i, int link, int[] run, float[] costs, float[] next) {
        float calm = next[State.PANIC * run[StepParameters.STRIDE] + i] > 0f ? 0f : 1f;
        return calm * costs[RouteCosts.queue(link, run) + RouteCosts.RIGHT_OF_WAY];
    }

    /** As at the door of a train, people wait on both sides of the way out, and go in from there in their turn. */
    private static void keepAisleFree(
            int i,
            int stride,
            float rightOfWay,
            float committed,
            float left,
            float back,
            float half,
            float leftX,
            float leftY,
            float[] work) {
        float side = left > 0f ? 1f : -1f;
        float beside = Math.abs(left) - half - AISLE_MARGIN;
        float mouth = rightOfWay == RouteCosts.GO ? MOUTH - back : Math.min(committed - back, half - Math.abs(left));
        if (mouth <= 0f) {
            float routeX = work[Work.ROUTE_X * stride + i];
            float routeY = work[Work.ROUTE_Y * stride + i];
            float outward = Math.max(
                    side * (routeX * leftX + routeY * leftY), KernelMath.clamp(-AISLE_STIFFNESS * beside, -1f, 1f));
            float forward = SquareRoot.sqrt(Math.max(0f, 1f - outward * outward));
            work[Work.ROUTE_X * stride + i] = KernelMath.flush(side * outward * leftX + forward * leftY);
            work[Work.ROUTE_Y * stride + i] = KernelMath.flush(side * outward * leftY - forward * leftX);
            work[Work.PACE * stride + i] = KernelMath.clamp(
                    4f * Math.max(back - 0.3f, Math.abs(beside) - 0.1f), 0f, beside < 0f ? MAKING_WAY : 1f);
        }
    }
}
