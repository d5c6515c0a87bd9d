package throng.host.model.route;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.locationtech.jts.geom.LineSegment;
import throng.host.engine.Bottleneck;
import throng.host.model.lift.LiftDemand;
import throng.host.model.mesh.NavigationMesh;
import throng.kernels.TaskRunner;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.StepParameters;
import throng.kernels.crowd.route.Funnel;
import throng.kernels.crowd.route.NavMesh;
import throng.kernels.crowd.route.RouteCosts;
import throng.scenarios.Scenario;
import throng.scenarios.parallel.ParallelJobs;

/**
 * The host's part of routing. About once a second it measures the queues and solves the graph of openings for each goal,
 * into {@link RouteCosts}. It does so at once when a door or an exit opens or closes, or a hazard appears.
 */
public final class RoutePlanner {
    /** The graph's size times the goals that is solved in a second. More is solved less often, up to a limit. */
    private static final long WORK_PER_SECOND = 3_000_000;

    private static final int MOST_SECONDS = 5;

    /** The goals are shared out among tasks of at least this much work, up to so many. */
    private static final long WORK_PER_TASK = 20_000;

    private static final int MOST_TASKS = 32;

    private final OpeningGraph graph;
    private final NavigationMesh mesh;
    private final Goals goals;
    private final LiftDemand lifts;
    private final CrowdBuffers b;
    private final QueueMonitor queues;
    private final DelayLedger delays;

    private final RightOfWay rightOfWay;
    private final int seconds;

    /** Each task solves every so many of the goals, with memory of its own, so that a step allocates nothing. */
    private final Workspace[] workspaces;

    private final IntConsumer solveShare = this::solveShare;

    private final OpeningGraph.Passing passing;

    private final float[] weights;

    private LinkRules rules;
    private int[] events;
    private int solvedStep;

    private record Workspace(OpeningGraph.Solution solution, float[] penalties, int[] targets) {
        Workspace(int links) {
            this(new OpeningGraph.Solution(links), new float[links], new int[links]);
        }
    }

    public RoutePlanner(Scenario scenario, OpeningGraph graph, Goals goals, LiftDemand lifts, CrowdBuffers b) {
        this.lifts = lifts;
        this.graph = graph;
        this.goals = goals;
        this.b = b;
        mesh = graph.mesh();
        rules = new LinkRules(scenario, mesh);
        events = rules.events();
        seconds = (int) Math.min(MOST_SECONDS, 1 + graph.size() * goals.size() / WORK_PER_SECOND);
        queues = new QueueMonitor(rules, graph.targets(), b);
        delays = new DelayLedger(scenario, graph, queues, b);

        rightOfWay = new RightOfWay(mesh, queues, b.routes().costs());
        workspaces = new Workspace
                [Math.clamp(graph.size() * goals.size() / WORK_PER_TASK, 1, Math.min(goals.size(), MOST_TASKS))];
        Arrays.setAll(workspaces, _ -> new Workspace(mesh.links().size()));
        passing = new PresentPassing(b);
        weights = new float[mesh.regions().size()];
        solve(0, ParallelJobs::run);
    }

    /** Takes on other times for the exits. */
    public void amend(Scenario scenario) {
        rules = new LinkRules(scenario, mesh);
        events = rules.events();
    }

    /** The arrays that only the host has. */
    public List<Object> state() {
        return Stream.of(queues.state(), delays.state(), lifts.state())
                .flatMap(List::stream)
                .toList();
    }

    /** The seconds between two routine solutions. */
    public int interval() {
        return seconds;
    }

    /** Whether a routine solution is due. Step 1 is the first that finds everybody's first choice. */
    public boolean isRoutine(int step) {
        return step % (seconds * rules.scenario().stepsPerSecond()) == 1 && b.run()[StepParameters.EMPTY] == 0;
    }

    /** Does what is due before the present step, and returns the steps until something is due again. */
    public int plan(TaskRunner tasks) {
        int step = b.run()[StepParameters.STEP];
        int period = seconds * rules.scenario().stepsPerSecond();
        int event = Arrays.binarySearch(events, step);

        boolean routine = isRoutine(step);
        if (routine) {
            queues.measure(seconds, tasks);
            lifts.measure();
            delays.record(step == 1 ? 0 : seconds, tasks);
            rightOfWay.update((double) step / rules.scenario().stepsPerSecond());
        }
        if (event >= 0) {
            b.routes().costs()[RouteCosts.NEWS] = step;
            for (int region = 0; region < weights.length; region++) {
                if (rules.hazardStep(region) == step) {
                    mesh.treatAsObstacle(mesh.regions().get(region));
                }
            }
        }
        if (routine || event >= 0) {
            solve(step, tasks);
        }
        int later = event >= 0 ? event + 1 : -1 - event;
        return Math.min(
                period - Math.floorMod(step - 1, period), later < events.length ? events[later] - step : period);
    }

    private void solve(int step, TaskRunner tasks) {
        System.arraycopy(rules.weights(step, weights), 0, b.routes().costs(), RouteCosts.weightAt(0), weights.length);
        solvedStep = step;
        tasks.run(workspaces.length, solveShare);
    }

    private void solveShare(int task) {
        for (int goal = task; goal < goals.size(); goal += workspaces.length) {
            solveGoal(goal, workspaces[task]);
        }
    }

    private void solveGoal(int goal, Workspace own) {
        float[] costs = b.routes().costs();
        OpeningGraph.Solution solution = own.solution();
        rules.penalties(goals.destination(goal), goals.gap(goal), solvedStep, own.penalties());
        lifts.addWaits(mesh.links(), own.penalties());
        graph.solve(own.penalties(), weights, passing, solution);
        Arrays.fill(own.targets(), -1);
        for (int link = 0; link < own.targets().length; link++) {
            int onward = RouteCosts.onward(goal, link, b.run());
            float rest = Math.min(solution.costs()[link], Funnel.NO_WAY);
            int next = solution.next()[link];
            if (next != NavMesh.NO_LINK) {
                float toAim = graph.copyAim(link, next, costs, onward + RouteCosts.AIM);
                rest = Math.max(0, rest - toAim * weights[graph.regionBeyond(link)]);
            }
            costs[onward + RouteCosts.REST] = rest;
            costs[onward + RouteCosts.WAITING] = solution.waiting()[link];
            costs[onward + RouteCosts.NEXT_LINK] = next;
            costs[onward + RouteCosts.TARGET] = target(link, solution.next(), own.targets());
        }
        if (!goals.destination(goal).mobility().takesSteps()) {
            leaveStepsByNearerEnd(goal, solution);
        }
    }

    /** Somebody who takes no steps, and is jostled onto a flight, goes back although the way on may be quicker. */
    private void leaveStepsByNearerEnd(int goal, OpeningGraph.Solution solution) {
        float[] costs = b.routes().costs();
        for (int link = 1; link < solution.costs().length; link++) {
            if (solution.costs()[link] < LinkRules.NOT_THEIRS && rules.leavesSteps(link)) {
                int onward = RouteCosts.onward(goal, link, b.run());
                LineSegment gate = mesh.gate(link);
                costs[onward + RouteCosts.AIM] = (float) gate.p0.x;
                costs[onward + RouteCosts.AIM + 1] = (float) gate.p0.y;
                costs[onward + RouteCosts.AIM + 2] = (float) gate.p1.x;
                costs[onward + RouteCosts.AIM + 3] = (float) gate.p1.y;
                costs[onward + RouteCosts.REST] = 0;
                costs[onward + RouteCosts.WAITING] = 0;
            }
        }
    }

    /** The target at the end of the way from a link. {@code known} keeps those that have been found. */
    private int target(int link, int[] next, int[] known) {
        int end = link;
        while (known[end] < 0 && next[end] != NavMesh.NO_LINK) {
            end = next[end];
        }
        int target = known[end] < 0 ? graph.target(end) : known[end];
        for (int on = link; on != end; on = next[on]) {
            known[on] = target;
        }
        return target;
    }

    public List<Bottleneck> bottlenecks() {
        return delays.bottlenecks();
    }
}
