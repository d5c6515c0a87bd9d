package throng.host.model.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import throng.host.engine.LocalOrigin;
import throng.kernels.crowd.route.NavMesh;
import throng.scenarios.Scenario;
import throng.scenarios.formats.Shapes;
import throng.scenarios.formats.StripLocator;

/** Divides the triangles that lie on the floor into regions, and numbers them region by region. */
final class RegionFinder {
    private final Triangulation triangulation;
    private final List<Region> regions = new ArrayList<>();
    private final IntList order = new IntList();
    private final int[] numbers;

    RegionFinder(Triangulation triangulation, Scenario scenario, LocalOrigin origin, LevelFloor floor) {
        PlanFeatures features = floor.features();
        this.triangulation = triangulation;
        numbers = new int[triangulation.triangles()];
        Arrays.fill(numbers, -1);
        var onFloor = new StripLocator(floor.floor());
        List<PreparedGeometry> stairs =
                features.stairs().stream().map(PreparedGeometryFactory::prepare).toList();
        List<PreparedGeometry> hazards = features.hazards().stream()
                .map(PreparedGeometryFactory::prepare)
                .toList();
        BitSet seen = new BitSet();
        for (int seed = 0; seed < numbers.length; seed = seen.nextClearBit(seed)) {
            List<Integer> members = flood(seed, seen);
            // Rounding may move a sliver's middle over an edge, so the roomiest triangle decides.
            int roomiest = members.stream()
                    .max(Comparator.comparingDouble(
                            t -> triangle(t).area() / triangle(t).length()))
                    .orElseThrow();
            Coordinate middle = triangle(roomiest).centroid();
            if (onFloor.locate(middle) == Location.INTERIOR) {
                int first = order.size();
                for (int member : members) {
                    numbers[member] = order.size();
                    order.add(member);
                }
                double walls = wallLength(members);
                int stair = covering(stairs, middle).max().orElse(-1);
                Gradient gradient = stair < 0
                        ? Gradient.of(scenario, floor.level(), origin.user(middle.x, middle.y))
                        : Gradient.of(scenario.slopes().get(stair));
                regions.add(new Region(
                        first,
                        order.size(),
                        floor.level(),
                        gradient,
                        covering(hazards, middle).boxed().toList(),
                        2
                                * members.stream()
                                        .mapToDouble(t -> triangle(t).area())
                                        .sum()
                                / walls,
                        walls));
            }
        }
    }

    private static IntStream covering(List<PreparedGeometry> areas, Coordinate point) {
        Geometry at = Shapes.point(point);
        return IntStream.range(0, areas.size()).filter(n -> areas.get(n).intersects(at));
    }

    private List<Integer> flood(int seed, BitSet seen) {
        List<Integer> members = new ArrayList<>(List.of(seed));
        seen.set(seed);
        for (int m = 0; m < members.size(); m++) {
            for (int h = 3 * members.get(m); h < 3 * members.get(m) + 3; h++) {
                int twin = triangulation.twin(h);
                if (twin >= 0 && !seen.get(twin / 3) && triangulation.cut(h) == null) {
                    seen.set(twin / 3);
                    members.add(twin / 3);
                }
            }
        }
        return members;
    }

    private double wallLength(List<Integer> members) {
        double walls = 0;
        for (int t : members) {

            for (int h = 3 * t; h < 3 * t + 3; h++) {
                Cut cut = triangulation.cut(h);
                if (cut != null && cut.kind() == Cut.Kind.WALL) {
                    walls += Edges.distance(triangulation.start(h), triangulation.start(Triangulation.next(h)));
                }
            }
        }
        return walls;
    }

    private Triangle triangle(int t) {
        return new Triangle(triangulation.start(3 * t), triangulation.start(3 * t + 1), triangulation.start(3 * t + 2));
    }

    List<Region> regions() {
        return List.copyOf(regions);
    }

    /** For each triangle of the mesh, its number in the triangulation. */
    int[] order() {
        return order.toArray();
    }

    /** A half-edge of the triangulation as the mesh numbers it, or a wall if it is off the floor. */
    int halfEdge(int h) {
        return h < 0 || numbers[h / 3] < 0 ? NavMesh.WALL : 4 * numbers[h / 3] + h % 3;
    }
}
