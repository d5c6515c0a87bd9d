package throng.host.model.place;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import throng.host.engine.LocalOrigin;
import throng.scenarios.StartPlacement;
import throng.scenarios.formats.Shapes;
import throng.scenarios.parallel.ParallelJobs;

/**
 * The parts of start areas that are a body's radius from the walls, in local coordinates. They need only the floor, so
 * other cores work them out while the mesh is built. Equal storeys share theirs.
 */
public final class StartAreas {
    private final IntFunction<Geometry> floors;
    private final LocalOrigin origin;
    private final Map<Key, Supplier<Geometry>> areas = new HashMap<>();

    private record Key(
            Geometry floor, double radius, @Nullable Geometry area) {}

    /** Starts on the areas that the blocks will ask for. {@code floors} has each level's, in local coordinates. */
    public StartAreas(List<Placement.Block> blocks, IntFunction<Geometry> floors, LocalOrigin origin) {
        this.floors = floors;
        this.origin = origin;
        // Those who are scattered over one area are placed together, by the largest radius among them.
        Map<List<Object>, Double> radii = new HashMap<>();
        List<Placement.Block> inAreas = blocks.stream()
                .filter(block -> block.population().count() > 0)
                .filter(block -> !(block.population().start() instanceof StartPlacement.At
                        || block.population().start() instanceof StartPlacement.Timed))
                .toList();
        inAreas.forEach(
                block -> radii.merge(sharing(block), block.population().radius().max(), Math::max));
        inAreas.forEach(block -> job(new Key(
                floors.apply(block.level()),
                radii.getOrDefault(sharing(block), 0.0),
                block.population().start().area())));
    }

    private static List<Object> sharing(Placement.Block block) {
        return List.of(
                block.level(),
                block.population().start() instanceof StartPlacement.Scattered start ? start : block.first());
    }

    Geometry floor(int level) {
        return floors.apply(level);
    }

    /** Where centres can be within an area in the user's coordinates or, for null, on the whole level. */
    Geometry clearOfWalls(int level, double radius, @Nullable Geometry area) {
        return job(new Key(floor(level), radius, area)).get();
    }

    private Supplier<Geometry> job(Key key) {
        Geometry area = key.area();
        if (area == null) {
            return areas.computeIfAbsent(
                    key, _ -> ParallelJobs.start(() -> Shapes.shared(key.floor().buffer(-key.radius()))));
        }
        Supplier<Geometry> whole = job(new Key(key.floor(), key.radius(), null));
        return areas.computeIfAbsent(
                key, _ -> ParallelJobs.start(() -> Shapes.intersection(whole.get(), origin.local(area))));
    }
}
