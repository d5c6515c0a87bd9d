package throng.host.observe.measure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import throng.host.engine.AgentOutcomes;
import throng.host.engine.CheckpointCodec;
import throng.host.engine.Frame;
import throng.host.engine.FrameObserver;
import throng.host.engine.ThreadBudget;
import throng.host.observe.force.ForceMeter;
import throng.host.observe.force.ForceResult;
import throng.host.observe.measure.Measurements.Moment;

/** Takes every measurement of a {@link MeasurementSetup} from a series of frames. */
public final class MeasurementCollector implements FrameObserver {
    private final MeasurementSetup setup;
    private final ThreadBudget threads;
    private final Displacements moves;
    private final Map<String, LineCounter> lines = new LinkedHashMap<>();
    private final Map<String, AreaMeter> areas = new LinkedHashMap<>();
    private final CrowdingMeter crowding;
    private final ForceMeter forces;
    private final TrackSampler tracks;
    private final @Nullable LevelMeter levels;
    private final List<Moment> moments = new ArrayList<>();

    public MeasurementCollector(MeasurementSetup setup) {
        this(setup, ThreadBudget.ONE);
    }

    public MeasurementCollector(MeasurementSetup setup, ThreadBudget threads) {
        this.setup = setup;
        this.threads = threads;
        LevelGraph graph = new LevelGraph(setup.building(), setup.origin());
        moves = new Displacements(setup, graph);
        levels = setup.building().hasLevels() ? new LevelMeter(setup, graph) : null;
        setup.measure().lines().forEach(line -> lines.put(line.id(), new LineCounter(line, setup, graph)));
        setup.measure().areas().forEach(area -> areas.put(area.id(), new AreaMeter(area, setup)));
        crowding = new CrowdingMeter(setup, graph, threads);
        forces = new ForceMeter(setup.origin(), setup.building()::name, crowding.cell());
        tracks = new TrackSampler(setup);
    }

    /** Tells where somebody appeared between two frames, so that their first move is measured too. */
    public void appear(int id, double time, int level, float x, float y) {
        moves.see(id, time, level, x, y);
    }

    @Override
    public void accept(Frame frame) {
        moves.update(frame, threads);
        tracks.add(moves);
        if (levels != null) {
            levels.add(frame.time, moves);
        }
        List<Runnable> probes = new ArrayList<>();
        lines.values().forEach(line -> probes.add(() -> line.add(moves)));
        areas.values().forEach(area -> probes.add(() -> area.add(frame.time, moves)));
        threads.forEach(probes, moves.count);
        double since = moments.isEmpty()
                ? frame.time
                : Math.max(setup.from(), moments.getLast().time());
        double peak = frame.time >= setup.from() && frame.time <= setup.until()
                ? crowding.add(frame.time, frame.time - since, moves)
                : Double.NaN;
        forces.add(frame, frame.time - since);
        moments.add(new Moment(frame.time, frame.count, frame.left, frame.panicking(), frame.everPanicked, peak));
    }

    @Override
    public boolean takesAnyTime() {
        return true;
    }

    @Override
    public void transfer(CheckpointCodec state) throws IOException {
        moves.transfer(state);
        for (LineCounter line : lines.values()) {
            line.transfer(state);
        }
        for (AreaMeter area : areas.values()) {
            area.transfer(state);
        }
        crowding.transfer(state);
        forces.transfer(state);
        tracks.transfer(state);
        if (levels != null) {
            levels.transfer(state);
        }
        state.list(
                moments,
                new Moment(0, 0, 0, 0, 0, 0),
                moment -> new Moment(
                        state.of(moment.time()),
                        state.of(moment.inside()),
                        state.of(moment.left()),
                        state.of(moment.panicking()),
                        state.of(moment.everPanicked()),
                        state.of(moment.peakDensity())));
    }

    /** To be called once, after the last frame. Times of leaving come from the agents' outcomes, so they are exact. */
    public Measurements result(AgentOutcomes outcomes) {
        Map<String, LineFlow> flows = new LinkedHashMap<>();
        lines.forEach((id, line) -> flows.put(id, line.result()));
        Map<String, AreaResult> uses = new LinkedHashMap<>();
        areas.forEach((id, area) -> uses.put(id, area.result()));
        return new Measurements(
                setup,
                outcomes,
                left(outcomes),
                exits(setup, outcomes),
                flows,
                uses,
                crowding.result(),
                forces.result(),
                List.copyOf(moments),
                Cluster.find(moves, setup),
                moves.walked,
                tracks.result(),
                levels == null ? LevelResults.NONE : levels.result(outcomes));
    }

    /** What the agents' outcomes alone tell, for a run in which no frame was looked at: who left, when and where. */
    public static Measurements withoutFrames(MeasurementSetup setup, AgentOutcomes outcomes) {
        CrowdingResult unseen = new CrowdingResult(
                setup.measure().cell(), List.of(), null, null, 0, Map.of(), List.of(), new float[0], new float[0]);
        return new Measurements(
                setup,
                outcomes,
                left(outcomes),
                exits(setup, outcomes),
                Map.of(),
                Map.of(),
                unseen,
                ForceResult.UNKNOWN,
                List.of(),
                List.of(),
                new double[0],
                List.of(),
                LevelResults.NONE);
    }

    private static CrossingTimes left(AgentOutcomes outcomes) {
        return CrossingTimes.of(Arrays.stream(outcomes.left()).filter(Double::isFinite));
    }

    private static Map<String, CrossingTimes> exits(MeasurementSetup setup, AgentOutcomes outcomes) {
        List<DoubleStream.Builder> times =
                setup.exits().stream().map(_ -> DoubleStream.builder()).toList();
        for (int id = 0; id < outcomes.exit().length; id++) {
            if (outcomes.exit()[id] >= 0 && outcomes.exit()[id] < times.size()) {
                times.get(outcomes.exit()[id]).add(outcomes.left()[id]);
            }
        }
        Map<String, CrossingTimes> exits = new LinkedHashMap<>();
        for (int e = 0; e < times.size(); e++) {
            exits.put(setup.exits().get(e).id(), CrossingTimes.of(times.get(e).build()));
        }
        return exits;
    }
}
