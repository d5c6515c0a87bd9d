package throng.host.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import throng.host.engine.Origin;
import throng.scenarios.BadInput;
import throng.scenarios.Population;
import throng.scenarios.Problem;
import throng.scenarios.Start;
import throng.scenarios.formats.Shapes;

/** Gives everybody a starting place, in local coordinates, or says who does not fit. */
public final class Placement {
    private final Geometry floor;
    private final Origin origin;
    private final Draws draws;
    private final Bodies bodies;
    private final Map<Double, Geometry> clearOfWalls = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();

    /** A population, whose ids run on from {@code first}. */
    public record Block(Population population, int first) {
        public IntStream ids() {
            return IntStream.range(first, first + population.count());
        }

        public static List<Block> of(List<Population> people) {
            List<Block> blocks = new ArrayList<>();
            int first = 0;
            for (Population population : people) {
                blocks.add(new Block(population, first));
                first += population.count();
            }
            return blocks;
        }
    }

    private Placement(Geometry floor, Origin origin, Draws draws, Bodies bodies) {
        this.floor = floor;
        this.origin = origin;
        this.draws = draws;
        this.bodies = bodies;
    }

    /** {@code floor} is local, and {@code radius} is indexed by id. */
    public static Bodies place(List<Block> blocks, float[] radius, Geometry floor, Origin origin, Draws draws) {
        double reach = 0;
        for (Block block : blocks) {
            double spacing = block.population().start() instanceof Start.Scattered s ? s.spacing() : 0;
            reach = Math.max(
                    reach, Math.max(spacing, 2.01 * block.population().radius().max()));
        }
        Placement placement = new Placement(floor, origin, draws, new Bodies(radius, reach));
        placement.placeAll(blocks);
        if (!placement.problems.isEmpty()) {
            throw new BadInput(placement.problems);
        }
        return placement.bodies;
    }

    private void placeAll(List<Block> blocks) {
        // Populations that share an area are scattered together; one after the other, the first would leave no gaps.
        Map<Start.Scattered, List<Block>> scattered = new LinkedHashMap<>();
        for (Block block : blocks) {
            if (block.population().count() == 0) {
                continue;
            }
            switch (block.population().start()) {
                case Start.At at ->
                    block.ids()
                            .forEach(id ->
                                    bodies.add(id, origin.local(at.positions().get(id - block.first()))));
                case Start.Lattice lattice -> onLattice(block, lattice);
                case Start.Source _ -> {}
                case Start.Scattered start ->
                    scattered.computeIfAbsent(start, _ -> new ArrayList<>()).add(block);
            }
        }
        // Small areas go first, so that a crowd over the whole floor does not take their room.
        scattered.entrySet().stream()
                .sorted(Comparator.comparingDouble(
                        entry -> Math.rint(1e3 * ground(entry.getKey().area()).getArea())))
                .forEach(entry -> scatter(entry.getKey(), entry.getValue()));
    }

    private Geometry ground(@Nullable Geometry area) {
        return area == null ? floor : origin.local(area);
    }

    private Region region(@Nullable Geometry area, List<Block> blocks) {
        double radius = blocks.stream()
                .mapToDouble(block -> block.population().radius().max())
                .max()
                .orElseThrow();
        Geometry clear = clearOfWalls.computeIfAbsent(radius, r -> floor.buffer(-r));
        return new Region(area == null ? clear : Shapes.intersection(clear, origin.local(area)));
    }

    private void scatter(Start.Scattered start, List<Block> blocks) {
        int[] people = blocks.stream().flatMapToInt(Block::ids).toArray();
        Region region = region(start.area(), blocks);
        int placed = region.area() > 0 ? new Scatter(region, bodies, draws, people).place(start.spacing()) : 0;
        if (placed < people.length) {
            refuse(blocks, start.area(), people.length, placed);
        }
    }

    /** Fills rings of lattice points outward from the middle, until everybody stands. */
    private void onLattice(Block block, Start.Lattice lattice) {
        Region region = region(lattice.area(), List.of(block));
        Envelope box = ground(lattice.area()).getEnvelopeInternal();
        int count = block.population().count();
        int evenSide = 1 - Start.Lattice.side(count) % 2;
        int placed = 0;
        for (int side = 1 + evenSide; placed < count && (side - 1) * lattice.pitch() <= box.maxExtent(); side += 2) {
            for (int row = 0; row < side; row++) {
                int skip = row == 0 || row == side - 1 ? 1 : side - 1;
                for (int column = 0; column < side && placed < count; column += skip) {
                    Coordinate site = new Coordinate(
                            box.centre().x + (column - (side - 1) / 2.0) * lattice.pitch(),
                            box.centre().y + (row - (side - 1) / 2.0) * lattice.pitch());
                    if (region.contains(site)) {
                        int id = block.first() + placed++;
                        Coordinate at = new Coordinate(
                                site.x + lattice.jitter() * (2 * draws.uniform(id, Draws.Purpose.PLACE_X, 0) - 1),
                                site.y + lattice.jitter() * (2 * draws.uniform(id, Draws.Purpose.PLACE_Y, 0) - 1));
                        bodies.add(id, region.contains(at) ? at : site);
                    }
                }
            }
        }
        if (placed < count) {
            refuse(List.of(block), lattice.area(), count, placed);
        }
    }

    private void refuse(List<Block> blocks, @Nullable Geometry area, int wanted, int placed) {
        double size = Shapes.intersection(floor, ground(area)).getArea();
        String names = blocks.stream()
                .map(block -> "people." + block.population().id())
                .collect(Collectors.joining(" and "));
        problems.add(new Problem(
                blocks.getLast().population().place(),
                String.format(
                        Locale.ROOT,
                        "%s: %d people do not fit on %.1f m² of floor (%.1f per m²); there is room for about %d",
                        names,
                        wanted,
                        size,
                        wanted / size,
                        placed)));
    }
}
