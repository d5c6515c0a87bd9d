package throng.host.model.crowd;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import throng.host.engine.AgentAttributes;
import throng.host.engine.Bottleneck;
import throng.host.engine.Frame;
import throng.host.engine.LiftTrip;
import throng.host.engine.Model;
import throng.host.engine.RunOutcome;
import throng.host.engine.SmokeOutcome;
import throng.host.model.lift.LiftDemand;
import throng.host.model.lift.LiftDispatcher;
import throng.host.model.lift.LiftOrders;
import throng.host.model.lift.LobbyQueues;
import throng.host.model.route.ExitDistances;
import throng.host.model.route.RoutePlanner;
import throng.host.model.smoke.CrowdSmoke;
import throng.kernels.HostPhase;
import throng.kernels.Kernel;
import throng.kernels.Program;
import throng.kernels.TaskRunner;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.CrowdStep;
import throng.kernels.crowd.RouteLayout;
import throng.kernels.crowd.StepParameters;
import throng.kernels.crowd.route.Serve;
import throng.scenarios.Scenario;
import throng.scenarios.input.Problem;

/** People as discs that avoid each other by ORCA, and pass emotion on. docs/crowd.md has the equations. */
public final class CrowdModel implements Model {

    private final CrowdReadout readout;
    private final @Nullable RoutePlanner planner;
    private final LiftDispatcher lifts;
    private final @Nullable CrowdSmoke smoke;
    private Scenario scenario;
    private CrowdSetup setup;
    private @Nullable ExitDistances distances;
    private int distancesStep;

    public CrowdModel(Scenario scenario) {
        this.scenario = scenario;
        setup = CrowdSetup.of(scenario);
        readout = new CrowdReadout(buffers(), scenario);
        smoke = scenario.smoke() == null
                ? null
                : new CrowdSmoke(scenario, scenario.smoke(), setup.graph().mesh(), buffers());
        LobbyQueues queues = new LobbyQueues(scenario, agents(), buffers());
        lifts = new LiftDispatcher(scenario, queues, new LiftOrders(scenario, agents(), setup.discharges(), buffers()));
        planner = setup.goals().size() > 0
                ? new RoutePlanner(
                        scenario, setup.graph(), setup.goals(), new LiftDemand(scenario, queues, buffers()), buffers())
                : null;
    }

    /** Whether a scenario's people have the columns and run the phases of walking. */
    public static boolean walks(Scenario scenario) {
        return CrowdSetup.walks(scenario);
    }

    private List<Kernel> phases() {
        CrowdStep.Spreading spreading = switch (scenario.emotion().contagion()) {
            case NONE -> CrowdStep.Spreading.NONE;
            case ABSORPTION, AMPLIFICATION, DAMPENING -> CrowdStep.Spreading.CONTAGION;
            case DENSITY -> CrowdStep.Spreading.CONTAGION_AND_PUSHING;
            case DURUPINAR -> CrowdStep.Spreading.DURUPINAR;
        };
        boolean servicePoints = IntStream.range(0, Serve.itemCount(buffers().run()))
                .anyMatch(server ->
                        RouteLayout.isLimited(server, buffers().routes().plans()) > 0);
        return CrowdStep.phases(buffers(), spreading, servicePoints, smoke == null ? null : smoke.buffers());
    }

    @Override
    public Program program() {
        CrowdBuffers b = buffers();
        if (planner == null && scenario.doors().isEmpty() && smoke == null) {
            return new Program(phases(), b.all(), readout.buffers());
        }
        List<Object> orders = new ArrayList<>(List.of(b.routes().costs()));
        if (!scenario.doors().isEmpty()) {
            orders.add(b.site().walls());
        }
        if (b.run()[StepParameters.HAZARDS] > 0) {
            orders.add(b.routes().points());
        }
        List<Object> state = new ArrayList<>(planner == null ? List.of() : planner.state());
        if (!scenario.lifts().isEmpty()) {
            orders.add(b.routes().rides());
            state.addAll(lifts.state());
        }
        List<Object> all = new ArrayList<>(b.all());
        List<Object> observed = new ArrayList<>(readout.buffers());
        if (smoke != null) {
            all.addAll(smoke.buffers().all());
            observed.addAll(List.of(smoke.buffers().exposure(), smoke.buffers().lastVisit()));
            orders.add(smoke.buffers().air());
        }
        HostPhase routing = new HostPhase(this::plan, List.copyOf(orders), List.copyOf(state));
        return new Program(phases(), List.copyOf(all), List.copyOf(observed), Optional.of(routing));
    }

    private int plan(TaskRunner tasks) {
        int step = buffers().run()[StepParameters.STEP];
        setup.walls().setDoors(scenario, step, buffers().site().walls());
        int due = smoke == null ? Integer.MAX_VALUE : smoke.advance(step);
        if (planner == null) {
            return scenario.doors().isEmpty() ? due : 1;
        }
        if (smoke != null && planner.isRoutine(step)) {
            smoke.priceRoutes(step, planner.interval());
        }
        return Math.min(due, Math.min(planner.plan(tasks), lifts.advance(step)));
    }

    @Override
    public List<LiftTrip> liftTrips() {
        return lifts.trips();
    }

    @Override
    public List<Bottleneck> bottlenecks() {
        return planner == null ? List.of() : planner.bottlenecks();
    }

    @Override
    public AgentAttributes agents() {
        return setup.agents();
    }

    @Override
    public void read(Frame frame, float earlier, double since) {
        readout.read(frame, earlier, since);
        ContactReadout.read(buffers(), frame);
        if (smoke != null) {
            smoke.read(frame);
        }
        lifts.readHeights(frame, (double) buffers().run()[StepParameters.STEP] / scenario.stepsPerSecond() - earlier);
    }

    @Override
    public List<Problem> notes() {
        return smoke == null
                ? setup.notes()
                : Stream.concat(setup.notes().stream(), smoke.notes().stream()).toList();
    }

    @Override
    public List<Problem> finalNotes() {
        return smoke == null
                ? notes()
                : Stream.concat(notes().stream(), smoke.warningsAtEnd().stream())
                        .toList();
    }

    @Override
    public boolean isEmpty() {
        return buffers().run()[StepParameters.EMPTY] == 1;
    }

    @Override
    public boolean expectsProgress() {
        return readout.expectsProgress() && !lifts.isWorking();
    }

    @Override
    public double exitDistance(double x, double y) {
        return exitDistance(0, x, y);
    }

    @Override
    public double exitDistance(int level, double x, double y) {
        if (scenario.exits().isEmpty()) {
            return Double.NaN;
        }
        int step = buffers().run()[StepParameters.STEP];
        if (distances == null || distancesStep != step) {
            distances = new ExitDistances(scenario, setup.graph(), buffers().constants(), step);
            distancesStep = step;
        }
        return distances.at(level, x, y);
    }

    @Override
    public void amend(Scenario amended) {
        if (amended.periodic() != scenario.periodic()
                || amended.headCount() != scenario.headCount()
                || amended.exits().size() != scenario.exits().size()
                || amended.triggers().stream().filter(t -> t.hazard()).count()
                        != scenario.triggers().stream().filter(t -> t.hazard()).count()) {
            throw new IllegalArgumentException(
                    "only triggers that are no hazards, and the exits' times, can change during a run");
        }
        scenario = amended;
        setup = setup.amended(amended);
        readout.amend();
        distances = null;
        if (planner != null) {
            planner.amend(amended);
        }
    }

    @Override
    public RunOutcome outcome() {
        return smoke == null ? readout.outcome() : smoke.amend(readout.outcome());
    }

    @Override
    public Optional<SmokeOutcome> smoke() {
        return Optional.ofNullable(smoke).map(CrowdSmoke::outcome);
    }

    @Override
    public boolean isOvercome() {
        return smoke != null && smoke.hasOvercomeAll();
    }

    @Override
    public double leastPace() {
        return smoke == null ? 1 : smoke.leastPace();
    }

    @Override
    public long inputFingerprint() {
        return smoke == null ? 0 : smoke.fingerprint();
    }

    /** For tests and benchmarks of single kernels. */
    public CrowdBuffers buffers() {
        return setup.buffers();
    }
}
