package throng.host.job.study.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import throng.host.job.study.KeyOverride;
import throng.host.job.study.ObservedTracks;
import throng.host.job.study.RepeatPolicy;
import throng.host.job.study.Study;
import throng.host.job.study.StudyCase;
import throng.host.job.study.TrackError;
import throng.host.job.study.TrialResult;
import throng.host.job.study.execution.TrialRunner;
import throng.host.job.study.report.StudyText;
import throng.host.observe.output.FormatVersion;
import throng.host.observe.recording.Recording;
import throng.host.observe.recording.TrajectoryUnit;
import throng.scenarios.BuiltIns;
import throng.scenarios.Scenario;
import throng.scenarios.formats.FileNames;
import throng.scenarios.input.BadInputException;
import throng.scenarios.input.Notes;
import throng.scenarios.input.Problem;
import throng.scenarios.input.SourceLocation;
import throng.scenarios.read.DefaultTimeStep;
import throng.scenarios.read.ScenarioReader;
import throng.scenarios.text.MessageText;
import throng.scenarios.tree.Node;
import throng.scenarios.tree.Range;
import throng.scenarios.tree.Section;
import throng.scenarios.tree.TreeWriter;

/** Makes the cases of a study from the tree of a {@link StudyFile}. */
final class StudyReader {
    private static final int USUAL_TRIALS = 10;
    private static final int USUAL_MOST_TRIALS = 1000;

    /** The cases that are set up to learn which results there are. */
    private static final int MOST_PROBES = 20;

    private final Path folder;
    private final List<Problem> problems = new ArrayList<>();
    private final Set<Problem> notes = new LinkedHashSet<>();
    private final List<StudyCase> cases = new ArrayList<>();
    private ObservedTracks traces = ObservedTracks.NONE;
    private @Nullable Scenario first;
    /** The steps a second of the cases of the model {@code crowd}. */
    private final Set<Integer> crowdRates = new HashSet<>();
    /** Whether a large, calm crowd takes long steps by default. */
    private boolean longSteps = true;

    /** A scenario with its changes, and for each varied key its values. */
    private record SeriesSpec(
            String id, @Nullable Node scenario, List<KeyOverride> set, List<List<KeyOverride>> vary) {}

    StudyReader(Path folder, List<Problem> fileNotes) {
        notes.addAll(fileNotes);
        this.folder = folder;
    }

    Study read(Node.Mapping root, List<String> only, boolean fastMath) {
        Supplier<Study> study = new Section(root, "", problems).readAll(s -> study(s, only, fastMath));
        if (!problems.isEmpty()) {
            throw new BadInputException(problems);
        }
        return study.get();
    }

    /** Scenarios are read only once it is known that nothing else is wrong. */
    private Supplier<Study> study(Section s, List<String> only, boolean fastMath) {
        FormatVersion.STUDY_FILE.require((double) s.whole("format", 1, 1, Integer.MAX_VALUE), s.place("format"));
        String name = s.text("name", "");
        String description = s.text("description", "");
        SeriesSpec shared = series("", s);
        List<SeriesSpec> all = s.list("series", "series", this::series);
        List<KeyOverride> seed = s.has("seed")
                ? List.of(new KeyOverride(
                        "seed", String.valueOf(s.whole("seed", 1, Long.MIN_VALUE, Long.MAX_VALUE)), s.place("seed")))
                : List.of();
        RepeatPolicy repeats = repeats(s);
        String result = s.text("result", "");
        List<String> weights = words(s, "rank");
        List<String> charts = words(s, "charts");
        List<String> named = Stream.of(List.of(result), weights, charts)
                .flatMap(List::stream)
                .filter(key -> !key.isEmpty())
                .toList();
        boolean crowding = s.flag("crowding") || named.stream().anyMatch(key -> key.startsWith("crowding."));
        if (s.has("traces")) {
            traces = s.section("traces", this::traces);
        }
        return () -> {
            List<SeriesSpec> wanted = all.isEmpty() && only.isEmpty()
                    ? List.of(new SeriesSpec("", null, List.of(), List.of()))
                    : chosen(all, only);
            wanted.forEach(series -> add(series, shared, seed, s));
            if (crowdRates.size() > 1 && notes.removeIf(DefaultTimeStep::announcesLongSteps)) {
                // Cases must differ by what was varied, and not by a step that their head count has chosen.
                longSteps = false;
                cases.clear();
                wanted.forEach(series -> add(series, shared, seed, s));
            }
            Scenario scenario = Objects.requireNonNull(first);
            Study.Method method = new Study.Method(crowding, fastMath, traces);
            Set<String> keys = keys(method, named);
            charts.forEach(key -> checkKey(key, keys, s.place("charts")));
            weights.forEach(key -> checkKey(key, keys, s.place("rank")));
            if (!result.isEmpty()) {
                checkKey(result, keys, s.place("result"));
            }
            String fingerprint = Study.digest(Stream.concat(
                    Stream.of(Study.PROGRAM, method.toString()),
                    cases.stream()
                            .flatMap(
                                    studyCase -> Stream.of(studyCase.label(), Study.withStamp(studyCase.scenario())))));
            return new Study(
                    name.isEmpty() ? scenario.name() : name,
                    description,
                    Study.PROGRAM,
                    fingerprint,
                    List.copyOf(cases),
                    repeats,
                    method,
                    result.isEmpty() ? usualResult(scenario, keys) : result,
                    weights,
                    charts,
                    Notes.of(notes));
        };
    }

    private static List<String> words(Section s, String key) {
        Node given = s.node(key);
        return given == null
                ? List.of()
                : KeyOverride.values(key, given).stream()
                        .map(KeyOverride::value)
                        .toList();
    }

    private static RepeatPolicy repeats(Section s) {
        OptionalDouble within = s.optionalNumber("within", new Range(0.001, 100, "%"));
        if (within.isEmpty()) {
            if (s.has("maxTrials")) {
                s.problem("maxTrials", "is a limit for within, which is not given");
            }
            return new RepeatPolicy.FixedCount((int) s.whole("trials", USUAL_TRIALS, 1, RepeatPolicy.MOST));
        }
        int least = (int) s.whole("trials", USUAL_TRIALS, 2, RepeatPolicy.MOST);
        return new RepeatPolicy.Until(
                least,
                (int) s.whole("maxTrials", Math.max(least, USUAL_MOST_TRIALS), least, RepeatPolicy.MOST),
                within.getAsDouble());
    }

    private ObservedTracks traces(Section s) {
        boolean named = s.require("file", "it holds the traced paths");
        String file = s.text("file", "");
        OptionalDouble fps = s.optionalNumber("fps", Recording.RATES);
        TrajectoryUnit unit = s.has("unit") ? s.choice("unit", TrajectoryUnit.M) : null;
        double start = s.number("start", 0, new Range(-1e7, Range.SECONDS.max(), "s"));
        if (!named || !problems.isEmpty()) {
            return ObservedTracks.NONE;
        }
        return ObservedTracks.read(
                Recording.open(
                        FileNames.find(file, s.name("file"), s.place("file"), folder),
                        fps.isPresent() ? fps.getAsDouble() : null,
                        unit),
                start);
    }

    private SeriesSpec series(String id, Section s) {
        Node scenario = s.node("scenario");
        List<KeyOverride> set = new ArrayList<>();
        entries(s, "set").forEach((key, value) -> set.add(KeyOverride.of(key, value)));
        List<List<KeyOverride>> vary = new ArrayList<>();
        entries(s, "vary").forEach((key, values) -> {
            if (key.equals("seed")) {
                throw new BadInputException(
                        values.place(),
                        "every trial has a seed of its own already; choose them with --trials and --seed");
            }
            vary.add(KeyOverride.values(key, values));
        });
        return new SeriesSpec(id, scenario, set, vary);
    }

    private static Map<String, Node> entries(Section s, String key) {
        Node node = s.node(key);
        if (node != null && !(node instanceof Node.Mapping)) {
            s.problem(key, "must be a set of a scenario's keys, not " + node.describe());
        }
        return node instanceof Node.Mapping mapping ? mapping.entries() : Map.of();
    }

    private static List<SeriesSpec> chosen(List<SeriesSpec> all, List<String> only) {
        List<String> ids = all.stream().map(SeriesSpec::id).toList();
        for (String id : only) {
            if (!ids.contains(id)) {
                throw new BadInputException(
                        new SourceLocation("--series " + id, 0),
                        "there is no such series; " + MessageText.suggest(id, ids));
            }
        }
        return all.stream()
                .filter(series -> only.isEmpty() || only.contains(series.id()))
                .toList();
    }

    /** Changes apply in this order: the study's, the series', the options', and the varied ones. */
    private void add(SeriesSpec series, SeriesSpec shared, List<KeyOverride> seed, Section s) {
        Node given = series.scenario() == null ? shared.scenario() : series.scenario();
        if (!(given instanceof Node.Scalar named)) {
            throw new BadInputException(
                    given == null ? s.place("series") : given.place(), "scenario must name a file or a built-in");
        }
        Path file = FileNames.find(named.text(), "scenario", named.place(), folder);
        String source =
                Files.isRegularFile(file) || !BuiltIns.NAMES.contains(named.text()) ? file.toString() : named.text();
        List<KeyOverride> set = new ArrayList<>(shared.set());
        set.addAll(series.set());
        set.sort(Comparator.comparing(override -> override.place().line() == 0));
        set.addAll(seed);
        List<List<KeyOverride>> vary =
                Stream.concat(series.vary().stream(), shared.vary().stream()).toList();
        for (List<KeyOverride> varied : combinations(vary, set)) {
            Scenario scenario =
                    load(source, Stream.concat(set.stream(), varied.stream()).toList());
            first = first == null ? scenario : first;
            traces.check(scenario, s.place("traces"), notes);
            notes.addAll(scenario.notes());
            if (scenario.model() == Scenario.ModelName.CROWD) {
                crowdRates.add(scenario.stepsPerSecond());
            }
            Map<String, String> values = new LinkedHashMap<>();
            varied.forEach(override -> values.put(override.key(), override.value()));
            cases.add(new StudyCase(
                    cases.size() + 1,
                    series.id(),
                    values,
                    scenario.seed(),
                    scenario.headCount(),
                    TreeWriter.yaml(scenario.resolved())));
        }
    }

    /** The last key changes fastest. */
    private List<List<KeyOverride>> combinations(List<List<KeyOverride>> vary, List<KeyOverride> set) {
        Set<String> taken = new HashSet<>();
        set.stream().filter(override -> override.place().line() == 0).forEach(override -> taken.add(override.key()));
        List<List<KeyOverride>> all = List.of(List.of());
        for (List<KeyOverride> values : vary) {
            KeyOverride one = values.getFirst();
            if (!taken.add(one.key())) {
                throw new BadInputException(
                        one.place(), one.key() + " is varied here, and set or varied elsewhere too");
            }
            if (cases.size() + (long) all.size() * values.size() > KeyOverride.MOST_CASES) {
                throw new BadInputException(one.place(), "this makes more than " + KeyOverride.MOST_CASES + " cases");
            }
            all = all.stream()
                    .flatMap(before -> values.stream()
                            .map(value -> Stream.concat(before.stream(), Stream.of(value))
                                    .toList()))
                    .toList();
        }
        return all;
    }

    /** A problem with an override is reported at the place where the user wrote it. */
    private Scenario load(String source, List<KeyOverride> overrides) {
        List<String> assignments =
                overrides.stream().map(override -> override.assignment(folder)).toList();
        try {
            return longSteps
                    ? ScenarioReader.load(source, assignments)
                    : ScenarioReader.loadWithUsualStep(source, assignments);
        } catch (BadInputException e) {
            throw new BadInputException(e.problems().stream()
                    .map(problem -> {
                        int index = assignments.indexOf(problem.place().source().replaceFirst("^--set ", ""));
                        return index < 0
                                ? problem
                                : new Problem(overrides.get(index).place(), problem.cause());
                    })
                    .toList());
        }
    }

    /** The keys of the first cases' results, up to the case that brings the last of those wanted. */
    private Set<String> keys(Study.Method method, List<String> wanted) {
        Set<String> keys = new LinkedHashSet<>();
        List<StudyCase> probes = cases.subList(0, Math.min(cases.size(), MOST_PROBES));
        for (StudyCase probe : probes) {
            try {
                keys.addAll(new TrialRunner(probe, method).keys());
                if (keys.containsAll(wanted)) {
                    break;
                }
            } catch (BadInputException e) {
                notes.add(Problem.warning(
                        new SourceLocation("case " + probe.number(), 0),
                        "it cannot be set up with its first seed: "
                                + e.problems().getFirst().cause()));
            }
        }
        return keys;
    }

    /** A model's classes, and the places of peaks, come about only during a run. */
    private static void checkKey(String key, Set<String> keys, SourceLocation place) {
        if (!keys.isEmpty()
                && !keys.contains(key)
                && !key.contains(".classes.")
                && !key.matches("crowding\\.peak(Density|Pressure)\\.(value|x|y|time)")) {
            throw new BadInputException(
                    place, "there is no result " + MessageText.quote(key) + "; " + MessageText.suggest(key, keys));
        }
    }

    private String usualResult(Scenario scenario, Set<String> keys) {
        if (!traces.samples().isEmpty()) {
            return TrackError.COMBINED;
        }
        if (!scenario.exits().isEmpty()) {
            return TrialResult.EVACUATION;
        }
        if (scenario.emotional()) {
            return "panic.everFraction";
        }
        return keys.stream()
                .filter(StudyText::isHeadline)
                .min(Comparator.comparing(key -> !key.endsWith("Fraction")))
                .orElse("agentSteps");
    }
}
