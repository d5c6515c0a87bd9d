package throng.scenarios.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import throng.scenarios.MeasureSettings;
import throng.scenarios.OutputSettings;
import throng.scenarios.Population;
import throng.scenarios.Scenario;
import throng.scenarios.StartPlacement;
import throng.scenarios.Trigger;
import throng.scenarios.formats.Shapes;
import throng.scenarios.input.BadInputException;
import throng.scenarios.input.Limits;
import throng.scenarios.input.Problem;
import throng.scenarios.input.SourceLocation;
import throng.scenarios.lattice.LatticeRules;
import throng.scenarios.levels.Level;
import throng.scenarios.schema.ScenarioKeys;
import throng.scenarios.smoke.Smoke;
import throng.scenarios.text.MessageText;
import throng.scenarios.tree.Range;
import throng.scenarios.tree.Section;

/** Reads the keys at the top of a scenario's finished tree, and hands each section to its reader. */
final class RootReader {
    private final Path folder;
    private final String defaultName;
    private final List<Problem> problems;
    private final List<Problem> notes;
    /** Whether a large, calm crowd takes longer steps by default. */
    private final boolean longSteps;

    RootReader(Path folder, String defaultName, List<Problem> problems, List<Problem> notes, boolean longSteps) {
        this.longSteps = longSteps;
        this.folder = folder;
        this.defaultName = defaultName;
        this.problems = problems;
        this.notes = new ArrayList<>(notes);
    }

    /** Reads every key. Call the returned supplier only if no problem was found. */
    Supplier<Scenario> scenario(Section s) {
        s.declare(ScenarioKeys.ROOT);
        s.collectNotesIn(notes);
        checkFormat(s);
        String name = s.text("name", defaultName);
        String description = s.text("description", "");
        Scenario.ModelName model = s.choice("model", Scenario.ModelName.class);
        double duration = s.number("duration");
        double stallAfter = s.number("stallAfter");
        CsvKeyReader tables = new CsvKeyReader(folder, problems, notes);
        LatticeReader lattice = new LatticeReader(model, tables);
        lattice.muteOthers(s, notes);
        long seed = s.whole("seed");
        PlanReader.ParsedPlan plan = s.require("plan")
                ? s.section("plan", section -> PlanReader.read(section, seed, problems))
                : PlanReader.ParsedPlan.refused();
        LevelList levels = plan.levels();
        if (levels.isDeclared() && levels.size() > 0 && model != Scenario.ModelName.CROWD) {
            s.problem("model", "is " + Section.word(model) + ", but only the model crowd takes plan.levels");
        }
        StairsAndLifts stairs = StairsAndLifts.read(s, levels, notes);
        RoutesReader routes = RoutesReader.read(s, levels, stairs.flights(), plan.layout());
        PopulationReader populations = new PopulationReader(levels, routes, duration, model, tables);
        List<Population> people = people(s, (id, item) -> lattice.population(item, populations.read(id, item)));
        LatticeRules rules = lattice.rules(s, plan.layout());
        int stepsPerSecond = (int)
                (rules == null
                        ? s.whole("stepsPerSecond", DefaultTimeStep.USUAL_RATE, 10, 120)
                        : LatticeReader.stepsPerSecond(s, rules));
        ConstantsReader constants = new ConstantsReader(s);
        List<Trigger> triggers = s.list("triggers", "trigger", (_, item) -> trigger(item, duration, levels.one(item)));
        Smoke smoke = SmokeReader.read(s, model, levels, folder);
        MeasureSettings measure = DoorReader.withCountingLines(
                s, s.section("measure", section -> MeasureReader.read(section, levels)), routes.doors());
        OutputSettings output = s.section("output", section -> output(section, stepsPerSecond));
        return () -> {
            Geometry ground = plan.floorFor(people, routes);
            PlanReader.checkSize(ground, s.place("plan"));
            StoreyReader.noteLowHeadroom(levels.all(), notes);
            StoreyReader.noteIsolated(levels.all(), stairs, routes.exits(), notes);
            IntFunction<Scenario> atRate = rate -> new Scenario(
                    name,
                    description,
                    model,
                    duration,
                    stallAfter,
                    rate,
                    seed,
                    ground,
                    levels.size() > 0 ? levels.all() : List.of(Level.ground(ground, s.place("plan"))),
                    stairs.flights(),
                    stairs.lifts(),
                    plan.periodic(),
                    s.place("plan"),
                    routes.exits(),
                    routes.doors(),
                    routes.waypoints(),
                    stairs.slopes(),
                    people,
                    constants.movement(),
                    constants.emotion(),
                    constants.numbers(),
                    triggers,
                    smoke,
                    rules,
                    measure,
                    output,
                    List.copyOf(notes),
                    s.resolved());
            Scenario scenario = withStep(s, stepsPerSecond, atRate);
            if (scenario.periodic() && rules == null) {
                checkPeriodic(scenario, s.place("plan"));
            }
            return scenario;
        };
    }

    private static void checkFormat(Section s) {
        long format = s.whole("format", Scenario.FORMAT, 1, Integer.MAX_VALUE);
        if (format > Scenario.FORMAT) {
            throw new BadInputException(
                    s.place("format"),
                    "this file has format " + format + ", and this throng reads up to " + Scenario.FORMAT
                            + "; use a newer throng");
        }
    }

    private Scenario withStep(Section s, int stepsPerSecond, IntFunction<Scenario> atRate) {
        Scenario scenario = atRate.apply(stepsPerSecond);
        if (DefaultTimeStep.isTooLong(scenario)) {
            notes.add(Problem.warning(s.place("stepsPerSecond"), DefaultTimeStep.WARNING));
            return atRate.apply(stepsPerSecond);
        }
        if (!longSteps || s.has("stepsPerSecond") || !DefaultTimeStep.mayBeLong(scenario)) {
            return scenario;
        }
        s.keep("stepsPerSecond", (long) DefaultTimeStep.LONG_RATE);
        notes.add(new Problem(s.place("people"), DefaultTimeStep.NOTE));
        return atRate.apply(DefaultTimeStep.LONG_RATE);
    }

    private static OutputSettings output(Section s, int stepsPerSecond) {
        Range rates = s.declaration("fps").range().upTo(Math.max(10, stepsPerSecond));
        return new OutputSettings(s.numberOrAuto("fps", rates), s.flag("text"));
    }

    private static void checkPeriodic(Scenario scenario, SourceLocation place) {
        Geometry floor = scenario.floor();
        double shortest = 3 * scenario.constant("movement.sight");
        if (floor.getArea() < floor.getEnvelopeInternal().getArea() * (1 - 1e-9)
                || floor.getEnvelopeInternal().getWidth() < shortest) {
            throw new BadInputException(
                    place,
                    "a periodic plan must be a plain rectangle, at least " + MessageText.number(shortest)
                            + " m from west to east");
        }
        if (!scenario.doors().isEmpty()) {
            throw new BadInputException(scenario.doors().getFirst().place(), "a periodic plan takes no doors");
        }
        for (Population people : scenario.people()) {
            if (people.start() instanceof StartPlacement.Timed) {
                throw new BadInputException(
                        people.place(),
                        "people." + people.id()
                                + ".positions has the column enters, but nobody enters a periodic plan");
            }
        }
        if (scenario.emotional()
                || !scenario.exits().isEmpty()
                || !scenario.waypoints().isEmpty()
                || scenario.people().stream()
                        .anyMatch(p -> p.groups().size() > 1 || p.start() instanceof StartPlacement.Source)) {
            throw new BadInputException(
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

    private Trigger trigger(Section s, double duration, FloorCheck floor) {
        double time = s.number("time");
        s.require("at");
        Coordinate at = ValueReader.point(s, "at");
        double radius = s.number("radius");
        if (time >= duration) {
            notes.add(Problem.warning(
                    s.place("time"), "the trigger at " + MessageText.number(time) + " s comes after the run's end"));
        }
        if (at != null) {
            floor.failing(ground -> ground.getGeometry().isWithinDistance(Shapes.point(at), radius))
                    .ifPresent(ground -> s.problem(
                            "at",
                            "is " + MessageText.point(at) + ", further from " + ground + " than the trigger's radius"));
        }
        return new Trigger(
                time,
                at == null ? new Coordinate() : at,
                radius,
                s.number("intensity"),
                s.flag("hazard"),
                floor.level());
    }
}
