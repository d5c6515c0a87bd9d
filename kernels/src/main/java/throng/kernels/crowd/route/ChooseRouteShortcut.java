package throng.kernels.crowd.route;

import throng.kernels.Kernel;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.History;
import throng.kernels.crowd.IntState;
import throng.kernels.crowd.Neighbours;
import throng.kernels.crowd.RouteLayout;
import throng.kernels.crowd.ShortcutWorker;
import throng.kernels.crowd.Sleeping;
import throng.kernels.crowd.State;
import throng.kernels.crowd.StepParameters;

/** The twin of {@link ChooseRoute} for those who keep their goal and their link, and are not due to think again. */
final class ChooseRouteShortcut extends ShortcutWorker {
    ChooseRouteShortcut(CrowdBuffers b, Kernel.Worker portable) {
        super(b, portable);
    }

    @Override
    protected int tryShortcut(int from, int to, int[] others) {
        int step = run[StepParameters.STEP];
        boolean news = (int) costs[RouteCosts.NEWS] == step;
        boolean emotional = run[StepParameters.EMOTIONAL] > 0;
        boolean personal =
                run[StepParameters.GROUPS] + run[StepParameters.EXIT_CHOICES] + run[StepParameters.LEVELS] > 0;
        int exits = run[StepParameters.EXITS];
        int links = run[StepParameters.LINKS];
        int firstLink = NavMesh.link(0, run);
        int firstOnward = RouteCosts.onward(0, 0, run);
        int count = 0;
        for (int i = from; i < to; i++) {
            int link = tags[IntState.LINK * stride + i];
            int goal = tags[IntState.GOAL * stride + i];
            int until = tags[IntState.UNTIL * stride + i];
            int region = NavMesh.regionOf(tags[IntState.TRIANGLE * stride + i], mesh);
            if (news
                    || link <= NavMesh.NO_LINK
                    || until == step
                    || mesh[firstLink + link * NavMesh.LINK_SIZE + NavMesh.FROM] != region
                    || (step >= tags[IntState.RETHINK * stride + i]
                            && !isByFlights(region)
                            && Sleeping.isAsleep(i, run, constants, state, tags) == 0)
                    || (emotional && !feelsTheSame(i, until))
                    || (personal && !keepsOwnGoal(i, goal))) {
                others[count++] = i;
            } else {
                int target =
                        (int) costs[firstOnward + (goal * links + link) * RouteCosts.ONWARD_SIZE + RouteCosts.TARGET];
                nextTags[IntState.LEG * stride + i] = tags[IntState.LEG * stride + i];
                nextTags[IntState.UNTIL * stride + i] = until;
                nextTags[IntState.GOAL * stride + i] = goal;
                nextTags[IntState.LINK * stride + i] = link;
                nextTags[IntState.EXIT * stride + i] = target >= 0 && target < exits ? target : History.NO_EXIT;
                near[Neighbours.TARGET * stride + i] = target;
                near[Neighbours.LINK * stride + i] = link;
            }
        }
        return count;
    }

    private boolean isByFlights(int region) {
        return mesh[NavMesh.region(region, run) + NavMesh.BY_FLIGHTS] > 0;
    }

    /** The goal changes when panic begins or ends, and panic ends a stay. */
    private boolean feelsTheSame(int i, int until) {
        boolean frightened = next[State.PANIC * stride + i] > 0f;
        return frightened == state[State.PANIC * stride + i] > 0f && (!frightened || until == 0);
    }

    /** False in a lift, for those who follow another, and where {@link ChooseExit} may have set another goal. */
    private boolean keepsOwnGoal(int i, int goal) {
        int id = tags[IntState.ID * stride + i];
        int me = RouteLayout.person(id, run);
        if (run[StepParameters.GROUPS] > 0) {
            plans[me + RouteLayout.PLACE] = i;
            if (plans[me + RouteLayout.GROUP_FIRST] != id) {
                return false;
            }
        }
        return IntState.isRiding(i, run, tags) == 0
                && (run[StepParameters.EXIT_CHOICES] == 0 || plans[me + RouteLayout.EXIT_GOAL] == goal);
    }
}
