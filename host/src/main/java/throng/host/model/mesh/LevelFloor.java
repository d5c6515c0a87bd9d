package throng.host.model.mesh;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import throng.host.engine.LocalOrigin;
import throng.scenarios.Scenario;
import throng.scenarios.formats.Shapes;
import throng.scenarios.levels.Level;
import throng.scenarios.parallel.ParallelJobs;

/**
 * The floor of one level in local coordinates, and what stands on it. A lift has none.
 *
 * @param walls the floor's edges but for its portals, each with the floor on its left
 */
public record LevelFloor(
        int level, Geometry floor, List<LineSegment> walls, List<Portal> portals, PlanFeatures features) {
    /** The floor of each level in local coordinates, those of lifts included. Equal storeys share one. */
    public static List<Geometry> shapes(Scenario scenario, LocalOrigin origin) {
        List<Geometry> drawn = scenario.levels().stream().map(Level::floor).toList();
        List<Geometry> distinct = drawn.stream().distinct().toList();
        List<Geometry> local = ParallelJobs.map(distinct, floor -> Shapes.shared(origin.local(floor)));
        Map<Geometry, Geometry> byDrawn = new HashMap<>();
        IntStream.range(0, distinct.size()).forEach(n -> byDrawn.put(distinct.get(n), local.get(n)));
        return drawn.stream().map(byDrawn::get).toList();
    }

    public static List<LevelFloor> of(Scenario scenario, LocalOrigin origin, List<Geometry> shapes) {
        List<List<Portal>> portals = Portal.byLevel(scenario, origin);
        return ParallelJobs.map(scenario.levels().size() - scenario.lifts().size(), level -> {
            Geometry floor = shapes.get(level);
            List<LineSegment> walls = Portal.cutFrom(Edges.of(floor), portals.get(level), Portal.TOLERANCE);
            return new LevelFloor(
                    level, floor, walls, portals.get(level), new PlanFeatures(scenario, level, floor, origin));
        });
    }

    /** The doors of all levels, in the scenario's order. */
    public static List<Cut> doors(List<LevelFloor> floors) {
        return floors.stream()
                .flatMap(floor -> floor.features().doors().stream())
                .sorted(Comparator.comparingInt(Cut::door))
                .toList();
    }
}
