package throng.host.model.crowd;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import throng.host.engine.Cast;
import throng.host.engine.Origin;
import throng.host.model.place.Bodies;
import throng.host.model.place.Draws;
import throng.host.model.place.Groups;
import throng.host.model.place.Placement;
import throng.host.model.route.Reach;
import throng.host.model.route.Targets;
import throng.host.model.route.Ways;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.Routes;
import throng.kernels.crowd.Run;
import throng.kernels.crowd.Site;
import throng.kernels.crowd.State;
import throng.kernels.crowd.Tag;
import throng.kernels.crowd.sort.FirstSort;
import throng.scenarios.Emotion;
import throng.scenarios.Population;
import throng.scenarios.Problem;
import throng.scenarios.Scenario;
import throng.scenarios.Start;
import throng.scenarios.Trigger;

/** A crowd as it is before the first step. */
record CrowdSetup(CrowdBuffers buffers, Cast cast, Ways ways, List<Problem> notes) {
    /** The seconds between two looks at the queues, and between two thoughts of a person about their exit. */
    private static final double QUEUE_SECONDS = 0.5;

    private static final double RETHINK_SECONDS = 12;

    static CrowdSetup of(Scenario scenario) {
        Origin origin = Origin.of(scenario.floor());
        Geometry floor = origin.local(scenario.floor());
        Draws draws = new Draws(scenario.seed());
        List<Placement.Block> blocks = Placement.Block.of(scenario.people());
        Cast cast = cast(scenario, origin, floor, blocks, draws);
        Targets targets = new Targets(scenario, floor, origin);
        Ways ways = new Ways(scenario, floor, origin, targets.all());
        Reach reach = new Reach(ways, origin, scenario.exits().size());
        Placement placement = new Placement(blocks, cast, floor, draws, reach);
        reach.requireEveryExit(scenario.people());

        Cells cells = Cells.of(scenario, floor.getEnvelopeInternal());
        float[] tuning = Tunings.of(scenario, cells, cast.period());
        int[] run = ways.mesh().describe(run(scenario, cells, draws));
        Sources sources = new Sources(placement.entrances(), run, tuning);
        Walls walls = new Walls(floor, cells, cast.period());
        Site site = new Site(walls.segments(), walls.index(), triggers(scenario, origin));
        Routes routes = new RouteTables(scenario, run).build(ways, sources, blocks, cast.group(), draws);
        CrowdBuffers b = CrowdBuffers.allocate(run, tuning, site, routes);
        sources.index(b);

        People people = new People(scenario, b, cast, draws);
        Bodies bodies = placement.bodies();
        blocks.forEach(block -> block.ids().parallel().forEach(id -> people.write(id, bodies.x(id), bodies.y(id))));
        if (run[Run.SOURCES] > 0) {
            System.arraycopy(b.next(), 0, routes.entrants(), 0, b.next().length);
        }
        FirstSort.apply(b);
        return new CrowdSetup(
                b,
                cast,
                ways,
                Stream.concat(targets.notes().stream(), reach.notes().stream()).toList());
    }

    /** The same crowd as it is now, with other triggers and other times for its exits. Buffers are changed in place. */
    CrowdSetup amended(Scenario scenario) {
        Site site = buffers.site();
        CrowdBuffers b = buffers.with(new Site(site.walls(), site.wallIndex(), triggers(scenario, cast.origin())));
        b.run()[Run.TRIGGERS] = scenario.triggers().size();
        RouteTables.writeExits(scenario, b.routes().plans());
        if (cast.emotional() || !scenario.emotional()) {
            return new CrowdSetup(b, cast, ways, notes);
        }
        Cast feeling = new Cast(
                cast.origin(),
                cast.populations(),
                cast.population(),
                cast.group(),
                cast.radius(),
                cast.speed(),
                true,
                cast.period());
        b.run()[Run.STATE_COLUMNS] = State.COLUMNS;
        IntStream.range(0, cast.size()).forEach(new People(scenario, b, feeling, new Draws(scenario.seed()))::mind);
        // Those still to come get their first emotion too.
        int from = State.BODY_COLUMNS * b.stride();
        if (b.run()[Run.SOURCES] > 0) {
            System.arraycopy(b.next(), from, b.routes().entrants(), from, b.next().length - from);
        }
        return new CrowdSetup(b, feeling, ways, notes);
    }

    /** Whether the phases of walking run. Without them people stand, flee, or keep a heading by ORCA alone. */
    static boolean walks(Scenario scenario) {
        return !scenario.exits().isEmpty()
                || scenario.people().stream()
                        .anyMatch(p -> p.journey().leadsAnywhere()
                                || p.start() instanceof Start.Source
                                || (p.heading() != null
                                        && (scenario.walking().timeGap() > 0
                                                || !p.journey().delay().isZero()
                                                || !scenario.slopes().isEmpty())));
    }

    private static Cast cast(
            Scenario scenario, Origin origin, Geometry floor, List<Placement.Block> blocks, Draws draws) {
        int people = scenario.headCount();
        int[] population = new int[people];
        int[] group = Groups.draw(blocks, people, draws);
        float[] radius = new float[people];
        float[] speed = new float[people];
        for (int p = 0; p < blocks.size(); p++) {
            Placement.Block block = blocks.get(p);
            Arrays.fill(
                    population,
                    block.first(),
                    block.first() + block.population().count(),
                    p);
            block.ids().forEach(id -> {
                radius[id] = (float) draws.draw(block.population().radius(), id, Draws.Purpose.RADIUS);
                speed[id] = (float) draws.draw(block.population().speed(), group[id], Draws.Purpose.SPEED);
            });
        }
        return new Cast(
                origin,
                scenario.people().stream().map(Population::id).toList(),
                population,
                group,
                radius,
                speed,
                scenario.emotional(),
                scenario.periodic() ? floor.getEnvelopeInternal().getWidth() : 0);
    }

    private static int[] run(Scenario scenario, Cells cells, Draws draws) {
        Emotion emotion = scenario.emotion();
        int[] run = new int[Run.SIZE];
        run[Run.PEOPLE] = scenario.headCount();
        run[Run.TALLIES] = 1 + (int) Math.sqrt(scenario.headCount());
        run[Run.COLUMNS] = cells.columns();
        run[Run.ROWS] = cells.rows();
        run[Run.PERIODIC] = scenario.periodic() ? 1 : 0;
        run[Run.STATE_COLUMNS] = scenario.emotional() ? State.COLUMNS : State.BODY_COLUMNS;
        run[Run.TAG_COLUMNS] = walks(scenario) ? Tag.COLUMNS : Tag.BASIC_COLUMNS;
        run[Run.NEIGHBOURS] = scenario.movement().neighbours();
        run[Run.SEED] = draws.seed();
        run[Run.TRIGGERS] = scenario.triggers().size();
        run[Run.EXITS] = scenario.exits().size();
        run[Run.TARGETS] = scenario.exits().size() + scenario.waypoints().size();
        run[Run.STAIRS] = scenario.slopes().size();
        run[Run.QUEUE_STEPS] = scenario.stepsUntil(QUEUE_SECONDS);
        run[Run.RETHINK_STEPS] = scenario.stepsUntil(RETHINK_SECONDS);
        if (emotion.contagion() == Emotion.Contagion.DURUPINAR) {
            run[Run.DOSE_STEPS] =
                    Math.max(1, (int) Math.round(emotion.durupinar().memory() * scenario.stepsPerSecond()));
        }
        return run;
    }

    private static float[] triggers(Scenario scenario, Origin origin) {
        float[] table = new float[Math.max(1, scenario.triggers().size()) * Site.TRIGGER_SIZE];
        int at = 0;
        for (Trigger trigger : scenario.triggers()) {
            Coordinate local = origin.local(trigger.at());
            table[at + Site.TRIGGER_X] = (float) local.x;
            table[at + Site.TRIGGER_Y] = (float) local.y;
            table[at + Site.TRIGGER_RADIUS] = (float) trigger.radius();
            table[at + Site.TRIGGER_STEP] = scenario.stepsUntil(trigger.time());
            table[at + Site.TRIGGER_INTENSITY] = (float) trigger.intensity();
            table[at + Site.TRIGGER_HAZARD] = trigger.hazard() ? 1 : 0;
            at += Site.TRIGGER_SIZE;
        }
        return table;
    }
}
