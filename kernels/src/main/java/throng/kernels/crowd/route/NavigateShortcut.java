package throng.kernels.crowd.route;

import throng.kernels.Kernel;
import throng.kernels.KernelMath;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.IntState;
import throng.kernels.crowd.Neighbours;
import throng.kernels.crowd.RouteLayout;
import throng.kernels.crowd.ShortcutWorker;
import throng.kernels.crowd.State;
import throng.kernels.crowd.StepParameters;
import throng.kernels.crowd.Work;

/** The twin of {@link Navigate} for those who keep their bearing toward an exit, or a gate at which nobody has to stop. */
final class NavigateShortcut extends ShortcutWorker {
    private final float[] work;

    NavigateShortcut(CrowdBuffers b, Kernel.Worker portable) {
        super(b, portable);
        work = b.work();
    }

    @Override
    protected int tryShortcut(int from, int to, int[] others) {
        boolean longSteps = run[StepParameters.LONG_STEPS] > 0;
        int count = 0;
        for (int i = from; i < to; i++) {
            if (longSteps && HeldBearing.holds(i, run, constants, state, tags, nextTags) > 0) {
                HeldBearing.follow(i, stride, constants, state, next, work);
                continue;
            }
            int link = nextTags[IntState.LINK * stride + i];
            int id = tags[IntState.ID * stride + i];
            int record = NavMesh.link(link, run);
            if (link == NavMesh.NO_LINK
                    || link != tags[IntState.LINK * stride + i]
                    || Navigate.stepsToBearing(i, stride, id, run, constants, state) == 0
                    || !walksThrough(i, link, record)) {
                others[count++] = i;
            } else {
                walkOn(i, id, record);
            }
        }
        return count;
    }

    private boolean walksThrough(int i, int link, int record) {
        if (mesh[record + NavMesh.TO] == NavMesh.NO_REGION) {
            int target = near[Neighbours.TARGET * stride + i];
            return target < run[StepParameters.EXITS] && tags[IntState.WITHIN * stride + i] != target + 1;
        }
        int door = mesh[record + NavMesh.DOOR];
        return costs[RouteCosts.queue(link, run) + RouteCosts.RIGHT_OF_WAY] == RouteCosts.UNOPPOSED
                && (door < 0
                        || (tags[IntState.SERVER * stride + i] == 0 && RouteLayout.letsPass(door, 0, run, plans) > 0));
    }

    private void walkOn(int i, int id, int record) {
        Navigate.shortenWay(i, stride, constants, state, next);
        float x = state[State.ROUTE_X * stride + i];
        float y = state[State.ROUTE_Y * stride + i];
        float way = next[State.WAY * stride + i];
        int triangle = tags[IntState.TRIANGLE * stride + i];
        work[Work.ROUTE_X * stride + i] = x;
        work[Work.ROUTE_Y * stride + i] = y;
        work[Work.ROUTE_COST * stride + i] = way;
        work[Work.STANDOFF * stride + i] = 0f;
        work[Work.CLOSING_UP * stride + i] = 1f;
        work[Work.YIELDING * stride + i] = 0f;
        if (mesh[record + NavMesh.TO] != NavMesh.NO_REGION && mesh[record + NavMesh.SOFT] == 0) {
            approach(i, mesh[record + NavMesh.EDGE], way);
        }
        work[Work.PACE * stride + i] = SlopeFactor.of(id, triangle, x, y, run, mesh, shapes);
        work[Work.CLOSING_UP * stride + i] *=
                shapes[RouteLayout.stair(NavMesh.slopeOf(triangle, mesh)) + RouteLayout.FOLLOWING];
        HeldBearing.remember(i, 0f, run, work, next);
    }

    /** As {@link GateQueue#approach}, for a gate that is open and unopposed. */
    private void approach(int i, int h, float way) {
        float length = NavMesh.length(h, points);
        float leftX = (NavMesh.x(h + 1, points) - NavMesh.x(h, points)) / length;
        float leftY = (NavMesh.y(h + 1, points) - NavMesh.y(h, points)) / length;
        float dx = state[State.X * stride + i] - NavMesh.x(h, points);
        float dy = state[State.Y * stride + i] - NavMesh.y(h, points);
        float aside = Math.abs(dx * leftX + dy * leftY - 0.5f * length);
        float back = dy * leftX - dx * leftY;
        float direct = KernelMath.length(back, Math.max(0f, aside - 0.5f * length));
        float toMiddle = KernelMath.length(back, Math.max(0f, aside - Math.max(0f, 0.5f * length - GateQueue.POST)));
        work[Work.ROUTE_COST * stride + i] = way + (toMiddle - direct);
        if (way < GateQueue.FORECOURT) {
            GateQueue.closeUp(i, stride, way, length, constants, next, work);
        }
    }
}
