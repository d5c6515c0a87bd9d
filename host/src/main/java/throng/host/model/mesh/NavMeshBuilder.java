package throng.host.model.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.noding.SegmentString;
import throng.host.engine.LocalOrigin;
import throng.kernels.crowd.StepParameters;
import throng.kernels.crowd.route.BodyWidth;
import throng.kernels.crowd.route.Funnel;
import throng.kernels.crowd.route.NavMesh;
import throng.scenarios.Scenario;
import throng.scenarios.formats.Shapes;
import throng.scenarios.input.BadInputException;
import throng.scenarios.levels.Elevation;
import throng.scenarios.levels.Level;
import throng.scenarios.parallel.ParallelJobs;
import throng.scenarios.text.MessageText;

/** Lays the floors of all levels out as one {@link NavMesh}, joined at their portals. */
public final class NavMeshBuilder {
    private static final long MOST_FIELD_ENTRIES = 500_000_000;

    /** Splitting a portal may make rounding split it once more. */
    private static final int MOST_SPLITTING_ROUNDS = 4;

    /** In metres, as a region's mean width. */
    private static final double WIDEST_LANDING = 6;

    private final Scenario scenario;
    private final LocalOrigin origin;
    private final List<Target> targets;
    private final int[] run;
    private final List<TriangulatedLevel> levels;

    /** For each level and one more, the number of its first triangle. */
    private final int[] firstTriangles;

    private final List<Region> regions = new ArrayList<>();
    private final List<Link> links = new ArrayList<>(List.of(Link.NONE));
    private final List<Gradient> gradients = new ArrayList<>(List.of(Gradient.LEVEL));
    private final Map<PortalEdge, Integer> portalEdges = new HashMap<>();
    private final IntList mesh = new IntList();
    private final IntList points = new IntList();

    /** For each link to a target: the triangles that hold a part of it, each with the bounds of that part's outline. */
    private final Map<Integer, List<int[]>> pieces = new HashMap<>();

    private record PortalEdge(int level, int portal, Coordinate start, Coordinate end) {}

    /** Writes the mesh's sizes into {@code run}, whose other sizes must be set. */
    public NavMeshBuilder(
            Scenario scenario, LocalOrigin origin, List<LevelFloor> floors, List<Target> targets, int[] run) {
        this.scenario = scenario;
        this.origin = origin;
        this.targets = targets;
        this.run = run;
        double widestBody = BodyWidth.gap((float) scenario.largestRadius());
        List<TriangulatedLevel.Draft> drafts =
                ParallelJobs.map(floors, floor -> TriangulatedLevel.Draft.of(floor, !targets.isEmpty(), widestBody));
        Map<Integer, Set<Coordinate>> splits = portalSplits(drafts);
        levels = ParallelJobs.map(
                drafts, draft -> new TriangulatedLevel(scenario, origin, draft, draft.withPortals(splits), widestBody));
        firstTriangles = new int[levels.size() + 1];
        for (int level = 0; level < levels.size(); level++) {
            int first = firstTriangles[level];
            firstTriangles[level + 1] = first + levels.get(level).triangles();
            levels.get(level).regions().forEach(region -> regions.add(region.shifted(first)));
        }
    }

    /** For each portal, the points at which either of its levels splits it. Both must have the same edges there. */
    private static Map<Integer, Set<Coordinate>> portalSplits(List<TriangulatedLevel.Draft> drafts) {
        Map<Integer, Set<Coordinate>> splits = new HashMap<>();
        boolean changed = true;
        for (int round = 0; changed && round < MOST_SPLITTING_ROUNDS; round++) {
            changed = false;
            for (TriangulatedLevel.Draft draft : drafts) {
                List<SegmentString> parts =
                        draft.floor().portals().isEmpty() ? List.of() : Triangulation.noded(draft.withPortals(splits));
                for (SegmentString part : parts) {
                    if (part.getData() instanceof Cut cut && cut.portal() >= 0) {
                        Set<Coordinate> known = splits.computeIfAbsent(cut.portal(), _ -> new HashSet<>());
                        for (Coordinate point : part.getCoordinates()) {
                            boolean inner = !point.equals2D(cut.start()) && !point.equals2D(cut.end());
                            changed |= inner && known.add(Triangulation.rounded(point));
                        }
                    }
                }
            }
        }
        return splits;
    }

    /** {@code cell} is the side of the grid's cells. */
    public NavigationMesh build(double cell, int[] cellShifts) {
        run[StepParameters.TRIANGLES] = firstTriangles[levels.size()];
        run[StepParameters.REGIONS] = regions.size();
        mesh.grow(NavMesh.link(0, run));
        IntStream.range(0, regions.size()).forEach(this::writeTriangles);

        List<PreparedGeometry> cores = targets.stream()
                .map(t -> PreparedGeometryFactory.prepare(t.core()))
                .toList();
        Map<Integer, STRtree> trees = new HashMap<>();
        for (int t = 0; t < targets.size(); t++) {
            trees.computeIfAbsent(targets.get(t).level(), _ -> new STRtree())
                    .insert(targets.get(t).core().getEnvelopeInternal(), t);
        }
        for (int r = 0; r < regions.size(); r++) {
            Region region = regions.get(r);
            int record = NavMesh.region(r, run);
            mesh.set(record + NavMesh.LEVEL, region.level());
            mesh.set(record + NavMesh.CELL_SHIFT, cellShifts[region.level()]);
            mesh.set(record + NavMesh.FIRST_LINK, links.size());
            addGates(r, region);
            long portals = links.subList(mesh.get(record + NavMesh.FIRST_LINK), links.size()).stream()
                    .filter(link -> regions.get(link.to()).level() != region.level())
                    .count();
            mesh.set(record + NavMesh.BY_FLIGHTS, portals >= 2 && region.meanWidth() < WIDEST_LANDING ? 1 : 0);
            STRtree tree = trees.get(region.level());
            if (tree != null) {
                addTargets(r, region, tree, cores);
            }
            mesh.set(record + NavMesh.END_LINK, links.size());
        }
        run[StepParameters.LINKS] = links.size();
        run[StepParameters.STAIRS] = gradients.size() - 1;
        int[] fields = new int[writeLinks()];
        float[] coordinates = points.toFloats();
        TriangleGrid.append(mesh, coordinates, run, cell);
        NavigationMesh built = new NavigationMesh(
                run,
                mesh.toArray(),
                coordinates,
                fields,
                List.copyOf(regions),
                List.copyOf(links),
                List.copyOf(gradients),
                cellShifts);
        if (!targets.isEmpty()) {
            ParallelJobs.run(
                    links.size() - 1, n -> new FieldSolver(built, n + 1).solve(pieces.getOrDefault(n + 1, List.of())));
        }
        return built;
    }

    private Coordinate corner(Region region, int triangle, int k) {
        return levels.get(region.level()).corner(triangle - firstTriangles[region.level()], k);
    }

    private void writeTriangles(int number) {
        Region region = regions.get(number);
        TriangulatedLevel level = levels.get(region.level());
        for (int t = region.firstTriangle(); t < region.endTriangle(); t++) {
            mesh.set(8 * t + 6, number);
            mesh.set(8 * t + 7, slope(region, t));
            for (int k = 0; k < 4; k++) {
                Coordinate corner = corner(region, t, k);
                points.addFloat(corner.x);
                points.addFloat(corner.y);
                points.addFloat(level.widthAt(corner));
                Cut cut = k < 3 ? level.cut(t - firstTriangles[region.level()], k) : null;
                if (cut != null && cut.portal() >= 0) {
                    portalEdges.put(
                            new PortalEdge(region.level(), cut.portal(), corner, corner(region, t, k + 1)), 4 * t + k);
                }
            }
        }
    }

    /** The number of a triangle's gradient. On a stand, each has a direction of its own. */
    private int slope(Region region, int triangle) {
        Gradient gradient = region.gradient();
        if (gradient.name().isEmpty()
                && scenario.levels().get(region.level()).elevation() instanceof Elevation.Rake rake) {
            Coordinate middle = Triangle.centroid(
                    corner(region, triangle, 0), corner(region, triangle, 1), corner(region, triangle, 2));
            gradient = Gradient.of(rake, origin.user(middle.x, middle.y));
        }
        if (gradient.equals(Gradient.LEVEL)) {
            return 0;
        }
        if (!gradient.equals(gradients.getLast())) {
            gradients.add(gradient);
        }
        return gradients.size() - 1;
    }

    private void addGates(int number, Region region) {
        TriangulatedLevel level = levels.get(region.level());
        int first = firstTriangles[region.level()];
        for (int t = region.firstTriangle(); t < region.endTriangle(); t++) {
            for (int k = 0; k < 3; k++) {
                int h = 4 * t + k;
                Cut cut = level.cut(t - first, k);
                LineSegment edge = new LineSegment(corner(region, t, k), corner(region, t, k + 1));
                int twin = level.twin(t - first, k);
                twin += twin == NavMesh.WALL ? 0 : 4 * first;
                if (cut != null && cut.portal() >= 0) {
                    twin = twinBeyond(level.portal(cut.portal()), edge);
                }
                mesh.set(2 * h, twin);
                if (cut != null && twin != NavMesh.WALL) {
                    mesh.set(2 * h + 1, links.size());
                    links.add(new Link(
                            number,
                            mesh.get(8 * (twin >> 2) + 6),
                            h,
                            -1,
                            cut.door(),
                            level.width(cut, edge),
                            cut.kind() == Cut.Kind.SOFT));
                }
            }
        }
    }

    /** The half-edge that matches one of a portal on the level beyond. A sliver that rounding has left has none. */
    private int twinBeyond(Portal portal, LineSegment edge) {
        if (portal.along(edge.p1) <= portal.along(edge.p0)) {
            return NavMesh.WALL;
        }
        int twin = portalEdges.getOrDefault(
                new PortalEdge(portal.beyond(), portal.number(), edge.p1, edge.p0), NavMesh.WALL);
        if (twin == NavMesh.WALL && Edges.length(edge) > 10 * Portal.TOLERANCE) {
            Level flight = scenario.levels()
                    .get(scenario.flights().get(portal.number() / 2).level());
            throw new BadInputException(
                    flight.place(),
                    "the flight " + flight.id() + " cannot be joined to its floor at "
                            + MessageText.point(origin.user(edge.p0.x, edge.p0.y))
                            + ": another stair's end or a wall lies on its own");
        }
        return twin;
    }

    private void addTargets(int number, Region region, STRtree cores, List<PreparedGeometry> prepared) {
        Map<Integer, List<int[]>> byTarget = new TreeMap<>();
        for (int t = region.firstTriangle(); t < region.endTriangle(); t++) {
            int own = t;
            Polygon triangle = Shapes.FACTORY.createPolygon(
                    IntStream.range(0, 4).mapToObj(k -> corner(region, own, k)).toArray(Coordinate[]::new));
            for (Object item : cores.query(triangle.getEnvelopeInternal())) {
                int target = (Integer) item;
                if (prepared.get(target).intersects(triangle)) {
                    Geometry piece = Shapes.intersection(targets.get(target).core(), triangle);
                    if (!piece.isEmpty()) {
                        int start = points.size();
                        Edges.of(piece).forEach(points::addSegment);
                        byTarget.computeIfAbsent(target, _ -> new ArrayList<>())
                                .add(new int[] {t, start, points.size()});
                    }
                }
            }
        }
        byTarget.forEach((target, parts) -> {
            pieces.put(links.size(), parts);
            links.add(new Link(number, NavMesh.NO_REGION, 0, target, -1, Double.POSITIVE_INFINITY, false));
        });
    }

    /** Returns the length that the fields need. */
    private int writeLinks() {
        int perTriangle = 4 * Funnel.RECORD;
        long size = 0;
        for (Link link : links) {
            int record = mesh.grow(NavMesh.LINK_SIZE);
            mesh.set(record + NavMesh.FROM, link.from());
            mesh.set(record + NavMesh.TO, link.to());
            mesh.set(record + NavMesh.EDGE, link.edge());
            mesh.set(record + NavMesh.DOOR, link.door() < 0 ? -1 : targets.size() + link.door());
            mesh.set(record + NavMesh.SOFT, link.soft() ? 1 : 0);
            if (link.from() != NavMesh.NO_REGION && !targets.isEmpty()) {
                Region region = regions.get(link.from());
                mesh.set(record + NavMesh.FIELD, (int) size - perTriangle * region.firstTriangle());
                size += (long) perTriangle * (region.endTriangle() - region.firstTriangle());
            }
        }
        if (size > MOST_FIELD_ENTRIES) {
            throw new BadInputException(
                    scenario.planPlace(),
                    "the distance fields would take " + size * Integer.BYTES / 1_000_000 + " MB, and the limit is "
                            + MOST_FIELD_ENTRIES * Integer.BYTES / 1_000_000
                            + "; simplify the plan's curves, or use fewer exits and waypoints");
        }
        return (int) Math.max(1, size);
    }
}
