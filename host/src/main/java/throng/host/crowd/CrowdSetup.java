package throng.host.crowd;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import throng.host.engine.Cast;
import throng.host.engine.Origin;
import throng.host.model.Bodies;
import throng.host.model.Draws;
import throng.host.model.Placement;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.History;
import throng.kernels.crowd.Run;
import throng.kernels.crowd.Site;
import throng.kernels.crowd.State;
import throng.kernels.crowd.sort.FirstSort;
import throng.scenarios.Emotion;
import throng.scenarios.Population;
import throng.scenarios.Scenario;
import throng.scenarios.Trigger;

/** Makes the buffers of a crowd, as they are before the first step. */
final class CrowdSetup {
    private final Scenario scenario;
    private final Origin origin;
    private final Cast cast;
    private final CrowdBuffers buffers;

    CrowdSetup(Scenario scenario) {
        this.scenario = scenario;
        origin = Origin.of(scenario.floor());
        Geometry floor = origin.local(scenario.floor());
        Draws draws = new Draws(scenario.seed());
        List<Placement.Block> blocks = Placement.Block.of(scenario.people());
        cast = cast(blocks, draws);
        Bodies bodies = Placement.place(blocks, cast.radius(), floor, origin, draws);

        Cells cells = Cells.of(scenario, floor.getEnvelopeInternal());
        Walls walls = new Walls(floor, cells);
        Site site = new Site(walls.segments(), walls.index(), triggers());
        buffers = CrowdBuffers.allocate(run(cells, draws), Tunings.of(scenario, cells), site);
        Arrays.fill(buffers.history(), History.NEVER);
        People people = new People(scenario, buffers, draws, cast.emotional());
        for (Placement.Block block : blocks) {
            block.ids()
                    .parallel()
                    .forEach(id -> people.write(id, block.population(), bodies.x(id), bodies.y(id), cast.radius()[id]));
        }
        FirstSort.apply(buffers, cast.size());
    }

    CrowdBuffers buffers() {
        return buffers;
    }

    Cast cast() {
        return cast;
    }

    private Cast cast(List<Placement.Block> blocks, Draws draws) {
        int[] population = new int[scenario.headCount()];
        float[] radius = new float[population.length];
        for (int p = 0; p < blocks.size(); p++) {
            Placement.Block block = blocks.get(p);
            Arrays.fill(
                    population,
                    block.first(),
                    block.first() + block.population().count(),
                    p);
            block.ids()
                    .forEach(id ->
                            radius[id] = (float) draws.draw(block.population().radius(), id, Draws.Purpose.RADIUS));
        }
        return new Cast(
                origin,
                scenario.people().stream().map(Population::id).toList(),
                population,
                IntStream.range(0, radius.length).toArray(),
                radius,
                new float[radius.length],
                scenario.emotional(),
                0);
    }

    private int[] run(Cells cells, Draws draws) {
        Emotion emotion = scenario.emotion();
        int[] run = new int[Run.SIZE];
        run[Run.PEOPLE] = cast.size();
        run[Run.COLUMNS] = cells.columns();
        run[Run.ROWS] = cells.rows();
        run[Run.STATE_COLUMNS] = cast.emotional() ? State.COLUMNS : State.BODY_COLUMNS;
        run[Run.NEIGHBOURS] = scenario.movement().neighbours();
        run[Run.SEED] = draws.seed();
        run[Run.TRIGGERS] = scenario.triggers().size();
        if (emotion.contagion() == Emotion.Contagion.DURUPINAR) {
            run[Run.DOSE_STEPS] =
                    Math.max(1, (int) Math.round(emotion.durupinar().memory() * scenario.stepsPerSecond()));
        }
        return run;
    }

    private float[] triggers() {
        float[] table = new float[Math.max(1, scenario.triggers().size()) * Site.TRIGGER_SIZE];
        int at = 0;
        for (Trigger trigger : scenario.triggers()) {
            Coordinate local = origin.local(trigger.at());
            table[at + Site.TRIGGER_X] = (float) local.x;
            table[at + Site.TRIGGER_Y] = (float) local.y;
            table[at + Site.TRIGGER_RADIUS] = (float) trigger.radius();
            table[at + Site.TRIGGER_STEP] = scenario.stepsUntil(trigger.time());
            table[at + Site.TRIGGER_INTENSITY] = (float) trigger.intensity();
            at += Site.TRIGGER_SIZE;
        }
        return table;
    }
}
