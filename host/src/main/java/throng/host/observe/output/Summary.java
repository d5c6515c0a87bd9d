package throng.host.observe.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import throng.host.engine.Engine;
import throng.host.engine.Exhibit;
import throng.host.engine.Outcome;
import throng.host.engine.Status;
import throng.host.observe.measure.MeasuredRun;
import throng.host.observe.measure.Measurements;
import throng.scenarios.Scenario;
import throng.scenarios.tree.Section;

/** The content of summary.json. */
public record Summary(
        Scenario scenario,
        String backend,
        Status status,
        double stepSeconds,
        double fps,
        Outcome outcome,
        Measurements measurements,
        List<String> notes,
        Optional<Exhibit> exhibit) {
    public static Summary of(Engine engine, MeasuredRun run, double fps, List<String> notes) {
        return awaiting(engine, fps, notes).apply(run);
    }

    /** Takes what a summary needs of an engine that has ended, and keeps no hold on it. */
    public static Function<MeasuredRun, Summary> awaiting(Engine engine, double fps, List<String> notes) {
        Scenario scenario = engine.scenario();
        String backend = engine.backend().name();
        double stepSeconds = engine.stepSeconds();
        Optional<Exhibit> exhibit = engine.model().exhibit();
        return run -> new Summary(
                scenario, backend, run.status(), stepSeconds, fps, run.outcome(), run.measurements(), notes, exhibit);
    }

    public double simulatedSeconds() {
        return (double) outcome.steps() / scenario.stepsPerSecond();
    }

    public double everPanicked() {
        return (double) outcome.everPanicked() / scenario.headCount();
    }

    public double peakPanicking() {
        return (double) outcome.peakPanicking() / scenario.headCount();
    }

    public Map<String, @Nullable Object> tree() {
        Map<String, @Nullable Object> tree = fields(
                "format", Format.SUMMARY.version(),
                "name", scenario.name(),
                "model", Section.word(scenario.model()),
                "backend", backend,
                "seed", scenario.seed(),
                "status", Section.word(status),
                "people", MeasurementTree.people(measurements),
                "steps", outcome.steps(),
                "simulatedSeconds", simulatedSeconds(),
                "evacuationSeconds", measurements.evacuationSeconds(),
                "agentSteps", outcome.agentSteps(),
                "stepSeconds", stepSeconds,
                "fps", fps,
                "stateHash", outcome.stateHash(),
                "panic", fields("everFraction", everPanicked(), "peakFraction", peakPanicking()),
                "notes", notes);
        exhibit.ifPresent(own -> tree.put(own.key(), ExhibitFiles.tree(own)));
        tree.putAll(MeasurementTree.of(measurements));
        return tree;
    }

    /** A map in the order given, from names and values in turn. */
    static Map<String, @Nullable Object> fields(@Nullable Object... namesAndValues) {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            map.put(String.valueOf(namesAndValues[i]), namesAndValues[i + 1]);
        }
        return map;
    }
}
