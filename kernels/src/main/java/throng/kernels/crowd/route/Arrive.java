package throng.kernels.crowd.route;

import throng.kernels.crowd.AgentKernel;
import throng.kernels.crowd.CellGrid;
import throng.kernels.crowd.Constants;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.History;
import throng.kernels.crowd.IntState;
import throng.kernels.crowd.Neighbours;
import throng.kernels.crowd.RouteLayout;
import throng.kernels.crowd.State;
import throng.kernels.crowd.StepParameters;

/**
 * For each person after their move: finds their triangle, keeps them from passing a door that they may not, and notes
 * the link that they have passed. Within their target a stay begins, or they leave, or they join the queue of a
 * service point, which {@link Serve} works through.
 */
public record Arrive(CrowdBuffers b) implements AgentKernel {
    /** In metres: somebody this near a capped door has arrived at it, and keeps their place up to the other distance. */
    private static final float AT_DOOR = 0.55f;

    static final float STILL_AT_DOOR = 1.2f;

    /** The steps for which somebody without a route keeps their place at a door without trying to pass it. */
    private static final int UNROUTED_STEPS = 300;

    /** The most triangles that one move is followed through. */
    private static final int LONGEST_MOVE = 64;

    public static void apply(
            int i,
            int[] run,
            float[] constants,
            float[] state,
            int[] tags,
            float[] next,
            int[] plans,
            float[] shapes,
            int[] mesh,
            float[] points,
            float[] costs,
            int[] near,
            int[] nextTags,
            int[] history) {
        int stride = run[StepParameters.STRIDE];
        int step = run[StepParameters.STEP];
        int id = nextTags[IntState.ID * stride + i];
        int me = RouteLayout.person(id, run);
        int link = nextTags[IntState.LINK * stride + i];
        if (run[StepParameters.GROUPS] > 0) {
            tellGroup(i, run, plans, nextTags);
        }

        // The service point at which the person waits or is admitted, as an index of a target or a door.
        int server = cross(i, run, constants, state, tags, next, plans, mesh, points, nextTags);
        int door = mesh[NavMesh.link(Math.max(0, nextTags[IntState.LINK * stride + i]), run) + NavMesh.DOOR];
        int held = nextTags[IntState.SERVER * stride + i];
        float reach = Math.max(held, -held) == 1 + door ? STILL_AT_DOOR : AT_DOOR;
        // Those who yield to people from the other side do not queue, or they would use up the door's flow.
        reach *= Math.min(1f, RouteCosts.YIELD - GateQueue.rightOfWay(i, link, run, costs, next));
        if (Math.min(Math.min(door + 1f, reach), reach - next[State.WAY * stride + i]) > 0f) {
            server = RouteLayout.isLimited(door, plans) > 0 ? door : server;
        }

        int target = near[Neighbours.TARGET * stride + i];
        int past = id * History.SIZE;
        // Records by id lie far apart in memory, so they are touched only when there is something to note.
        if (nextTags[IntState.EXIT * stride + i] != tags[IntState.EXIT * stride + i]) {
            history[past + History.EXIT] = nextTags[IntState.EXIT * stride + i];
        }
        int within = 0;
        if (target >= 0) {
            int record = RouteLayout.target(target);
            if (tags[IntState.LINK * stride + i] == NavMesh.NO_LINK) {
                history[past + History.STARTED] = Math.min(history[past + History.STARTED], step);
            }
            int otherLevel = plans[record + RouteLayout.LEVEL] - IntState.level(i, run, tags);
            within = Math.max(0, 1 - otherLevel * otherLevel)
                    * Segments.contains(
                            next[State.X * stride + i],
                            next[State.Y * stride + i],
                            plans[record + RouteLayout.OUTLINE],
                            plans[record + RouteLayout.OUTLINE_END],
                            shapes);
            // Who is jostled out of the area keeps their place in its queue.
            int queued = nextTags[IntState.SERVER * stride + i] == 1 + target ? 1 : 0;
            if (Math.min(Math.max(within, queued), step + 1 - nextTags[IntState.UNTIL * stride + i]) > 0) {
                int legsLeft = plans[me + RouteLayout.END_LEG] - nextTags[IntState.LEG * stride + i];
                int isWaypoint =
                        Math.min(target + 1 - run[StepParameters.EXITS], run[StepParameters.FIRST_LOBBY] - target);
                int due = isWaypoint > 0 ? legsLeft : 1;
                int limited = RouteLayout.isLimited(target, plans);
                server = Math.min(due, limited) > 0 ? target : server;
                if (Math.min(Math.min(due, 1 - limited), RouteLayout.isOpen(target, run, plans)) > 0) {
                    complete(i, target, run, plans, next, nextTags, history);
                }
            }
        }
        if (nextTags[IntState.WITHIN * stride + i] != within * (target + 1)) {
            nextTags[IntState.WITHIN * stride + i] = within * (target + 1);
            nextTags[IntState.WITHIN_SINCE * stride + i] = step;
        }
        queueAt(i, server, link, run, nextTags);
    }

    /** Leaves the person's link and goal where the others of their group read them in the next step. */
    static void tellGroup(int i, int[] run, int[] plans, int[] nextTags) {
        int stride = run[StepParameters.STRIDE];
        int me = RouteLayout.person(nextTags[IntState.ID * stride + i], run);
        plans[me + RouteLayout.GROUP_LINK] = nextTags[IntState.LINK * stride + i];
        plans[me + RouteLayout.GROUP_GOAL] = nextTags[IntState.GOAL * stride + i] / run[StepParameters.BODY_CLASSES];
    }

    /** Keeps the place in a queue, or the admission, of somebody who is still at the same service point. */
    private static void queueAt(int i, int server, int link, int[] run, int[] nextTags) {
        int stride = run[StepParameters.STRIDE];
        int before = nextTags[IntState.SERVER * stride + i];
        // Somebody with only a heading is known to be at a door only in the steps in which it stops them.
        int keeps = Math.max(before, -before) == 1 + server ? 1 : 0;
        int unrouted = Math.min(
                Math.min(1 - link, -server),
                nextTags[IntState.TICKET * stride + i] + UNROUTED_STEPS - run[StepParameters.STEP]);
        if (Math.max(keeps, unrouted) <= 0) {
            nextTags[IntState.SERVER * stride + i] = 1 + server;
            nextTags[IntState.TICKET * stride + i] = run[StepParameters.STEP];
        }
    }

    /** Follows the move through the mesh. If a door forbids it, undoes it and returns that door; else returns -1. */
    private static int cross(
            int i,
            int[] run,
            float[] constants,
            float[] state,
            int[] tags,
            float[] next,
            int[] plans,
            int[] mesh,
            float[] points,
            int[] nextTags) {
        int stride = run[StepParameters.STRIDE];
        int from = nextTags[IntState.TRIANGLE * stride + i];
        float toX = next[State.X * stride + i];
        float toY = next[State.Y * stride + i];
        int barrier = -1;
        if (Math.max(NavMesh.inside(from, toX, toY, points), IntState.isRiding(i, run, tags) - 1f) < 0f) {
            float x = state[State.X * stride + i];
            float y = state[State.Y * stride + i];
            int link = nextTags[IntState.LINK * stride + i];
            int server = nextTags[IntState.SERVER * stride + i];
            int passed = 0;
            int at = from;
            int steps = Math.abs(toX - x) < 0.5f * constants[Constants.PERIOD] ? LONGEST_MOVE : 0;
            for (int n = 0; n < steps; n++) {
                int leaving = -1;
                for (int h = 4 * at; h < 4 * at + 3; h++) {
                    leaving = NavMesh.crosses(h, x, y, toX, toY, points) > 0 ? h : leaving;
                }
                int beyond = leaving < 0 ? NavMesh.WALL : NavMesh.twin(leaving, mesh);
                if (beyond < 0) {
                    steps = 0;
                } else {
                    int gate = NavMesh.linkAt(leaving, mesh);
                    int door = mesh[NavMesh.link(gate, run) + NavMesh.DOOR];
                    int admitted = server == -1 - door ? 1 : 0;
                    barrier = RouteLayout.letsPass(door, admitted, run, plans) > 0 ? barrier : door;
                    server = Math.min(admitted, door + 1) > 0 ? 0 : server;
                    passed = gate > 0 ? gate : passed;
                    at = beyond >> 2;
                }
            }
            if (barrier < 0) {
                int cellShift = mesh[NavMesh.regionRecordOf(at, run, mesh) + NavMesh.CELL_SHIFT];
                nextTags[IntState.TRIANGLE * stride + i] =
                        NavMesh.locate(toX, toY, cellShift, run, constants, mesh, points);
                nextTags[IntState.SERVER * stride + i] = server;
                // Only the link that was chosen has a way on. After any other gate the person chooses afresh.
                int after = passed == link ? -link : NavMesh.NO_LINK;
                nextTags[IntState.LINK * stride + i] = passed > 0 ? after : link;
            } else {
                next[State.X * stride + i] = x;
                next[State.Y * stride + i] = y;
                next[State.VX * stride + i] = 0f;
                next[State.VY * stride + i] = 0f;
                nextTags[IntState.CELL * stride + i] = CellGrid.cell(x, y, run, constants);
                barrier = RouteLayout.isLimited(barrier, plans) > 0 ? barrier : -1;
            }
        }
        return barrier;
    }

    /** Takes somebody out by an exit, or begins their stay at a waypoint. The sort drops a person who is in no cell. */
    static void complete(int i, int target, int[] run, int[] plans, float[] next, int[] nextTags, int[] history) {
        int stride = run[StepParameters.STRIDE];
        if (target < run[StepParameters.EXITS]) {
            int past = nextTags[IntState.ID * stride + i] * History.SIZE;
            nextTags[IntState.CELL * stride + i] = IntState.NO_CELL;
            history[past + History.LEFT] = run[StepParameters.STEP] + 1;
            history[past + History.LAST_X] = (int) (next[State.X * stride + i] * History.UNITS_PER_METRE);
            history[past + History.LAST_Y] = (int) (next[State.Y * stride + i] * History.UNITS_PER_METRE);
        } else {
            int leg = nextTags[IntState.LEG * stride + i];
            nextTags[IntState.LEG * stride + i] = leg + RouteLayout.LEG_SIZE;
            nextTags[IntState.UNTIL * stride + i] = run[StepParameters.STEP] + 1 + plans[leg + 1];
        }
    }

    @Override
    public Worker fast() {
        return new ArriveShortcut(b, portable());
    }
}
