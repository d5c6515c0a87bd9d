package throng.host.model.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import throng.host.engine.LocalOrigin;
import throng.host.model.lift.DischargeLobby;
import throng.host.model.lift.Lobby;
import throng.host.model.mesh.Edges;
import throng.host.model.mesh.Link;
import throng.host.model.mesh.NavigationMesh;
import throng.host.model.mesh.Target;
import throng.host.model.search.OpenSet;
import throng.kernels.crowd.StepParameters;
import throng.kernels.crowd.route.Funnel;
import throng.kernels.crowd.route.NavMesh;
import throng.kernels.crowd.route.Segments;
import throng.scenarios.Scenario;
import throng.scenarios.parallel.ParallelJobs;

/**
 * The graph whose nodes are a mesh's links. An arc leads from the middle of a gate across the region beyond it to
 * another link. Costs are in metres of free walking on level ground.
 */
public final class OpeningGraph {
    /** In metres: covers the rounding of a plan's coordinates when a body is held against a gap. */
    private static final double FIT_TOLERANCE = 0.002;

    /** In metres. */
    private static final double LEAST_RISE = 0.1;

    private static final int AIM_SIZE = Segments.SIZE + 1;

    private final NavigationMesh mesh;
    private final List<Target> targets;
    private final int[] reverse;

    /** For each link: its region, that region's first link, the region beyond, and its target. A search reads no records. */
    private final int[] regions;

    private final int[] firstLinks;
    private final int[] regionsBeyond;
    private final int[] linkTargets;

    /** For each link: the distance to it from the gate behind each link of its region, and from there on to its middle. */
    private final float[][] distances;

    private final float[][] toMiddle;

    /** In the same order, the aim from each of those gates: a segment, and then the distance to it. */
    private final float[][] aims;

    /** For each link, the lifts from whose discharge lobby it leads; and for each lift, the links into its other lobbies. */
    private final List<List<FromLift>> fromLifts;

    private final int[][] intoLifts;

    /** Where there are lifts: the heights of the gates, and of each lift's discharge level. */
    private final double[] heights;

    private final double[] dischargeHeights;

    private record FromLift(int lift, float distance) {}

    /** The cost of getting through a link, from some way off. It is never less than the walk. */
    @FunctionalInterface
    interface Passing {
        float cost(int link, float distance, float weight);

        /** By how much smoke multiplies that cost, for somebody who comes from the middle of a gate. */
        default float inSmoke(int gate, int link, float distance) {
            return 1;
        }
    }

    /** For each link, the cost from just beyond it, infinite where there is no way; how much of that is waiting; the link to take next; and the first lift on the way, or -1. */
    record Solution(float[] costs, float[] waiting, int[] next, int[] lift, OpenSet open) {
        Solution(int links) {
            this(new float[links], new float[links], new int[links], new int[links], new OpenSet(links));
        }
    }

    public OpeningGraph(
            NavigationMesh mesh,
            List<Target> targets,
            Scenario scenario,
            LocalOrigin origin,
            List<DischargeLobby> discharges) {
        List<Lobby> lobbies = Lobby.of(scenario);
        this.mesh = mesh;
        this.targets = targets;
        int links = targets.isEmpty() ? 0 : mesh.links().size();
        reverse = IntStream.range(0, links).map(mesh::reverse).toArray();
        regions = mesh.links().stream().mapToInt(Link::from).toArray();
        firstLinks = Arrays.stream(regions)
                .map(region -> region == NavMesh.NO_REGION ? 0 : mesh.firstLink(region))
                .toArray();
        regionsBeyond = mesh.links().stream().mapToInt(Link::to).toArray();
        linkTargets = mesh.links().stream().mapToInt(Link::target).toArray();
        distances = new float[links][];
        toMiddle = new float[links][];
        aims = new float[links][];
        ParallelJobs.run(Math.max(0, links - 1), n -> measure(n + 1));
        fromLifts = Stream.<List<FromLift>>generate(ArrayList::new).limit(links).toList();
        intoLifts = new int[discharges.size()][];
        dischargeHeights = scenario.lifts().stream()
                .mapToDouble(lift -> lift.discharge().z())
                .toArray();
        heights = IntStream.range(0, discharges.isEmpty() ? 0 : links)
                .mapToDouble(link -> {
                    Link own = mesh.links().get(link);
                    Coordinate middle = mesh.gate(link).midPoint();
                    return own.isGate()
                            ? scenario.levels()
                                    .get(mesh.regions().get(own.from()).level())
                                    .z(origin.user(middle.x, middle.y))
                            : 0;
                })
                .toArray();
        int firstLobby = mesh.run()[StepParameters.FIRST_LOBBY];
        for (int number = 0; number < discharges.size(); number++) {
            int lift = number;
            intoLifts[lift] = IntStream.range(1, links)
                    .filter(link -> {
                        int lobby = mesh.links().get(link).target() - firstLobby;
                        return lobby >= 0 && lobbies.get(lobby).liftIndex() == lift;
                    })
                    .toArray();
            DischargeLobby.Spot spot = discharges.get(lift).spots().getFirst();
            int region = NavMesh.regionOf(spot.triangle(), mesh.mesh());
            for (int link = mesh.firstLink(region); link < mesh.endLink(region); link++) {
                fromLifts
                        .get(link)
                        .add(new FromLift(
                                lift, mesh.distance(spot.at(), spot.triangle(), link, new float[Funnel.SIZE])));
            }
        }
    }

    private void measure(int link) {
        int region = mesh.links().get(link).from();
        int first = mesh.firstLink(region);
        float[] funnel = new float[Funnel.SIZE];
        distances[link] = new float[mesh.endLink(region) - first];
        toMiddle[link] = new float[distances[link].length];
        aims[link] = new float[AIM_SIZE * distances[link].length];
        Link own = mesh.links().get(link);
        List<LineSegment> edges = own.isGate()
                ? List.of(mesh.gate(link))
                : Edges.of(targets.get(own.target()).core());
        for (int n = 0; n < distances[link].length; n++) {
            Link entry = mesh.links().get(first + n);
            if (entry.isGate()) {
                Coordinate from = mesh.gate(first + n).midPoint();
                distances[link][n] = mesh.distance(from, entry.edge() >> 2, link, funnel);
                LineSegment aim = aim(from, edges, funnel);
                double[] entries = {aim.p0.x, aim.p0.y, aim.p1.x, aim.p1.y, Edges.distance(from, aim)};
                for (int e = 0; e < AIM_SIZE; e++) {
                    aims[link][AIM_SIZE * n + e] = (float) entries[e];
                }
                if (own.isGate()) {
                    LineSegment gate = edges.getFirst();
                    toMiddle[link][n] =
                            (float) Math.max(0, Edges.distance(from, gate.midPoint()) - Edges.distance(from, gate));
                }
            }
        }
    }

    public NavigationMesh mesh() {
        return mesh;
    }

    List<Target> targets() {
        return targets;
    }

    /** A measure of the work in one solution. */
    long size() {
        return IntStream.range(1, distances.length)
                .mapToLong(link -> 20L + distances[link].length)
                .sum();
    }

    /** The distance from the middle of a gate to a link of the region beyond it. */
    float distance(int gate, int link) {
        return distances[link][entry(gate, link)];
    }

    private int entry(int gate, int link) {
        return reverse[gate] - firstLinks[link];
    }

    int regionBeyond(int link) {
        return regionsBeyond[link];
    }

    int target(int link) {
        return linkTargets[link];
    }

    static boolean fits(double gap, Link link) {
        return link.width() + FIT_TOLERANCE >= gap;
    }

    /**
     * Dijkstra's method, backward from the targets. Nobody turns round in a gate.
     *
     * @param penalties for each link, what using it adds; infinite for one that may not be used
     * @param weights for each region, the cost of a metre
     */
    void solve(float[] penalties, float[] weights, Passing passing, Solution solution) {
        float[] costs = solution.costs();
        int[] next = solution.next();
        OpenSet open = solution.open();
        Arrays.fill(costs, Float.POSITIVE_INFINITY);
        Arrays.fill(next, NavMesh.NO_LINK);
        Arrays.fill(solution.waiting(), 0);
        Arrays.fill(solution.lift(), -1);
        for (int link = 1; link < costs.length; link++) {
            boolean ends = linkTargets[link] < mesh.run()[StepParameters.FIRST_LOBBY];
            if (reverse[link] == NavMesh.NO_LINK && ends && Float.isFinite(penalties[link])) {
                costs[link] = penalties[link];
                open.add(link, key(costs[link], link));
            }
        }
        while (!open.isEmpty()) {
            int link = open.take();
            int region = regions[link];
            int first = firstLinks[link];
            for (int n = 0; intoLifts.length > 0 && n < fromLifts.get(link).size(); n++) {
                FromLift from = fromLifts.get(link).get(n);
                offerLobbies(
                        from.lift(),
                        costs[link] + passing.cost(link, from.distance(), weights[region]),
                        penalties,
                        solution);
            }
            for (int n = 0; n < distances[link].length; n++) {
                int entry = reverse[first + n];
                if (entry != NavMesh.NO_LINK && first + n != link && costs[entry] > costs[link]) {
                    float smoke = passing.inSmoke(first + n, link, distances[link][n]);
                    float known = costs[link] + penalties[entry] + toMiddle[link][n] * weights[region];
                    // A queue only adds to the walk, so most arcs need no look at it.
                    if (known + smoke * (distances[link][n] * weights[region]) >= costs[entry]) {
                        continue;
                    }
                    float toPass = smoke * passing.cost(link, distances[link][n], weights[region]);
                    float cost = known
                            + toPass
                            + (leadsAwayFrom(solution.lift()[link], entry, link) ? LinkRules.UNWILLING : 0);
                    if (cost < costs[entry]) {
                        if (next[entry] == NavMesh.NO_LINK) {
                            open.add(entry, key(cost, entry));
                        } else {
                            open.lower(entry, key(cost, entry));
                        }
                        costs[entry] = cost;
                        next[entry] = link;
                        solution.lift()[entry] = solution.lift()[link];
                        solution.waiting()[entry] =
                                solution.waiting()[link] + toPass - smoke * distances[link][n] * weights[region];
                    }
                }
            }
        }
    }

    /** Whether the way between two gates takes steps away from a lift's discharge level. Nobody does so to be served sooner. */
    private boolean leadsAwayFrom(int lift, int from, int to) {
        return lift >= 0
                && mesh.links().get(to).isGate()
                && mesh.regions().get(mesh.links().get(to).from()).gradient().isStair()
                && (heights[to] - heights[from]) * (heights[to] - dischargeHeights[lift]) > LEAST_RISE * LEAST_RISE;
    }

    /** A way through a lift ends in its lobby, and is found afresh on stepping out. Its penalty is the wait and the ride. */
    private void offerLobbies(int lift, float fromDischarge, float[] penalties, Solution solution) {
        for (int link : intoLifts[lift]) {
            float cost = fromDischarge + penalties[link];
            if (cost < solution.costs()[link]) {
                if (Float.isInfinite(solution.costs()[link])) {
                    solution.open().add(link, key(cost, link));
                } else {
                    solution.open().lower(link, key(cost, link));
                }
                solution.costs()[link] = cost;
                solution.lift()[link] = lift;
            }
        }
    }

    /** For each link, the cost from just beyond it where nobody queues. */
    float[] costsWithoutQueues(float[] penalties, float[] weights) {
        Solution solution = new Solution(reverse.length);
        solve(penalties, weights, (_, distance, weight) -> distance * weight, solution);
        return solution.costs();
    }

    /** Costs are not negative, so their bits are in their order. */
    private static long key(float cost, int link) {
        return ((long) Float.floatToIntBits(cost) << Integer.SIZE) | link;
    }

    /** What somebody makes for whose way is in the scratch: the nearest of some edges if that is in sight, or a corner. */
    private static LineSegment aim(Coordinate from, List<LineSegment> edges, float[] funnel) {
        float reach = funnel[Funnel.FIRST_STRETCH];
        Coordinate point = new Coordinate(
                from.x + reach * funnel[Funnel.DIRECTION_X], from.y + reach * funnel[Funnel.DIRECTION_Y]);
        LineSegment nearest = edges.getFirst();
        for (int n = 1; n < edges.size(); n++) {
            nearest = Edges.distance(from, edges.get(n)) < Edges.distance(from, nearest) ? edges.get(n) : nearest;
        }
        boolean inSight = Math.abs(Edges.distance(from, nearest) - funnel[Funnel.DISTANCE]) < 0.01;
        return inSight ? nearest : new LineSegment(point, point);
    }

    /** Copies the aim from the middle of a gate toward a link beyond it, and returns the distance to that aim. */
    float copyAim(int gate, int link, float[] into, int at) {
        int first = AIM_SIZE * entry(gate, link);
        System.arraycopy(aims[link], first, into, at, Segments.SIZE);
        return aims[link][first + Segments.SIZE];
    }
}
