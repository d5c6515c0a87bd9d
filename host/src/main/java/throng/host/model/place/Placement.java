package throng.host.model.place;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import throng.host.engine.AgentAttributes;
import throng.host.engine.LocalOrigin;
import throng.scenarios.Population;
import throng.scenarios.Scenario;
import throng.scenarios.StartPlacement;
import throng.scenarios.formats.Shapes;
import throng.scenarios.input.BadInputException;
import throng.scenarios.input.Problem;
import throng.scenarios.levels.Level;

/** Gives everybody on one level a starting place, in local coordinates, or says who does not fit. */
public final class Placement {
    /** A larger population is numbered row by row, so that neighbours' records lie near each other in memory. */
    private static final int IN_CACHE = 5000;

    private static final int MOST_SPOTS = 512;

    private final Level level;
    private final Geometry floor;

    /** For messages: " of level first", or nothing. */
    private final String levelName;

    private final Access access;
    private final List<Entrance> entrances = new ArrayList<>();
    private final LocalOrigin origin;
    private final SetupRandom draws;
    private final PlacedBodies bodies;
    private final StartAreas areas;
    private final List<Problem> problems = new ArrayList<>();

    /** The first ids of the blocks whose problems are known. */
    private final Set<Integer> refused = new HashSet<>();

    /** Those of a population who start on one level. Their ids run on from {@code first}. */
    public record Block(Population population, int index, int first) {
        public int level() {
            return population.levels().getFirst();
        }

        public IntStream ids() {
            return IntStream.range(first, first + population.count());
        }

        /** A population's levels share it by the floor that each has in its area. */
        public static List<Block> of(Scenario scenario) {
            List<Block> blocks = new ArrayList<>();
            int first = 0;
            for (int index = 0; index < scenario.people().size(); index++) {
                Population people = scenario.people().get(index);
                double[] upTo = people.levels().stream()
                        .mapToDouble(level -> floorFor(
                                people, people.areaOn(level), scenario.levels().get(level)))
                        .toArray();
                Arrays.parallelPrefix(upTo, Double::sum);
                int done = 0;
                for (int n = 0; n < upTo.length; n++) {
                    int count = (int) Math.round(people.count() * (upTo[n] / upTo[upTo.length - 1])) - done;
                    blocks.add(new Block(people.on(people.levels().get(n), count), index, first + done));
                    done += count;
                }
                first += done;
            }
            return blocks;
        }

        /** In whole square centimetres, so that sums are exact. */
        private static double floorFor(Population people, @Nullable Geometry area, Level level) {
            return people.levels().size() == 1
                    ? 1
                    : Math.rint(1
                            + 1e4
                                    * (area == null ? level.floor() : Shapes.intersection(level.floor(), area))
                                            .getArea());
        }
    }

    /** A source, and the points at which its people may appear, in the order in which they are tried. */
    public record Entrance(Block block, List<Coordinate> spots) {}

    /** Knows from where people can get to where they are sent. All is in local coordinates. */
    public interface Access {
        /** The parts of a start area from which a population's journey can be made. */
        Geometry connected(Population population, Geometry area);

        /** Refuses a start from which the journey cannot be made, unless it has refused one in that room already. */
        void require(Population population, Coordinate start, float radius);
    }

    /** The blocks are all on one level. People of one population may swap their radii in {@code agents}. */
    public Placement(
            List<Block> blocks,
            AgentAttributes agents,
            Scenario scenario,
            StartAreas areas,
            SetupRandom draws,
            Access access) {
        level = scenario.levels().get(blocks.getFirst().level());
        levelName = scenario.hasLevels() ? " of level " + level.id() : "";
        this.areas = areas;
        floor = areas.floor(blocks.getFirst().level());
        this.draws = draws;
        this.access = access;
        origin = agents.origin();
        double reach = 0;
        for (Block block : blocks) {
            double spacing = block.population().start() instanceof StartPlacement.Scattered s ? s.spacing() : 0;
            reach = Math.max(
                    reach, Math.max(spacing, 2.01 * block.population().radius().max()));
        }
        bodies = new PlacedBodies(agents.radius(), reach);
        placeAll(blocks);
        for (Block block : blocks) {
            Population population = block.population();
            if (population.start().entersLater() || refused.contains(block.first()) || population.count() == 0) {
                continue;
            }
            if (population.journey().leadsAnywhere()) {
                block.ids()
                        .forEach(id -> require(block, new Coordinate(bodies.x(id), bodies.y(id)), agents.radius()[id]));
            }
            if (population.start() instanceof StartPlacement.At) {
                continue;
            }
            if (population.groups().size() > 1) {
                GroupAssignment.gather(block, agents.group(), bodies);
            } else if (population.count() > IN_CACHE) {
                bodies.numberByRows(block.first(), population.count());
            }
        }
        if (!problems.isEmpty()) {
            throw new BadInputException(problems);
        }
    }

    /** Those who are there from the start. */
    public PlacedBodies bodies() {
        return bodies;
    }

    public List<Entrance> entrances() {
        return List.copyOf(entrances);
    }

    private void open(Block block, StartPlacement.Source source) {
        Population population = block.population();
        AreaSampler region = region(source.area(), List.of(block));
        if (region.area() == 0) {
            problems.add(new Problem(
                    population.place(),
                    "people." + population.id()
                            + " cannot enter: no part of their area is a body's radius from the walls"));
            return;
        }
        List<Coordinate> spots = region.spots(2.02 * population.radius().max(), MOST_SPOTS, draws, block.first());
        if (population.groups().size() > 1) {
            // Strip by strip, so that those who enter together are near each other.
            spots.sort(Comparator.<Coordinate>comparingInt(at -> (int) at.y)
                    .thenComparingDouble(at -> (int) at.y % 2 == 0 ? at.x : -at.x));
        }
        if (!refused.contains(block.first())) {
            spots.forEach(
                    spot -> require(block, spot, (float) population.radius().max()));
        }
        entrances.add(new Entrance(block, spots));
    }

    private void placeAll(List<Block> blocks) {
        // Populations that share an area are scattered together; one after the other, the first would leave no gaps.
        Map<StartPlacement.Scattered, List<Block>> scattered = new LinkedHashMap<>();
        for (Block block : blocks) {
            if (block.population().count() == 0) {
                continue;
            }
            place(block, scattered);
        }
        // Small areas go first, so that a crowd over the whole floor does not take their room.
        scattered.entrySet().stream()
                .sorted(Comparator.comparingDouble(
                        entry -> Math.rint(1e3 * ground(entry.getKey().area()).getArea())))
                .forEach(entry -> scatter(entry.getKey(), entry.getValue()));
    }

    private void place(Block block, Map<StartPlacement.Scattered, List<Block>> scattered) {
        switch (block.population().start()) {
            case StartPlacement.At at ->
                block.ids()
                        .forEach(id ->
                                bodies.add(id, origin.local(at.positions().get(id - block.first()))));
            case StartPlacement.Timed timed -> {
                List<Coordinate> spots =
                        timed.positions().stream().map(origin::local).toList();
                spots.forEach(spot ->
                        require(block, spot, (float) block.population().radius().max()));
                entrances.add(new Entrance(block, spots));
            }
            case StartPlacement.Lattice lattice -> onLattice(block, lattice);
            case StartPlacement.Seats seats -> onSeats(block, grid(seats));
            case StartPlacement.InRows _ ->
                onSeats(block, level.seats().stream().map(origin::local).toList());
            case StartPlacement.Source source -> open(block, source);
            case StartPlacement.Scattered start ->
                scattered.computeIfAbsent(start, _ -> new ArrayList<>()).add(block);
        }
    }

    /** Goes on after a refusal, so that one check names every room in which people are shut in. */
    private void require(Block block, Coordinate start, float radius) {
        try {
            access.require(block.population(), start, radius);
        } catch (BadInputException refusal) {
            problems.addAll(refusal.problems());
        }
    }

    private Geometry ground(@Nullable Geometry area) {
        return area == null ? floor : origin.local(area);
    }

    private AreaSampler region(@Nullable Geometry area, List<Block> blocks) {
        double radius = blocks.stream()
                .mapToDouble(block -> block.population().radius().max())
                .max()
                .orElseThrow();
        Geometry room = areas.clearOfWalls(blocks.getFirst().level(), radius, area);
        for (Block block : blocks) {
            try {
                room = access.connected(block.population(), room);
            } catch (BadInputException refusal) {
                // They are placed all the same, to learn whether they would fit.
                problems.addAll(refusal.problems());
                refused.add(block.first());
            }
        }
        return new AreaSampler(room);
    }

    private void scatter(StartPlacement.Scattered start, List<Block> blocks) {
        int[] people = blocks.stream().flatMapToInt(Block::ids).toArray();
        AreaSampler region = region(start.area(), blocks);
        int placed = region.area() > 0 ? new RandomPlacement(region, bodies, draws, people).place(start.spacing()) : 0;
        if (placed < people.length) {
            refuse(blocks, start.area(), people.length, placed);
        }
    }

    /** Fills rings of lattice points outward from the middle, until everybody stands. */
    private void onLattice(Block block, StartPlacement.Lattice lattice) {
        AreaSampler region = region(lattice.area(), List.of(block));
        Envelope box = ground(lattice.area()).getEnvelopeInternal();
        int count = block.population().count();
        int evenSide = 1 - StartPlacement.Lattice.side(count) % 2;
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
                                site.x + lattice.jitter() * (2 * draws.uniform(id, SetupRandom.Purpose.PLACE_X, 0) - 1),
                                site.y
                                        + lattice.jitter()
                                                * (2 * draws.uniform(id, SetupRandom.Purpose.PLACE_Y, 0) - 1));
                        bodies.add(id, region.contains(at) ? at : site);
                    }
                }
            }
        }
        if (placed < count) {
            refuse(List.of(block), lattice.area(), count, placed);
        }
    }

    private List<Coordinate> grid(StartPlacement.Seats seats) {
        Envelope box = ground(seats.area()).getEnvelopeInternal();
        List<Coordinate> points = new ArrayList<>();
        for (int row = 0; (row + 0.5) * seats.stepY() < box.getHeight(); row++) {
            for (int column = 0; (column + 0.5) * seats.stepX() < box.getWidth(); column++) {
                points.add(new Coordinate(
                        box.getMinX() + (column + 0.5) * seats.stepX(), box.getMinY() + (row + 0.5) * seats.stepY()));
            }
        }
        return points;
    }

    private void onSeats(Block block, List<Coordinate> seats) {
        Geometry area = block.population().start().area();
        AreaSampler region = region(area, List.of(block));
        List<Coordinate> free = seats.stream()
                .filter(seat -> region.contains(seat)
                        && bodies.fits(seat, block.population().radius().min(), 0))
                .collect(Collectors.toCollection(ArrayList::new));
        int count = block.population().count();
        if (free.size() < count) {
            refuse(List.of(block), area, count, free.size());
            return;
        }
        for (int n = 0; n < count; n++) {
            bodies.add(block.first() + n, draws.pick(free, n, block.first() + n));
        }
    }

    private void refuse(List<Block> blocks, @Nullable Geometry area, int wanted, int placed) {
        blocks.forEach(block -> refused.add(block.first()));
        double size = Shapes.intersection(floor, ground(area)).getArea();
        String names = blocks.stream()
                .map(block -> "people." + block.population().id())
                .collect(Collectors.joining(" and "));
        problems.add(new Problem(
                blocks.getLast().population().place(),
                String.format(
                        Locale.ROOT,
                        "%s: %d people do not fit on %.1f m² of floor%s (%.1f per m²); there is room for about %d",
                        names,
                        wanted,
                        size,
                        levelName,
                        wanted / size,
                        placed)));
    }
}
