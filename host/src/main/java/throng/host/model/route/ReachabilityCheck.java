package throng.host.model.route;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import throng.host.engine.LocalOrigin;
import throng.host.model.lift.Lobby;
import throng.host.model.mesh.Link;
import throng.host.model.mesh.NavigationMesh;
import throng.host.model.mesh.Target;
import throng.host.model.mesh.TargetZones;
import throng.host.model.place.Placement;
import throng.kernels.crowd.route.NavMesh;
import throng.scenarios.Population;
import throng.scenarios.Scenario;
import throng.scenarios.formats.Shapes;
import throng.scenarios.input.BadInputException;
import throng.scenarios.input.Problem;
import throng.scenarios.levels.Lift;
import throng.scenarios.levels.Mobility;
import throng.scenarios.parallel.ParallelJobs;
import throng.scenarios.text.MessageText;

/** Checks before a run that people can get where they are sent. */
public final class ReachabilityCheck implements Placement.Access {
    /** Real plans have sealed courtyards and nooks. More of a start area than this is a mistake, such as a missing door. */
    private static final double MOST_SEALED = 0.2;

    /** In m² of room for centres: less is a sliver, and not worth a note. */
    private static final double WORTH_A_NOTE = 0.5;

    /** The same for a room, which may lack its door, rather than a nook. */
    private static final double WORTH_A_WARNING = 2;

    private final OpeningGraph graph;
    private final LinkRules rules;
    private final Goals goals;
    private final float[] constants;
    private final Map<Way, BitSet> connectedRegions = new HashMap<>();
    private final LocalOrigin origin;
    private final int exits;
    private final boolean oneWay;
    private final boolean[] reached;
    private final List<Problem> notes = new ArrayList<>();

    /** The exits that can be reached from some start area, whether or not its people could be placed. */
    private final BitSet reachable = new BitSet();

    /** For each population on each level: how many of its starts lie in each region, and the regions named as sealed. */
    private final IdentityHashMap<Population, int[]> starts = new IdentityHashMap<>();

    private final IdentityHashMap<Population, BitSet> named = new IdentityHashMap<>();

    /** For each of them too, a bit for each region and class of body from which the journey is known to be possible. */
    private final IdentityHashMap<Population, BitSet> passed = new IdentityHashMap<>();

    private record Way(int target, double gap, Mobility mobility) {}

    public ReachabilityCheck(
            Scenario scenario, OpeningGraph graph, Goals goals, float[] constants, LocalOrigin origin) {
        this.graph = graph;
        this.goals = goals;
        this.constants = constants;
        this.origin = origin;
        rules = new LinkRules(scenario, graph.mesh());
        exits = scenario.exits().size();
        oneWay = scenario.hasLevels() || scenario.doors().stream().anyMatch(door -> !Double.isNaN(door.oneWay()));
        reached = new boolean[exits];
    }

    @Override
    public Geometry connected(Population population, Geometry area) {
        if (!population.journey().leadsAnywhere()) {
            return area;
        }
        float radius = (float) population.radius().max();
        searchAhead(population, radius);
        List<Geometry> parts = Shapes.members(area);
        List<Geometry> sealed = parts.stream()
                .filter(part -> !missing(population, inside(part), radius).isEmpty())
                .sorted(Comparator.comparingDouble(Geometry::getArea))
                .toList();
        for (int exit : population.journey().exits()) {
            if (!reachable.get(exit)
                    && parts.stream()
                            .anyMatch(part -> leadsTo(
                                    exit, population, population.levels().getFirst(), inside(part), radius))) {
                reachable.set(exit);
            }
        }
        double lost = sealed.stream().mapToDouble(Geometry::getArea).sum();
        if (lost > MOST_SEALED * area.getArea()) {
            List<Problem> rooms = new ArrayList<>();
            for (Geometry part : sealed.reversed()) {
                if (rooms.isEmpty() || part.getArea() > WORTH_A_NOTE) {
                    rooms.add(unreachable(population, inside(part), radius));
                }
            }
            throw new BadInputException(rooms);
        }
        if (lost > WORTH_A_NOTE) {
            notes.add(new Problem(
                    population.place(),
                    String.format(
                            Locale.ROOT,
                            "people.%s: nobody starts on %.1f m² of their area that has no way out, the largest part at %s",
                            population.id(),
                            lost,
                            where(population, inside(sealed.getLast()))),
                    lost > WORTH_A_WARNING));
        }
        return sealed.isEmpty()
                ? area
                : Shapes.FACTORY.buildGeometry(
                        parts.stream().filter(part -> !sealed.contains(part)).toList());
    }

    @Override
    public void require(Population population, Coordinate start, float radius) {
        NavigationMesh mesh = graph.mesh();
        int region = NavMesh.regionOf(mesh.locate(population.levels().getFirst(), start, constants), mesh.mesh());
        starts.computeIfAbsent(population, _ -> new int[mesh.regions().size()])[region]++;
        BitSet possible = passed.computeIfAbsent(population, _ -> new BitSet());
        int bit = region * goals.classes() + goals.bodyClass(radius);
        if (possible.get(bit)) {
            return;
        }
        if (!missing(population, start, radius).isEmpty()) {
            BitSet known = named.computeIfAbsent(population, _ -> new BitSet());
            if (known.get(region)) {
                return;
            }
            markRoom(region, goals.gapFor(radius), known);
            throw new BadInputException(List.of(unreachable(population, start, radius)));
        }
        possible.set(bit);
        for (int exit : population.journey().exits()) {
            reached[exit] = reached[exit]
                    || leadsTo(exit, population, population.levels().getFirst(), start, radius);
        }
    }

    /** Searches from each of a population's exits, on all cores. */
    private void searchAhead(Population population, float radius) {
        List<Way> ways = population.journey().exits().stream()
                .map(exit ->
                        new Way(exit, goals.gapFor(radius), population.journey().mobility()))
                .filter(way -> !connectedRegions.containsKey(way))
                .toList();
        List<BitSet> found = ParallelJobs.map(ways, this::regionsWith);
        IntStream.range(0, ways.size()).forEach(n -> connectedRegions.put(ways.get(n), found.get(n)));
    }

    /** Marks the regions that a body can walk to from one without passing a door. */
    private void markRoom(int first, double gap, BitSet marked) {
        NavigationMesh mesh = graph.mesh();
        Deque<Integer> open = new ArrayDeque<>(List.of(first));
        marked.set(first);
        while (!open.isEmpty()) {
            int region = open.remove();
            for (Link link : mesh.links().subList(mesh.firstLink(region), mesh.endLink(region))) {
                if (link.isGate() && link.door() < 0 && link.width() >= gap && !marked.get(link.to())) {
                    marked.set(link.to());
                    open.add(link.to());
                }
            }
        }
    }

    private Problem unreachable(Population population, Coordinate start, float radius) {
        return new Problem(
                population.place(),
                "people." + population.id() + " cannot reach "
                        + missing(population, start, radius).stream()
                                .map(t -> graph.targets().get(t).name())
                                .collect(Collectors.joining(" or "))
                        + " from " + where(population, start)
                        + (rules.scenario().hasLevels()
                                        && !population.journey().via().isEmpty()
                                ? " by their waypoints"
                                : "")
                        + ": " + cause(population, start, radius));
    }

    private String cause(Population population, Coordinate start, float radius) {
        Scenario scenario = rules.scenario();
        int level = population.levels().getFirst();
        boolean joined = scenario.flights().stream()
                        .anyMatch(flight -> flight.level() == level
                                || flight.top().level() == level
                                || flight.bottom().level() == level)
                || Lobby.of(scenario).stream().anyMatch(lobby -> lobby.stop().level() == level);
        if (!joined
                && missing(population, start, radius).stream()
                        .allMatch(t -> graph.targets().get(t).level() != level)) {
            return "no stair, ramp or lift leaves that level";
        }
        return String.format(
                        Locale.ROOT, "no way there is wide enough for a body, which needs %.2f m", goals.gapFor(radius))
                + (scenario.doors().isEmpty() ? "" : ", and has only doors that let them through")
                + (population.journey().mobility().takesSteps() ? "" : ", and is free of steps, which they do not take")
                + (scenario.flights().stream().anyMatch(flight -> flight.belt() != 0) ? ". Escalators run one way" : "")
                + aboutLifts(population);
    }

    private String aboutLifts(Population population) {
        List<Lift> lifts = rules.scenario().lifts();
        return (lifts.isEmpty() ? "" : ". Lifts take people only to their discharge level")
                + lifts.stream()
                        .filter(lift -> population.journey().mobility().wheelchair()
                                && lift.wheelchairPlaces() > lift.capacity())
                        .map(lift -> ". A wheelchair takes " + lift.wheelchairPlaces() + " places, and lifts."
                                + lift.id() + " has a capacity of " + lift.capacity())
                        .collect(Collectors.joining());
    }

    /**
     * The exits that people may choose, but none of them can get to. In a plan with rooms, they are warnings.
     *
     * @param allPlaced whether everybody has a start. If not, start areas stand in for those who have none
     */
    public List<Problem> unreachedExits(List<Population> people, boolean allPlaced) {
        List<Problem> unreached = people.stream()
                .filter(population -> population.count() > 0)
                .flatMap(population -> population.journey().exits().stream())
                .distinct()
                .filter(exit -> !reached[exit] && (allPlaced || !reachable.get(exit)))
                .map(graph.targets()::get)
                .map(exit -> new Problem(exit.place(), exit.name() + " cannot be reached from where anybody starts"))
                .toList();
        if (!hasRooms(rules.scenario().resolved().get("plan"))) {
            return unreached;
        }
        // A building has exits that serve only some of its rooms, and those may be empty.
        unreached.forEach(exit -> notes.add(Problem.warning(exit.place(), exit.cause())));
        return List.of();
    }

    /** For the resolved keys of a plan or of a level. */
    private static boolean hasRooms(@Nullable Object keys) {
        return keys instanceof Map<?, ?> plan
                && (plan.containsKey("rooms")
                        || (plan.get("levels") instanceof List<?> levels
                                && levels.stream().anyMatch(ReachabilityCheck::hasRooms)));
    }

    /** Warns of those of some free-standing exits that would limit the flow if they were doors. */
    public List<Problem> limitingExits(List<TargetZones.FreeExit> free) {
        return new FreeExitCheck(rules.scenario(), graph.mesh(), starts).warnings(free);
    }

    public List<Problem> notes() {
        return List.copyOf(notes);
    }

    /** A waypoint that cannot be reached, or all exits if none can. */
    private List<Integer> missing(Population population, Coordinate start, float radius) {
        Coordinate from = start;
        int level = population.levels().getFirst();
        for (int waypoint : population.journey().via()) {
            if (!leadsTo(exits + waypoint, population, level, from, radius)) {
                return List.of(exits + waypoint);
            }
            // Only a one-way door, an escalator or a lift can make a later leg impossible. A waypoint in several parts
            // has no one place.
            Target target = graph.targets().get(exits + waypoint);
            boolean moved = oneWay && target.core().getNumGeometries() == 1;
            from = moved ? inside(target.core()) : start;
            level = moved ? target.level() : population.levels().getFirst();
        }
        Coordinate last = from;
        int lastLevel = level;
        List<Integer> choices = population.journey().exits();
        return choices.stream().anyMatch(exit -> leadsTo(exit, population, lastLevel, last, radius))
                ? List.of()
                : choices;
    }

    private boolean leadsTo(int target, Population population, int level, Coordinate start, float radius) {
        NavigationMesh mesh = graph.mesh();
        int triangle = mesh.locate(level, start, constants);
        return connectedRegions
                .computeIfAbsent(
                        new Way(
                                target,
                                goals.gapFor(radius),
                                population.journey().mobility()),
                        this::regionsWith)
                .get(NavMesh.regionOf(triangle, mesh.mesh()));
    }

    /** By the doors that are open at the start or will open. */
    private BitSet regionsWith(Way way) {
        float[] penalties = rules.penalties(
                new Goals.Destination(way.target(), List.of(), way.mobility()),
                way.gap(),
                0,
                new float[graph.mesh().links().size()]);
        float[] costs = graph.costsWithoutQueues(
                penalties, new float[graph.mesh().regions().size()]);
        BitSet regions = new BitSet();
        IntStream.range(1, costs.length)
                .filter(link -> Float.isFinite(costs[link]))
                .forEach(link -> regions.set(graph.mesh().links().get(link).from()));
        return regions;
    }

    private static Coordinate inside(Geometry part) {
        return part.getInteriorPoint().getCoordinate();
    }

    private String where(Population population, Coordinate local) {
        Scenario scenario = rules.scenario();
        return MessageText.point(origin.user(local.x, local.y))
                + (scenario.hasLevels()
                        ? " on level "
                                + scenario.levels()
                                        .get(population.levels().getFirst())
                                        .id()
                        : "");
    }
}
