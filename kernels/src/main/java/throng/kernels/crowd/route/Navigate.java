package throng.kernels.crowd.route;

import throng.kernels.KernelMath;
import throng.kernels.Scratch;
import throng.kernels.crowd.AgentKernel;
import throng.kernels.crowd.AgentTraits;
import throng.kernels.crowd.Constants;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.IntState;
import throng.kernels.crowd.Neighbours;
import throng.kernels.crowd.RouteLayout;
import throng.kernels.crowd.State;
import throng.kernels.crowd.StepParameters;
import throng.kernels.crowd.Work;

/**
 * For each person with a link: the direction in which their route starts, how far the link is, and the share of their
 * speed that they make there. The direction is found again several times a second, and carried in between.
 */
public record Navigate(CrowdBuffers b) implements AgentKernel {
    /** In seconds: the time between two bearings for somebody who walks, and how much longer it is in a queue. */
    private static final float BEARING_TIME = 0.14f;

    private static final int RARER = 3;
    private static final float SLOW = 0.25f;

    public static void apply(
            int i,
            int[] run,
            float[] constants,
            float[] state,
            int[] tags,
            float[] traits,
            int[] plans,
            int[] mesh,
            float[] points,
            int[] fields,
            float[] costs,
            float[] shapes,
            int[] near,
            int[] nextTags,
            float[] next,
            float[] work,
            @Scratch("Funnel.SIZE") float[] funnel) {
        int stride = run[StepParameters.STRIDE];
        int id = tags[IntState.ID * stride + i];
        int link = nextTags[IntState.LINK * stride + i];
        int triangle = tags[IntState.TRIANGLE * stride + i];
        if (HeldBearing.holds(i, run, constants, state, tags, nextTags) > 0) {
            HeldBearing.follow(i, stride, constants, state, next, work);
        } else {
            work[Work.PACE * stride + i] = 1f;
            work[Work.STANDOFF * stride + i] = 0f;
            work[Work.CLOSING_UP * stride + i] = 1f;
            work[Work.YIELDING * stride + i] = 0f;
            float range = 0f;
            if (link == NavMesh.NO_LINK) {
                work[Work.ROUTE_X * stride + i] = traits[id * AgentTraits.SIZE + AgentTraits.HEADING_X];
                work[Work.ROUTE_Y * stride + i] = traits[id * AgentTraits.SIZE + AgentTraits.HEADING_Y];
                work[Work.ROUTE_COST * stride + i] = 0f;
            } else {
                // A new link, or the turn of this person. It is one comparison, since TornadoVM miscompiles an "or".
                int change = link - tags[IntState.LINK * stride + i];
                if (Math.max(Math.max(change, -change), 1 - stepsToBearing(i, stride, id, run, constants, state)) > 0) {
                    takeBearing(
                            i, link, run, constants, state, tags, plans, mesh, points, fields, costs, shapes, near,
                            nextTags, next, funnel);
                    range = HeldBearing.range(i, link, run, mesh, costs, near, next, funnel);
                    float free = traits[id * AgentTraits.SIZE + AgentTraits.SPEED]
                            * SlopeFactor.of(
                                    id,
                                    triangle,
                                    next[State.ROUTE_X * stride + i],
                                    next[State.ROUTE_Y * stride + i],
                                    run,
                                    mesh,
                                    shapes);
                    StreamWidth.widen(i, stride, free, constants, state, near, work, next);
                } else {
                    shortenWay(i, stride, constants, state, next);
                }
                work[Work.ROUTE_X * stride + i] = next[State.ROUTE_X * stride + i];
                work[Work.ROUTE_Y * stride + i] = next[State.ROUTE_Y * stride + i];
                work[Work.ROUTE_COST * stride + i] = next[State.WAY * stride + i];
                int record = NavMesh.link(link, run);
                if (mesh[record + NavMesh.TO] == NavMesh.NO_REGION) {
                    Settling.steer(i, run, constants, state, tags, plans, shapes, near, nextTags, work);
                } else {
                    GateQueue.approach(i, link, run, constants, state, tags, plans, mesh, points, costs, next, work);
                }
            }
            work[Work.PACE * stride + i] *= SlopeFactor.of(
                    id, triangle, work[Work.ROUTE_X * stride + i], work[Work.ROUTE_Y * stride + i], run, mesh, shapes);
            work[Work.CLOSING_UP * stride + i] *=
                    shapes[RouteLayout.stair(NavMesh.slopeOf(triangle, mesh)) + RouteLayout.FOLLOWING];
            HeldBearing.remember(i, range, run, work, next);
        }
    }

    /** 0 in the steps in which a person takes a new bearing: when its range is used up, or else in their turn. */
    static int stepsToBearing(int i, int stride, int id, int[] run, float[] constants, float[] state) {
        float vx = state[State.VX * stride + i];
        float vy = state[State.VY * stride + i];
        int period = Math.max(1, (int) (BEARING_TIME * constants[Constants.INVERSE_DT]));
        period *= vx * vx + vy * vy < SLOW * SLOW ? RARER : 1;
        int byTurn = state[State.BEARING_RANGE * stride + i] < 0f ? 0 : 1;
        return byTurn * ((run[StepParameters.STEP] + id) % period);
    }

    /** Takes the last move off the way to the link. */
    static void shortenWay(int i, int stride, float[] constants, float[] state, float[] next) {
        next[State.WAY * stride + i] = state[State.WAY * stride + i]
                - (state[State.VX * stride + i] * state[State.ROUTE_X * stride + i]
                                + state[State.VY * stride + i] * state[State.ROUTE_Y * stride + i])
                        * constants[Constants.DT];
    }

    private static void takeBearing(
            int i,
            int link,
            int[] run,
            float[] constants,
            float[] state,
            int[] tags,
            int[] plans,
            int[] mesh,
            float[] points,
            int[] fields,
            float[] costs,
            float[] shapes,
            int[] near,
            int[] nextTags,
            float[] next,
            float[] funnel) {
        int stride = run[StepParameters.STRIDE];
        float x = state[State.X * stride + i];
        float y = state[State.Y * stride + i];
        int triangle = tags[IntState.TRIANGLE * stride + i];
        int record = NavMesh.link(link, run);
        // A landing is too small to show a stream's width, so on stairs those of the flights before and after count
        // too.
        int onStairs = mesh[NavMesh.regionRecordOf(triangle, run, mesh) + NavMesh.BY_FLIGHTS];
        StreamWidth.measure(
                i, stride, link, onStairs * (nextTags[IntState.GOAL * stride + i] + 2) - 2, state, tags, near, next);
        funnel[Funnel.LEFT_WIDTH] = StreamWidth.toKeep(State.LEFT_WIDTH, i, stride, constants, state, next);
        funnel[Funnel.RIGHT_WIDTH] = StreamWidth.toKeep(State.RIGHT_WIDTH, i, stride, constants, state, next);
        funnel[Funnel.CLEARANCE] = constants[Constants.CLEARANCE]
                + Math.max(0f, BodyWidth.wallRadius(state[State.RADIUS * stride + i]) - BodyWidth.USUAL_WALL_RADIUS);
        int narrows = Math.min(mesh[record + NavMesh.TO] + 1, 1 - mesh[record + NavMesh.SOFT]);
        funnel[Funnel.GATE_WIDTH] = narrows > 0 ? NavMesh.length(mesh[record + NavMesh.EDGE], points) : Funnel.NO_WAY;
        int onward = RouteCosts.onward(nextTags[IntState.GOAL * stride + i], link, run);
        LinkChoice.aim(x, y, mesh[record + NavMesh.EDGE], onward, points, costs, funnel);
        Funnel.find(x, y, triangle, link, 1, run, mesh, points, fields, funnel);
        next[State.WAY * stride + i] = funnel[Funnel.DISTANCE];
        next[State.ROUTE_X * stride + i] = KernelMath.flush(funnel[Funnel.DIRECTION_X]);
        next[State.ROUTE_Y * stride + i] = KernelMath.flush(funnel[Funnel.DIRECTION_Y]);

        // The outline of a hazard that is still to come bends nobody's way to a target in sight.
        if (Math.min(mesh[record + NavMesh.SOFT], run[StepParameters.HAZARDS]) > 0) {
            int target = RouteLayout.target(near[Neighbours.TARGET * stride + i]);
            int e = Segments.nearestOf(
                    x,
                    y,
                    plans[target + RouteLayout.OUTLINE] + Segments.SIZE,
                    plans[target + RouteLayout.OUTLINE_END],
                    shapes);
            float t = Segments.nearest(x, y, shapes[e], shapes[e + 1], shapes[e + 2], shapes[e + 3]);
            float dx = shapes[e] + t * (shapes[e + 2] - shapes[e]) - x;
            float dy = shapes[e + 1] + t * (shapes[e + 3] - shapes[e + 1]) - y;
            float distance = KernelMath.length(dx, dy);
            int otherLevel = plans[target + RouteLayout.LEVEL] - IntState.level(i, run, tags);
            if (Math.min(
                            distance - 1f,
                            -otherLevel * otherLevel
                                    + NavMesh.isClear(
                                            triangle, x, y, x + dx, y + dy, 1, run, mesh, points, costs, plans))
                    > 0f) {
                next[State.ROUTE_X * stride + i] = KernelMath.flush(dx / distance);
                next[State.ROUTE_Y * stride + i] = KernelMath.flush(dy / distance);
            }
        }
    }

    @Override
    public boolean vectorised() {
        return b.run()[StepParameters.LONG_STEPS] > 0;
    }

    @Override
    public Worker fast() {
        Worker shortcut = new NavigateShortcut(b, portable());
        return vectorised() ? new HeldBearingSimd(b, shortcut) : shortcut;
    }
}
