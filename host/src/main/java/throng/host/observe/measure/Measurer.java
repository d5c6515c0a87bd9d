package throng.host.observe.measure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import throng.host.engine.Fates;
import throng.host.engine.Frame;
import throng.host.engine.Observer;
import throng.host.engine.Transfer;
import throng.host.observe.measure.Measurements.Moment;

/** Takes every measurement of a survey from a series of frames. */
public final class Measurer implements Observer {
    private final Survey survey;
    private final Moves moves;
    private final Map<String, LineCounter> lines = new LinkedHashMap<>();
    private final Map<String, AreaWatch> areas = new LinkedHashMap<>();
    private final CrowdingWatch crowding;
    private final List<Moment> moments = new ArrayList<>();

    public Measurer(Survey survey) {
        this.survey = survey;
        moves = new Moves(survey.people(), survey.period(), survey.periodY());
        survey.measure().lines().forEach(line -> lines.put(line.id(), new LineCounter(line, survey)));
        survey.measure().areas().forEach(area -> areas.put(area.id(), new AreaWatch(area, survey)));
        crowding = new CrowdingWatch(survey);
    }

    /** Tells where somebody appeared between two frames, so that their first move is measured too. */
    public void appear(int id, double time, float x, float y) {
        moves.see(id, time, x, y);
    }

    @Override
    public void accept(Frame frame) {
        moves.update(frame);
        lines.values().forEach(line -> line.add(moves));
        areas.values().forEach(area -> area.add(frame.time, moves));
        double since = moments.isEmpty()
                ? frame.time
                : Math.max(survey.from(), moments.getLast().time());
        double peak = frame.time >= survey.from() && frame.time <= survey.until()
                ? crowding.add(frame.time, frame.time - since, moves)
                : Double.NaN;
        moments.add(new Moment(frame.time, frame.count, frame.left, frame.panicking(), frame.everPanicked, peak));
    }

    @Override
    public boolean takesAnyTime() {
        return true;
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        moves.transfer(state);
        for (LineCounter line : lines.values()) {
            line.transfer(state);
        }
        for (AreaWatch area : areas.values()) {
            area.transfer(state);
        }
        crowding.transfer(state);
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

    /** To be called once, after the last frame. Times of leaving come from the fates, so they are exact. */
    public Measurements result(Fates fates) {
        Map<String, LineFlow> flows = new LinkedHashMap<>();
        lines.forEach((id, line) -> flows.put(id, line.result()));
        Map<String, AreaUse> uses = new LinkedHashMap<>();
        areas.forEach((id, area) -> uses.put(id, area.result()));
        return new Measurements(
                survey,
                fates,
                left(fates),
                exits(survey, fates),
                flows,
                uses,
                crowding.result(),
                List.copyOf(moments),
                Cluster.find(moves, survey.origin()),
                moves.walked);
    }

    /** What the fates alone tell, for a run in which no frame was looked at: who left, when and where. */
    public static Measurements withoutFrames(Survey survey, Fates fates) {
        Crowding unseen = new Crowding(
                survey.measure().cell(), List.of(), null, null, 0, Map.of(), List.of(), new float[0], new float[0]);
        return new Measurements(
                survey,
                fates,
                left(fates),
                exits(survey, fates),
                Map.of(),
                Map.of(),
                unseen,
                List.of(),
                List.of(),
                new double[0]);
    }

    private static Passages left(Fates fates) {
        return Passages.of(Arrays.stream(fates.left()).filter(Double::isFinite));
    }

    private static Map<String, Passages> exits(Survey survey, Fates fates) {
        Map<String, Passages> exits = new LinkedHashMap<>();
        for (int e = 0; e < survey.exits().size(); e++) {
            exits.put(survey.exits().get(e).id(), leftBy(e, fates));
        }
        return exits;
    }

    private static Passages leftBy(int exit, Fates fates) {
        return Passages.of(IntStream.range(0, fates.exit().length)
                .filter(id -> fates.exit()[id] == exit)
                .mapToDouble(id -> fates.left()[id]));
    }
}
