package throng.host.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import throng.host.backend.SampleCrowds;
import throng.kernels.Kernel;
import throng.kernels.Program;
import throng.kernels.crowd.emotion.Contagion;
import throng.kernels.crowd.emotion.Feel;
import throng.kernels.crowd.emotion.TallyPanic;
import throng.kernels.crowd.levels.ChangeLevel;
import throng.kernels.crowd.levels.LookThroughPortals;
import throng.kernels.crowd.levels.RideEscalator;
import throng.kernels.crowd.levels.RideLift;
import throng.kernels.crowd.motion.Avoid;
import throng.kernels.crowd.motion.Walk;
import throng.kernels.crowd.route.Arrive;
import throng.kernels.crowd.route.ChooseExit;
import throng.kernels.crowd.route.ChooseRoute;
import throng.kernels.crowd.route.Navigate;
import throng.kernels.crowd.sense.FindNeighbours;
import throng.kernels.crowd.sense.SenseWalls;
import throng.kernels.crowd.smoke.Breathe;
import throng.kernels.crowd.sort.CountCells;
import throng.kernels.crowd.sort.FillCells;
import throng.kernels.crowd.sort.StartCells;
import throng.kernels.crowd.sort.SumBlocks;
import throng.kernels.crowd.sort.Tick;
import throng.kernels.proxemic.MoveOnLine;
import throng.scenarios.Scenario;
import throng.scenarios.read.ScenarioReader;

/** The crowds on which a device is tested. A new kernel needs a place in one of them. */
public final class SelfTestCrowds implements SampleCrowds {
    private static final int SUMMED_PEOPLE = 12_000;

    private static final String VENUE = """
            plan:
              walkable: POLYGON ((0 0, 16 0, 16 10, 0 10, 0 0))
              obstacles:
                - POLYGON ((6 0, 6.2 0, 6.2 4, 6 4, 6 0))
                - POLYGON ((6 5, 6.2 5, 6.2 9, 6 9, 6 5))
            exits:
              - {id: east, area: "POLYGON ((15 2, 16 2, 16 4, 15 4, 15 2))", maxFlow: 1.5}
              - {id: north, area: "POLYGON ((9 9.9, 11 9.9, 11 10, 9 10, 9 9.9))", opens: 1, closes: 6}
              - {id: west, area: "POLYGON ((0 9, 1 9, 1 10, 0 10, 0 9))"}
            doors:
              - {line: "LINESTRING (6.1 4, 6.1 5)", maxFlow: 1, opens: 1}
              - {line: "LINESTRING (6.1 9, 6.1 10)", oneWay: 0, closes: 7}
            waypoints: [{id: bar, at: [4, 3], radius: 1.5, wait: {min: 0.5, max: 2}, places: 3}]
            stairs: [{area: "POLYGON ((12 0, 14 0, 14 10, 12 10, 12 0))", up: 20}]
            contact: {lean: 400}
            emotion: {contagion: density}
            triggers: [{time: 3, at: [9, 5], radius: 2, hazard: true}]
            people:
              - {count: 180, delay: {min: 0, max: 2}, groups: [0.5, 0.3, 0.2], radius: {min: 0.17, max: 0.2}}
              - {count: 50, heading: 200, urgency: 1, mass: {min: 20, max: 100}, area: "POLYGON ((10 0, 15 0, 15 3, 10 3, 10 0))"}
              - {count: 30, rate: 8, area: "POLYGON ((3 4, 5 4, 5 6, 3 6, 3 4))", via: [bar], exit: east}
            """;

    private static final String BUILDING = """
            plan:
              levels:
                - {id: ground, walkable: "POLYGON ((0 0, 12 0, 12 8, 0 8, 0 0))"}
                - {id: floor, z: 1.2, repeat: 2, height: 1.2, walkable: "POLYGON ((0 0, 12 0, 12 8, 0 8, 0 0))"}
            stairwells: [{line: "LINESTRING (8 0, 8 2.5)", direction: 0}]
            stairs:
              - {kind: escalator, runs: down, top: {level: floor1, line: "LINESTRING (6 6, 6 7)"},
                 bottom: {level: ground, line: "LINESTRING (4 6, 4 7)"}}
            lifts:
              - {lobby: "POLYGON ((3 1, 6 1, 6 4, 3 4, 3 1))", discharge: ground, capacity: 6, doorTime: 1, dwell: 0,
                 levelling: 0, acceleration: 20, loadingTime: 0.1, unloadingTime: 0.1}
            exits: [{level: ground, area: "POLYGON ((0 0, 1 0, 1 8, 0 8, 0 0))"}]
            emotion: {contagion: density}
            triggers: [{level: floor1, time: 3, at: [7, 2], radius: 2}]
            people:
              - {level: floor, count: 120, groups: [0.6, 0.4], lifts: avoid}
              - {level: floor2, count: 12, lifts: need, area: "POLYGON ((3 1, 6 1, 6 4, 3 4, 3 1))"}
              - {level: floor1, count: 10, rate: 4, area: "POLYGON ((6.5 6, 8 6, 8 7, 6.5 7, 6.5 6))"}
            """;

    private static final String VISITORS = """
            plan:
              walkable: POLYGON ((0 0, 16 0, 16 10, 0 10, 0 0))
              obstacles: ["POLYGON ((6 1, 6.2 1, 6.2 9, 6 9, 6 1))"]
            exits:
              - {id: east, area: "POLYGON ((15.5 2, 16 2, 16 3, 15.5 3, 15.5 2))"}
              - {id: north, area: "POLYGON ((9 9.5, 10 9.5, 10 10, 9 10, 9 9.5))", closes: 4}
              - {id: west, area: "POLYGON ((0 4, 0.5 4, 0.5 5, 0 5, 0 4))"}
            stairs: [{area: "POLYGON ((12 0, 14 0, 14 10, 12 10, 12 0))", up: 0}]
            people:
              - {count: 80, profile: imo-crew, groups: [0.6, 0.4], exitChoice: {knows: 0.4, noticesWithin: 4}}
              - {count: 60, delay: {min: 0, max: 2}, exitChoice: {familiar: north, following: {min: 0, max: 20}}}
              - {count: 10}
            """;

    /** A jam in a passage, far enough from its end for people to sleep. */
    private static final String QUEUE = """
            stepsPerSecond: 15
            plan:
              walkable: POLYGON ((0 0, 24 0, 24 1, 26 1, 26 2, 24 2, 24 3, 0 3, 0 0))
            exits: [{area: "POLYGON ((25.5 1, 26 1, 26 2, 25.5 2, 25.5 1))"}]
            waypoints: [{id: desk, at: [3, 1.5], radius: 1, wait: 1}]
            people: [{count: 290}, {count: 10, via: [desk]}]
            """;

    private static final String SMOKE = """
            smoke:
              speedLaw: fridolf
              extinction: [[0, 0], [4, 3]]
              co: 900
              zones:
                - {level: floor1, area: "POLYGON ((5 0, 9 0, 9 4, 5 4, 5 0))", extinction: 6, hcn: [[0, 300], [2, 450]]}
                - {level: floor2, area: "POLYGON ((0 4, 6 4, 6 8, 0 8, 0 4))", temperature: 600}
            """;

    private static final String STATION = """
            model: groups
            plan:
              walkable: POLYGON ((0 0, 20 0, 20 12, 0 12, 0 0))
              obstacles: ["POLYGON ((10 0, 10.1 0, 10.1 8, 10 8, 10 0))"]
            groups: {capacity: 470}
            waypoints: [{id: desk, area: "POLYGON ((12 8, 16 8, 16 12, 12 12, 12 8))", wait: {min: 0, max: 3}}]
            exits: [{area: "POLYGON ((19 0, 20 0, 20 12, 19 12, 19 0))"}]
            people:
              - {count: 400, groups: [0.3, 0.3, 0.4], via: desk, delay: {min: 0, max: 2}}
              - {count: 50, groupSize: 50, held: true}
              - {count: 50, groupSize: 25, held: true}
              - {count: 20, heading: 200}
              - {count: 30, rate: 6, area: "POLYGON ((17 0, 18 0, 18 1, 17 1, 17 0))"}
            """;

    @Override
    public List<Sample> samples() {
        return List.of(
                sample("jam", 40, _ -> true, () -> jam("durupinar")),
                sample(
                        "absorption",
                        40,
                        phase -> phase instanceof Contagion || phase instanceof Feel,
                        () -> jam("absorption")),
                sample("no contagion", 20, Feel.class::isInstance, () -> jam("none")),
                // Large enough that a work-group takes several turns over its block of cells or people.
                sample(
                        "sums",
                        4,
                        SelfTestCrowds::sums,
                        () -> uneasy(SUMMED_PEOPLE, "triggers=[{time: 0, at: [20, 20], radius: 15}]")),
                sample("venue", 280, _ -> true, () -> ScenarioReader.parse(VENUE, "venue", List.of())),
                sample(
                        "building",
                        240,
                        SelfTestCrowds::knowsLevels,
                        () -> ScenarioReader.parse(BUILDING, "building", List.of())),
                sample(
                        "visitors",
                        200,
                        phase -> phase instanceof ChooseExit || phase instanceof Navigate,
                        () -> ScenarioReader.parse(VISITORS, "visitors", List.of())),
                sample(
                        "smoke",
                        120,
                        phase -> phase instanceof Breathe || phase instanceof ChooseRoute,
                        () -> ScenarioReader.parse(BUILDING + SMOKE, "smoke", List.of())),
                sample("queue", 90, SelfTestCrowds::knowsSleep, () -> ScenarioReader.parse(QUEUE, "queue", List.of())),
                sample("station", 60, _ -> true, () -> ScenarioReader.parse(STATION, "station", List.of())),
                sample(
                        "plane",
                        20,
                        _ -> true,
                        () -> builtIn("proxemic-plane", "proxemic.redraw=true", "proxemic.friction=0.3")),
                sample(
                        "line",
                        20,
                        MoveOnLine.class::isInstance,
                        () -> builtIn("proxemic-line", "people.walker.count=5")),
                sample("room", 60, _ -> true, SelfTestCrowds::room));
    }

    @Override
    public Program crowdOf(int people) {
        return ModelFactory.build(uneasy(people, "emotion.contagion=density")).program();
    }

    private static Sample sample(String name, int steps, Predicate<Kernel> tested, Supplier<Scenario> scenario) {
        return new Sample(name, () -> ModelFactory.build(scenario.get()).program(), steps, tested);
    }

    /** The phases in which levels make a difference. */
    private static boolean knowsLevels(Kernel phase) {
        return Stream.of(
                        FindNeighbours.class,
                        LookThroughPortals.class,
                        Navigate.class,
                        RideEscalator.class,
                        Arrive.class,
                        ChangeLevel.class,
                        RideLift.class,
                        CountCells.class,
                        FillCells.class)
                .anyMatch(type -> type.isInstance(phase));
    }

    /** The phases in which long steps make a difference. */
    private static boolean knowsSleep(Kernel phase) {
        return Stream.of(
                        FindNeighbours.class,
                        SenseWalls.class,
                        ChooseRoute.class,
                        Navigate.class,
                        Walk.class,
                        Avoid.class)
                .anyMatch(type -> type.isInstance(phase));
    }

    private static boolean sums(Kernel phase) {
        return Stream.of(TallyPanic.class, CountCells.class, SumBlocks.class, StartCells.class, Tick.class)
                .anyMatch(type -> type.isInstance(phase));
    }

    /** Dense enough that some people have no permitted velocity. */
    private static Scenario jam(String contagion) {
        return uneasy(
                200,
                "people.crowd.density=3",
                "emotion.contagion=" + contagion,
                "triggers=[{time: 0.1, at: [3, 3], radius: 2}]");
    }

    private static Scenario uneasy(int people, String... more) {
        List<String> overrides = new ArrayList<>(List.of(
                "people.crowd.count=" + people,
                "people.crowd.valence={min: -0.2, max: 0}",
                "people.crowd.arousal={min: 0, max: 0.2}"));
        overrides.addAll(List.of(more));
        return ScenarioReader.load("mixing", overrides);
    }

    private static Scenario room() {
        return builtIn(
                "random-room",
                "plan.grid={width: 45, exits: 2, obstacles: 15}",
                "room.bodies.bicycle.speed=0.9",
                "people.child.rate=5",
                "room.strategies=[{id: random-move, after: 1}, {id: around-others, after: 2},"
                        + " {id: random-exit}, {id: least-dense-exit, after: 4}]");
    }

    private static Scenario builtIn(String name, String... overrides) {
        return ScenarioReader.load(name, List.of(overrides));
    }
}
