package throng.host.model.crowd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import throng.host.engine.AgentAttributes;
import throng.host.engine.AgentProfiles;
import throng.host.engine.LocalOrigin;
import throng.host.engine.Quantity;
import throng.host.model.lift.DischargeLobby;
import throng.host.model.lift.Lobby;
import throng.host.model.mesh.Edges;
import throng.host.model.mesh.IntList;
import throng.host.model.mesh.LevelFloor;
import throng.host.model.mesh.NavMeshBuilder;
import throng.host.model.mesh.NavigationMesh;
import throng.host.model.mesh.TargetZones;
import throng.host.model.place.GroupAssignment;
import throng.host.model.place.PlacedBodies;
import throng.host.model.place.Placement;
import throng.host.model.place.ProfileAssignment;
import throng.host.model.place.SetupRandom;
import throng.host.model.place.StartAreas;
import throng.host.model.route.Goals;
import throng.host.model.route.OpeningGraph;
import throng.host.model.route.ReachabilityCheck;
import throng.host.model.smoke.CrowdSmoke;
import throng.host.model.smoke.SmokeOnRoutes;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.RouteBuffers;
import throng.kernels.crowd.SiteBuffers;
import throng.kernels.crowd.State;
import throng.kernels.crowd.StepParameters;
import throng.kernels.crowd.sort.InitialSort;
import throng.scenarios.Emotion;
import throng.scenarios.Population;
import throng.scenarios.Profile;
import throng.scenarios.Scenario;
import throng.scenarios.Trigger;
import throng.scenarios.input.BadInputException;
import throng.scenarios.input.Problem;
import throng.scenarios.parallel.ParallelJobs;

/** A crowd as it is before the first step. */
record CrowdSetup(
        CrowdBuffers buffers,
        AgentAttributes agents,
        List<LevelFloor> floors,
        WallTables walls,
        OpeningGraph graph,
        Goals goals,
        List<DischargeLobby> discharges,
        List<Problem> notes) {
    static CrowdSetup of(Scenario scenario) {
        LocalOrigin origin = LocalOrigin.of(scenario.floor());
        SetupRandom draws = new SetupRandom(scenario.seed());
        List<Placement.Block> blocks = Placement.Block.of(scenario);
        List<Geometry> shapes = LevelFloor.shapes(scenario, origin);
        StartAreas areas = new StartAreas(blocks, shapes::get, origin);
        List<LevelFloor> floors = LevelFloor.of(scenario, origin, shapes);
        GridDimensions cells = GridDimensions.of(scenario, shapes);
        int[] run = run(scenario, cells, draws);
        AgentAttributes agents = agents(scenario, origin, floors.getFirst().floor(), blocks, run, draws);
        float[] constants = ConstantsTable.of(scenario, cells, agents.period());

        WallTables walls = new WallTables(floors, cells, agents.period());
        Supplier<int[]> wallIndex = ParallelJobs.start(walls::index);
        TargetZones targets = new TargetZones(scenario, floors, origin);
        NavigationMesh mesh = walks(scenario)
                ? new NavMeshBuilder(scenario, origin, floors, targets.all(), run)
                        .build(cells.size(), cells.cellShifts())
                : NavigationMesh.none(run);
        List<DischargeLobby> discharges = scenario.lifts().stream()
                .map(lift -> DischargeLobby.of(scenario, lift, floors, origin, mesh, constants))
                .toList();
        Supplier<int[]> levelLinks = scenario.hasLevels()
                ? ParallelJobs.start(() -> new LevelLinkTable(scenario, origin, floors, cells, walls).build(discharges))
                : () -> new int[2];
        OpeningGraph graph = new OpeningGraph(mesh, targets.all(), scenario, origin, discharges);
        Goals goals = new Goals(scenario, mesh, walks(scenario) ? agents.radius() : new float[1]);
        run[StepParameters.BODY_CLASSES] = goals.classes();
        ReachabilityCheck reach = new ReachabilityCheck(scenario, graph, goals, constants, origin);
        Map<Integer, Placement> placements = place(scenario, blocks, agents, areas, draws, reach);
        SpawnPoints sources = new SpawnPoints(
                placements.values().stream()
                        .flatMap(placement -> placement.entrances().stream())
                        .toList(),
                cells.cellShifts(),
                run,
                constants);
        SiteBuffers site = new SiteBuffers(
                walls.segments(), wallIndex.get(), triggers(scenario, origin, floors), levelLinks.get());
        walls.setDoors(scenario, 0, site.walls());
        RouteBuffers routes = new RouteTables(scenario, run)
                .build(mesh, targets.all(), LevelFloor.doors(floors), goals, sources, blocks, agents, draws);
        CrowdBuffers b = CrowdBuffers.allocate(run, constants, site, SmokeOnRoutes.withRoom(scenario, routes, run));
        sources.index(b);
        AgentInitializer people = new AgentInitializer(scenario, b, agents, draws);
        for (Placement.Block block : blocks) {
            PlacedBodies bodies =
                    Objects.requireNonNull(placements.get(block.level())).bodies();
            int cellShift = cells.cellShifts()[block.level()];
            block.ids()
                    .parallel()
                    .forEach(id -> people.write(id, block.level(), cellShift, bodies.x(id), bodies.y(id)));
        }
        if (run[StepParameters.SOURCES] > 0) {
            System.arraycopy(b.next(), 0, routes.entrants(), 0, b.next().length);
        }
        InitialSort.apply(b);
        List<Problem> notes = Stream.concat(
                        floors.stream().map(floor -> floor.features().notes()),
                        Stream.of(targets.notes(), reach.notes(), reach.limitingExits(targets.freeExits())))
                .flatMap(List::stream)
                .distinct()
                .toList();
        return new CrowdSetup(b, agents, floors, walls, graph, goals, discharges, notes);
    }

    /** Places everybody, level by level, and then draws their speeds. */
    private static Map<Integer, Placement> place(
            Scenario scenario,
            List<Placement.Block> blocks,
            AgentAttributes agents,
            StartAreas areas,
            SetupRandom draws,
            ReachabilityCheck reach) {
        Map<Integer, Placement> placements = new TreeMap<>();
        List<Problem> problems = new ArrayList<>();
        blocks.stream()
                .collect(Collectors.groupingBy(Placement.Block::level, TreeMap::new, Collectors.toList()))
                .forEach((level, own) -> {
                    try {
                        placements.put(
                                level,
                                new Placement(
                                        own, agents, scenario, areas, draws, ProfileAssignment.forEveryProfile(reach)));
                    } catch (BadInputException refusal) {
                        problems.addAll(refusal.problems());
                    }
                });
        problems.addAll(reach.unreachedExits(scenario.people(), problems.isEmpty()));
        if (!problems.isEmpty()) {
            throw new BadInputException(problems);
        }
        blocks.forEach(block -> ProfileAssignment.drawSpeeds(
                block, Objects.requireNonNull(placements.get(block.level())).bodies(), agents, draws));
        return placements;
    }

    /** The same crowd as it is now, with other triggers and other times for its exits. Buffers are changed in place. */
    CrowdSetup amended(Scenario scenario) {
        SiteBuffers site = buffers.site();
        float[] triggers = triggers(scenario, agents.origin(), floors);
        if (triggers.length == site.triggers().length) {
            // A device's kernels are bound to the array, so keeping it spares a compilation.
            System.arraycopy(triggers, 0, site.triggers(), 0, triggers.length);
            triggers = site.triggers();
        }
        CrowdBuffers b = buffers.with(new SiteBuffers(site.walls(), site.wallIndex(), triggers, site.levelLinks()));
        b.run()[StepParameters.TRIGGERS] = scenario.triggers().size();
        RouteTables.writeSchedules(scenario, b.routes().plans());
        if (agents.emotional() || !scenario.emotional()) {
            return new CrowdSetup(b, agents, floors, walls, graph, goals, discharges, notes);
        }
        b.run()[StepParameters.EMOTIONAL] = 1;
        b.run()[StepParameters.SUBSTEPS] = ContactSubsteps.of(scenario);
        StepParameters.listColumns(b.run());
        AgentAttributes feeling = new AgentAttributes(
                        agents.origin(),
                        agents.populations(),
                        agents.population(),
                        agents.group(),
                        agents.radius(),
                        agents.speed(),
                        true,
                        agents.period())
                .withQuantities(quantities(scenario, b.run()))
                .withProfiles(agents.profiles());

        IntStream.range(0, agents.size())
                .forEach(
                        new AgentInitializer(scenario, b, feeling, new SetupRandom(scenario.seed()))
                                ::initialiseEmotion);
        // Those still to come get their first emotion too.
        if (b.run()[StepParameters.SOURCES] > 0) {
            for (int column : new int[] {State.VALENCE, State.AROUSAL, State.PANIC, State.SIGNAL}) {
                System.arraycopy(b.next(), column * b.stride(), b.routes().entrants(), column * b.stride(), b.stride());
            }
        }
        return new CrowdSetup(b, feeling, floors, walls, graph, goals, discharges, notes);
    }

    /** Whether the phases of walking run. Without them people stand, flee, or keep a heading by ORCA alone. */
    static boolean walks(Scenario scenario) {
        return scenario.hasLevels()
                || scenario.smoke() != null
                || !scenario.exits().isEmpty()
                || !scenario.doors().isEmpty()
                || scenario.people().stream()
                        .anyMatch(p -> p.journey().leadsAnywhere()
                                || p.start().entersLater()
                                || (p.heading() != null
                                        && (scenario.constant("walking.timeGap") > 0
                                                || !p.urgency().isZero()
                                                || !p.journey().delay().isZero()
                                                || !scenario.slopes().isEmpty())));
    }

    /** Speeds are left for {@link ProfileAssignment#drawSpeeds}. */
    private static AgentAttributes agents(
            Scenario scenario,
            LocalOrigin origin,
            Geometry floor,
            List<Placement.Block> blocks,
            int[] run,
            SetupRandom draws) {
        int people = scenario.headCount();
        int[] population = new int[people];
        int[] group = GroupAssignment.draw(blocks, people, draws);
        float[] radius = new float[people];
        AgentProfiles profiles = ProfileAssignment.draw(scenario, draws);
        for (Placement.Block block : blocks) {
            Arrays.fill(
                    population,
                    block.first(),
                    block.first() + block.population().count(),
                    block.index());
            block.ids().parallel().forEach(id -> {
                Profile own = block.population().profiles().get(profiles.of(id));
                radius[id] = (float) draws.draw(own.radius(), id, SetupRandom.Purpose.RADIUS);
            });
        }
        return new AgentAttributes(
                        origin,
                        scenario.people().stream().map(Population::id).toList(),
                        population,
                        group,
                        radius,
                        new float[people],
                        scenario.emotional(),
                        scenario.periodic() ? floor.getEnvelopeInternal().getWidth() : 0)
                .withProfiles(profiles)
                .withQuantities(quantities(scenario, run));
    }

    private static List<Quantity> quantities(Scenario scenario, int[] run) {
        return Stream.concat(
                        State.TABLE.shown(run).stream()
                                .map(c -> new Quantity(c.name(), c.unit(), c.description(), c.low(), c.high())),
                        CrowdSmoke.quantities(scenario).stream())
                .toList();
    }

    private static int[] run(Scenario scenario, GridDimensions cells, SetupRandom draws) {
        Emotion emotion = scenario.emotion();
        int[] run = new int[StepParameters.SIZE];
        run[StepParameters.PEOPLE] = scenario.headCount();
        run[StepParameters.TALLIES] = 1 + (int) Math.sqrt(scenario.headCount());
        run[StepParameters.COLUMNS] = cells.columns();
        run[StepParameters.ROWS] = cells.rows();
        run[StepParameters.PERIODIC] = scenario.periodic() ? 1 : 0;
        run[StepParameters.EMOTIONAL] = scenario.emotional() ? 1 : 0;
        run[StepParameters.WALKING] = walks(scenario) ? 1 : 0;
        run[StepParameters.SUBSTEPS] = ContactSubsteps.of(scenario);
        run[StepParameters.NEIGHBOURS] = (int) scenario.constant("movement.neighbours");
        run[StepParameters.SEED] = draws.seed();
        run[StepParameters.TRIGGERS] = scenario.triggers().size();
        run[StepParameters.EXITS] = scenario.exits().size();
        run[StepParameters.FIRST_LOBBY] =
                scenario.exits().size() + scenario.waypoints().size();
        run[StepParameters.TARGETS] =
                run[StepParameters.FIRST_LOBBY] + Lobby.of(scenario).size();
        run[StepParameters.LEVELS] = scenario.hasLevels() ? 1 : 0;
        run[StepParameters.FIRST_LIFT] =
                scenario.levels().size() - scenario.lifts().size();
        run[StepParameters.GROUPS] =
                scenario.people().stream().anyMatch(p -> p.groups().size() > 1) ? 1 : 0;
        run[StepParameters.DOORS] = scenario.doors().size();
        run[StepParameters.HAZARDS] =
                (int) scenario.triggers().stream().filter(Trigger::hazard).count();
        if (emotion.contagion() == Emotion.Contagion.DURUPINAR) {
            run[StepParameters.DOSE_STEPS] = Math.max(
                    1, (int) Math.round(scenario.constant("emotion.durupinar.memory") * scenario.stepsPerSecond()));
        }
        return run;
    }

    /** Where people walk, a fright stops at walls. Elsewhere it strikes a whole circle, as in the paper. */
    private static float[] triggers(Scenario scenario, LocalOrigin origin, List<LevelFloor> floors) {
        IntList table = new IntList();
        table.grow(Math.max(1, scenario.triggers().size()) * SiteBuffers.TRIGGER_SIZE);
        int at = 0;
        for (Trigger trigger : scenario.triggers()) {
            Coordinate local = origin.local(trigger.at());
            table.setFloat(at + SiteBuffers.TRIGGER_X, local.x);
            table.setFloat(at + SiteBuffers.TRIGGER_Y, local.y);
            table.setFloat(at + SiteBuffers.TRIGGER_RADIUS, trigger.radius());
            table.setFloat(at + SiteBuffers.TRIGGER_STEP, scenario.stepsUntil(trigger.time()));
            table.setFloat(at + SiteBuffers.TRIGGER_INTENSITY, trigger.intensity());
            table.setFloat(at + SiteBuffers.TRIGGER_LEVEL, trigger.level());
            if (walks(scenario)) {
                table.setFloat(at + SiteBuffers.TRIGGER_OUTLINE, table.size());
                // A polygon of 32 sides with this radius holds the circle.
                Geometry reached =
                        floors.get(trigger.level()).features().reachedBy(trigger, 1.005 * trigger.radius(), 8);
                table.addOutline(reached.isEmpty() ? List.of() : Edges.of(reached));
                table.setFloat(at + SiteBuffers.TRIGGER_END, table.size());
            }
            at += SiteBuffers.TRIGGER_SIZE;
        }
        // Room for the triggers that the viewer may add.
        return Arrays.copyOf(table.toFloats(), Math.max(1 << 13, 4 * Integer.highestOneBit(table.size())));
    }
}
