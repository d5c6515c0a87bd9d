package throng.kernels.crowd.route;

import throng.kernels.CounterRandom;
import throng.kernels.KernelMath;
import throng.kernels.Scratch;
import throng.kernels.crowd.AgentKernel;
import throng.kernels.crowd.AgentTraits;
import throng.kernels.crowd.Constants;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.History;
import throng.kernels.crowd.IntState;
import throng.kernels.crowd.Neighbours;
import throng.kernels.crowd.RouteLayout;
import throng.kernels.crowd.Sleeping;
import throng.kernels.crowd.State;
import throng.kernels.crowd.StepParameters;

/**
 * For each person: their goal now, and the link that they take toward it. Panic ends every delay and stay, and where
 * there are exits it makes those the goal. A group takes the link of its first member.
 */
public record ChooseRoute(CrowdBuffers b) implements AgentKernel {
    /**
     * In seconds: the mean time between two thoughts about the route, and the time that a change is kept at least. With
     * long steps, the first doubles for somebody who waits.
     */
    private static final float RETHINK = 3f;

    private static final float COMMITMENT = 12f;
    private static final int TIME_PURPOSE = 102;

    /** In metres, and as a cosine: somebody this near, and this much in the new direction, is in the way of a change. */
    private static final float HEMMED_IN = 0.8f;

    private static final float IN_THE_WAY = 0.75f;

    /** In metres a second: somebody slower than this stands in a queue. */
    private static final float QUEUEING = 0.5f;

    public static void apply(
            int i,
            int[] run,
            float[] state,
            int[] tags,
            float[] traits,
            int[] plans,
            int[] mesh,
            float[] points,
            int[] fields,
            float[] costs,
            float[] constants,
            float[] next,
            int[] nextTags,
            int[] near,
            @Scratch("Funnel.SIZE") float[] funnel) {
        int stride = run[StepParameters.STRIDE];
        int step = run[StepParameters.STEP];
        int id = tags[IntState.ID * stride + i];
        int me = RouteLayout.person(id, run);
        int goal = goal(i, me, run, tags, plans, next, nextTags);
        goal -= IntState.isRiding(i, run, tags) * (goal + 1);
        if (run[StepParameters.GROUPS] > 0) {
            plans[me + RouteLayout.PLACE] = i;
        }

        int link = NavMesh.NO_LINK;
        int target;
        if (goal >= 0) {
            link = link(
                    i, me, goal, run, constants, state, tags, near, plans, mesh, points, fields, costs, nextTags,
                    funnel);
            int reached = (int) costs[RouteCosts.onward(goal, link, run) + RouteCosts.TARGET];
            target = link == NavMesh.NO_LINK ? Neighbours.STANDING : reached;
        } else {
            int trait = id * AgentTraits.SIZE;
            float heading =
                    Math.abs(traits[trait + AgentTraits.HEADING_X]) + Math.abs(traits[trait + AgentTraits.HEADING_Y]);
            float started = Math.min(heading, step + 1 - nextTags[IntState.UNTIL * stride + i]);
            float calm = next[State.PANIC * stride + i] > 0f ? 0f : started;
            target = calm > 0f ? Neighbours.HEADING : Neighbours.STANDING;
        }
        nextTags[IntState.GOAL * stride + i] = goal;
        nextTags[IntState.LINK * stride + i] = link;
        nextTags[IntState.EXIT * stride + i] =
                Math.min(target + 1, run[StepParameters.EXITS] - target) > 0 ? target : History.NO_EXIT;
        near[Neighbours.TARGET * stride + i] = target;
        near[Neighbours.LINK * stride + i] = link;
    }

    /** Advances the journey, and returns the goal, or -1 for somebody who has none now. */
    private static int goal(int i, int me, int[] run, int[] tags, int[] plans, float[] next, int[] nextTags) {
        int stride = run[StepParameters.STRIDE];
        int frightened = next[State.PANIC * stride + i] > 0f ? 1 : 0;
        int flees = Math.min(frightened, run[StepParameters.EXITS]);
        int endLeg = plans[me + RouteLayout.END_LEG];
        int leg = Math.max(tags[IntState.LEG * stride + i], flees * endLeg);
        int until = (1 - frightened) * tags[IntState.UNTIL * stride + i];
        nextTags[IntState.LEG * stride + i] = leg;
        nextTags[IntState.UNTIL * stride + i] = until;

        // Somebody who stays, for a time or for good, keeps the waypoint of their last leg as their goal.
        int leaves = Math.max(flees, plans[me + RouteLayout.LEAVES]);
        int goesOn = Math.min(run[StepParameters.STEP] + 1 - until, Math.max(endLeg - leg, leaves));
        int current = goesOn > 0 ? leg : leg - RouteLayout.LEG_SIZE;
        int goal = -1;
        if (current >= endLeg) {
            goal = plans[me + RouteLayout.EXIT_GOAL];
        } else if (Math.min(current + 1 - plans[me + RouteLayout.FIRST_LEG], 1 - frightened) > 0) {
            goal = plans[current];
        }
        return goal;
    }

    private static int link(
            int i,
            int me,
            int goal,
            int[] run,
            float[] constants,
            float[] state,
            int[] tags,
            int[] near,
            int[] plans,
            int[] mesh,
            float[] points,
            int[] fields,
            float[] costs,
            int[] nextTags,
            float[] funnel) {
        int stride = run[StepParameters.STRIDE];
        int step = run[StepParameters.STEP];
        int id = tags[IntState.ID * stride + i];
        int triangle = tags[IntState.TRIANGLE * stride + i];
        int region = NavMesh.regionOf(triangle, mesh);
        int held = tags[IntState.GOAL * stride + i] == goal ? tags[IntState.LINK * stride + i] : NavMesh.NO_LINK;

        // Arrive negates the link of somebody who has passed it.
        int passed = Math.max(0, -held);
        int link = held < 0 ? (int) costs[RouteCosts.onward(goal, passed, run) + RouteCosts.NEXT_LINK] : held;
        link = mesh[NavMesh.link(link, run) + NavMesh.FROM] == region ? link : NavMesh.NO_LINK;

        int server = Math.max(0, tags[IntState.SERVER * stride + i]);
        int other = plans[RouteLayout.target(Math.max(0, server - 1)) + RouteLayout.LAST_IN_LINE] - id;
        int due =
                Math.min(step + 1 - tags[IntState.RETHINK * stride + i], 1 - Math.min(server, Math.max(other, -other)));
        due = Math.min(due, 1 - Sleeping.isAsleep(i, run, constants, state, tags));
        // Nobody turns round on a stair for a shorter queue.
        int reason =
                Math.min(due, 1 - mesh[NavMesh.region(region, run) + NavMesh.BY_FLIGHTS]) > 0 ? LinkChoice.ROUTINE : -1;
        reason = (int) costs[RouteCosts.NEWS] == step ? LinkChoice.NEWS : reason;
        reason = passed > 0 ? LinkChoice.PASSED : reason;
        reason = link == NavMesh.NO_LINK ? LinkChoice.FRESH : reason;

        int leader = RouteLayout.person(plans[me + RouteLayout.GROUP_FIRST], run);
        if (leader != me) {
            int theirs = plans[leader + RouteLayout.GROUP_LINK];
            int usable = costs[RouteCosts.onward(goal, theirs, run) + RouteCosts.REST] < Funnel.NO_WAY ? 1 : 0;
            int sameGoal =
                    plans[leader + RouteLayout.GROUP_GOAL] == goal / run[StepParameters.BODY_CLASSES] ? usable : 0;
            int follows = mesh[NavMesh.link(theirs, run) + NavMesh.FROM] == region ? sameGoal : 0;
            link = follows > 0 ? theirs : link;
            reason = Math.max(follows, reason + 1 - LinkChoice.ROUTINE) > 0 ? -1 : reason;
        }
        if (reason >= 0) {
            float x = state[State.X * stride + i];
            float y = state[State.Y * stride + i];
            int changes = reason == LinkChoice.ROUTINE ? tags[IntState.CHANGES * stride + i] : 0;
            int left = mesh[NavMesh.link(passed, run) + NavMesh.FROM];
            int behind = Math.min(reason == LinkChoice.PASSED ? 1 : 0, Math.max(left - region, region - left)) > 0
                    ? left
                    : -2;
            int chosen = LinkChoice.choose(
                    id, x, y, triangle, goal, link, reason, changes, behind, run, mesh, points, fields, costs, funnel);
            float pause =
                    RETHINK * (0.1f + 1.8f * CounterRandom.uniform(run[StepParameters.SEED], step, id, TIME_PURPOSE));
            pause *= 1 + Sleeping.isWaiting(i, run, constants, state, tags);
            if (Math.min(reason + 1 - LinkChoice.ROUTINE, Math.min(chosen, Math.max(chosen - link, link - chosen)))
                    > 0) {
                Funnel.find(x, y, triangle, chosen, 0, run, mesh, points, fields, funnel);
                // The last in line at a service point is at the edge of its queue wherever they stand.
                int blocked = Math.max(0, 1 - server) * inTheWay(i, stride, link, state, tags, near, funnel);
                chosen = blocked > 0 ? link : chosen;
                pause = blocked > 0 ? pause : COMMITMENT;
                changes += blocked > 0 ? 0 : 1;
            }
            link = chosen;
            nextTags[IntState.CHANGES * stride + i] = changes;
            nextTags[IntState.RETHINK * stride + i] = step + 1 + (int) (pause * constants[Constants.INVERSE_DT]);
        }
        return link;
    }

    /** Counts those of the same queue who stand where a change would lead. A queue is left from its edge only. */
    static int inTheWay(int i, int stride, int link, float[] state, int[] tags, int[] near, float[] funnel) {
        float speed = KernelMath.length(state[State.VX * stride + i], state[State.VY * stride + i]);
        float back = -(funnel[Funnel.DIRECTION_X] * state[State.ROUTE_X * stride + i]
                + funnel[Funnel.DIRECTION_Y] * state[State.ROUTE_Y * stride + i]);
        // In single file there is no way past those who follow, however far behind they are.
        float reach = back > 0.99f ? Funnel.NO_WAY : HEMMED_IN;
        int people = Math.max(QUEUEING - speed, back - 0.99f) > 0f ? near[Neighbours.COUNT * stride + i] : 0;
        int count = 0;
        for (int k = 0; k < people; k++) {
            int j = near[k * stride + i];
            float dx = state[State.X * stride + j] - state[State.X * stride + i];
            float dy = state[State.Y * stride + j] - state[State.Y * stride + i];
            float distance = KernelMath.length(dx, dy);
            float ahead = dx * funnel[Funnel.DIRECTION_X] + dy * funnel[Funnel.DIRECTION_Y] - IN_THE_WAY * distance;
            int ours = tags[IntState.LINK * stride + j] == link ? 1 : 0;
            count += Math.min(ahead, reach - distance) > 0f ? ours : 0;
        }
        return count;
    }

    @Override
    public Worker fast() {
        return new ChooseRouteShortcut(b, portable());
    }
}
