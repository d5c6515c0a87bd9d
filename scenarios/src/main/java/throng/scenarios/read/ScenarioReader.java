package throng.scenarios.read;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import throng.scenarios.BadInput;
import throng.scenarios.BuiltIns;
import throng.scenarios.Emotion;
import throng.scenarios.Limits;
import throng.scenarios.Measure;
import throng.scenarios.Movement;
import throng.scenarios.Output;
import throng.scenarios.Place;
import throng.scenarios.Population;
import throng.scenarios.Problem;
import throng.scenarios.Scenario;
import throng.scenarios.Start;
import throng.scenarios.Trigger;
import throng.scenarios.Walking;
import throng.scenarios.Words;
import throng.scenarios.formats.Notes;
import throng.scenarios.formats.Shapes;
import throng.scenarios.formats.TextFiles;
import throng.scenarios.lattice.Rules;
import throng.scenarios.plans.PlanFormat;
import throng.scenarios.tree.Node;
import throng.scenarios.tree.Overrides;
import throng.scenarios.tree.Range;
import throng.scenarios.tree.Section;
import throng.scenarios.tree.TreeParser;

/** Reads a scenario, or throws {@link BadInput} with every problem in it. */
public final class ScenarioReader {
    private final Path folder;
    private final String defaultName;
    private final boolean barePlan;
    private final List<Problem> problems = new ArrayList<>();
    private final List<Problem> notes = new ArrayList<>();

    private ScenarioReader(Path folder, String defaultName, boolean barePlan) {
        this.folder = folder;
        this.defaultName = defaultName;
        this.barePlan = barePlan;
    }

    /** Reads a scenario or plan file or, if there is none of that name, a built-in. Each override is {@code KEY=VALUE}. */
    public static Scenario load(String fileOrBuiltIn, List<String> overrides) {
        Place place = new Place(fileOrBuiltIn, 0);
        Path file;
        try {
            file = Path.of(fileOrBuiltIn);
        } catch (InvalidPathException e) {
            throw new BadInput(place, "this is not a path: " + e.getReason());
        }
        if (!Files.isRegularFile(file) && BuiltIns.NAMES.contains(fileOrBuiltIn)) {
            return parse(BuiltIns.text(fileOrBuiltIn), fileOrBuiltIn, overrides);
        }
        if (!Files.exists(file)) {
            throw new BadInput(
                    place, "there is no such file or built-in; " + Words.suggest(fileOrBuiltIn, BuiltIns.NAMES));
        }
        Notes imported = new Notes();
        String text = TextFiles.read(file, place, imported);
        boolean bare = PlanFormat.of(fileOrBuiltIn, text).isPresent();
        Node root = bare ? around(place) : TreeParser.parse(text, fileOrBuiltIn);
        return new ScenarioReader(Objects.requireNonNullElse(file.getParent(), Path.of("")), stem(fileOrBuiltIn), bare)
                .read(root, overrides, bare ? new Notes() : imported);
    }

    /** The scenario that says nothing but the name of its plan file. */
    private static Node around(Place file) {
        Node.Mapping plan = new Node.Mapping(file);
        plan.entries().put("file", new Node.Scalar(file.source(), file));
        Node.Mapping root = new Node.Mapping(file);
        root.entries().put("plan", plan);
        return root;
    }

    /** Reads text that is in no file. Paths in it start from the working directory. */
    public static Scenario parse(String text, String source, List<String> overrides) {
        return new ScenarioReader(Path.of(""), source, false)
                .read(TreeParser.parse(text, source), overrides, new Notes());
    }

    /** A file's name without folder and ending. */
    public static String stem(String path) {
        return String.valueOf(Path.of(path).getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    private Scenario read(Node root, List<String> overrides, Notes imported) {
        if (!(root instanceof Node.Mapping mapping)) {
            throw new BadInput(
                    root.place(), "a scenario is a set of keys with at least plan and people, not " + root.describe());
        }
        try {
            // It is there for editors.
            mapping.remove("$schema");
            complete(mapping, overrides, imported);
            if (barePlan) {
                PlanImport.checkRunnable(mapping, imported);
            }
            notes.addAll(imported.list());
            Supplier<Scenario> scenario = new Section(mapping, "", problems).readAll(this::scenario);
            if (!problems.isEmpty()) {
                problems.sort(Comparator.comparingInt(problem -> problem.place().line()));
                throw new BadInput(problems);
            }
            return scenario.get();
        } catch (BadInput e) {
            // What the import assumed, such as a unit, is often the reason.
            List<Problem> all = new ArrayList<>(e.problems());
            imported.list().forEach(note -> all.add(new Problem(note.place(), "note: " + note.cause())));
            throw new BadInput(all);
        }
    }

    /**
     * Adds the plan file's content and the overrides. Those of the plan, and those that set a whole key, decide what is
     * imported and come first. The others may name what was imported.
     */
    private void complete(Node.Mapping root, List<String> overrides, Notes imported) {
        overrides.stream()
                .filter(assignment -> assignment.matches("(?is)\\s*(plan\\.|[^.=]*=).*"))
                .forEach(assignment -> Overrides.apply(root, assignment));
        try {
            PlanImport.expand(root, folder, imported);
        } catch (BadInput e) {
            // The rest is worth checking only if it cannot depend on the file.
            if (!root.has("people") || !root.has("exits")) {
                throw e;
            }
            problems.addAll(e.problems());
        }
        overrides.stream()
                .filter(assignment -> !assignment.matches("(?is)\\s*plan\\s*[.=].*"))
                .forEach(assignment -> Overrides.apply(root, assignment));
    }

    /** The scenario is put together only once it is known that nothing is wrong. */
    private Supplier<Scenario> scenario(Section s) {
        long format = s.whole("format", Scenario.FORMAT, 1, Integer.MAX_VALUE);
        if (format > Scenario.FORMAT) {
            throw new BadInput(
                    s.place("format"),
                    "this file has format " + format + ", and this throng reads up to " + Scenario.FORMAT
                            + "; use a newer throng");
        }
        String name = s.text("name", defaultName);
        String description = s.text("description", "");
        Scenario.ModelName model = s.choice("model", Scenario.ModelName.CROWD);
        double duration = s.number("duration", 600, new Range(0.001, Range.SECONDS.max(), "s"));
        double stallAfter = s.number("stallAfter", 60, new Range(1, Range.SECONDS.max(), "s"));
        Tables tables = new Tables(folder, problems, notes);
        LatticeReader lattice = new LatticeReader(model, tables);
        lattice.muteOthers(s, notes);
        long seed = s.whole("seed", 1, Long.MIN_VALUE, Long.MAX_VALUE);
        PlanReader.Plan plan = s.require("plan", "it says where people can be")
                ? s.section("plan", section -> PlanReader.read(section, seed, problems))
                : PlanReader.Plan.REFUSED;
        Floor floor = new Floor(plan.floor());
        RoutesReader routes = RoutesReader.read(s, floor, plan.layout());
        PopulationReader populations = new PopulationReader(floor, routes, duration, model, tables);
        List<Population> people = people(s, (id, item) -> lattice.population(item, populations.read(id, item)));
        Rules rules = lattice.rules(s, plan.layout());
        int stepsPerSecond =
                (int) (rules == null ? s.whole("stepsPerSecond", 30, 10, 120) : LatticeReader.stepsPerSecond(s, rules));
        Movement movement = s.section("movement", ConstantsReader::movement);
        Walking walking = s.section("walking", ConstantsReader::walking);
        Emotion emotion = s.section("emotion", ConstantsReader::emotion);
        List<Trigger> triggers = s.list("triggers", "trigger", (_, item) -> trigger(item, duration, plan));
        Measure measure = s.section("measure", section -> MeasureReader.read(section, plan.floor()));
        Range rates = new Range(0.001, Math.max(10, stepsPerSecond), "frames a second");
        Output output =
                s.section("output", section -> new Output(section.numberOrAuto("fps", rates), section.flag("text")));
        return () -> {
            Geometry ground = plan.around(people, routes);
            PlanReader.checkSize(ground, s.place("plan"));
            Scenario scenario = new Scenario(
                    name,
                    description,
                    model,
                    duration,
                    stallAfter,
                    stepsPerSecond,
                    seed,
                    ground,
                    plan.periodic(),
                    s.place("plan"),
                    routes.exits(),
                    routes.waypoints(),
                    routes.slopes(),
                    people,
                    movement,
                    walking,
                    emotion,
                    triggers,
                    rules,
                    measure,
                    output,
                    List.copyOf(notes),
                    s.resolved());
            if (scenario.periodic() && rules == null) {
                checkPeriodic(scenario, s.place("plan"));
            }
            return scenario;
        };
    }

    private static void checkPeriodic(Scenario scenario, Place place) {
        Geometry floor = scenario.floor();
        double shortest = 3 * scenario.movement().sight();
        if (floor.getArea() < floor.getEnvelopeInternal().getArea() * (1 - 1e-9)
                || floor.getEnvelopeInternal().getWidth() < shortest) {
            throw new BadInput(
                    place,
                    "a periodic plan must be a plain rectangle, at least " + Words.number(shortest)
                            + " m from west to east");
        }
        if (scenario.emotional()
                || !scenario.exits().isEmpty()
                || !scenario.waypoints().isEmpty()
                || scenario.people().stream()
                        .anyMatch(p -> p.groups().size() > 1 || p.start() instanceof Start.Source)) {
            throw new BadInput(
                    place,
                    "a periodic plan is for people with a heading; it takes no exits, waypoints, sources, groups or emotion");
        }
    }

    private List<Population> people(Section s, Section.ItemReader<Population> reader) {
        int known = problems.size();
        s.require("people", "it says who is there");
        List<Population> people = s.list("people", "people", reader);
        long total = people.stream().mapToLong(Population::count).sum();
        if (problems.size() == known && (total < 1 || total > Limits.PEOPLE)) {
            s.problem(
                    people.isEmpty() ? s.place("people") : people.getLast().place(),
                    "people",
                    "count " + total + " in all, but must count from 1 to " + Limits.PEOPLE);
        }
        return people;
    }

    private Trigger trigger(Section s, double duration, PlanReader.Plan plan) {
        double time = s.number("time", 0, Range.SECONDS);
        s.require("at", "it says where the fright is");
        Coordinate at = Values.point(s, "at");
        double radius = s.number("radius", 10, new Range(0.01, Limits.PLAN_SIDE, "m"));
        if (time >= duration) {
            notes.add(new Problem(
                    s.place("time"), "the trigger at " + Words.number(time) + " s comes after the run's end"));
        }
        Geometry floor = plan.floor();
        if (at != null && floor != null && !floor.isWithinDistance(Shapes.point(at), radius)) {
            s.problem("at", "is " + Words.point(at) + ", further from the floor than the trigger's radius");
        }
        return new Trigger(
                time,
                at == null ? new Coordinate() : at,
                radius,
                s.number("intensity", 1, new Range(0, 2, "")),
                s.flag("hazard"));
    }
}
