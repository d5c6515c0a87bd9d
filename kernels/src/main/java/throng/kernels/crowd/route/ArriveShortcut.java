package throng.kernels.crowd.route;

import throng.kernels.Kernel;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.IntState;
import throng.kernels.crowd.Neighbours;
import throng.kernels.crowd.RouteLayout;
import throng.kernels.crowd.ShortcutWorker;
import throng.kernels.crowd.State;
import throng.kernels.crowd.StepParameters;

/** The twin of {@link Arrive} for those who stay in their triangle, away from their target and from any service point. */
final class ArriveShortcut extends ShortcutWorker {
    ArriveShortcut(CrowdBuffers b, Kernel.Worker portable) {
        super(b, portable);
    }

    @Override
    protected int tryShortcut(int from, int to, int[] others) {
        boolean groups = run[StepParameters.GROUPS] > 0;
        boolean doors = run[StepParameters.DOORS] > 0;
        int count = 0;
        for (int i = from; i < to; i++) {
            int link = nextTags[IntState.LINK * stride + i];
            int target = near[Neighbours.TARGET * stride + i];
            float x = next[State.X * stride + i];
            float y = next[State.Y * stride + i];
            if ((nextTags[IntState.SERVER * stride + i] | nextTags[IntState.WITHIN * stride + i]) != 0
                    || nextTags[IntState.EXIT * stride + i] != tags[IntState.EXIT * stride + i]
                    || !isInside(4 * nextTags[IntState.TRIANGLE * stride + i], x, y)
                    || (doors && isAtDoor(i, link))
                    || (target >= 0 && (tags[IntState.LINK * stride + i] == NavMesh.NO_LINK || isNear(target, x, y)))) {
                others[count++] = i;
            } else if (groups) {
                Arrive.tellGroup(i, run, plans, nextTags);
            }
        }
        return count;
    }

    private boolean isInside(int h, float x, float y) {
        return NavMesh.side(h, x, y, points) >= 0f
                && NavMesh.side(h + 1, x, y, points) >= 0f
                && NavMesh.side(h + 2, x, y, points) >= 0f;
    }

    private boolean isAtDoor(int i, int link) {
        return mesh[NavMesh.link(Math.max(0, link), run) + NavMesh.DOOR] >= 0
                && next[State.WAY * stride + i] < Arrive.STILL_AT_DOOR;
    }

    /** Whether a point is within the target's bounding box. */
    private boolean isNear(int target, float x, float y) {
        int box = plans[RouteLayout.target(target) + RouteLayout.OUTLINE];
        return x >= shapes[box] && x <= shapes[box + 2] && y >= shapes[box + 1] && y <= shapes[box + 3];
    }
}
