package throng.scenarios.formats;

import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.union.CascadedPolygonUnion;
import org.locationtech.jts.operation.union.UnionStrategy;
import throng.scenarios.parallel.ParallelJobs;

/**
 * JTS's union of many polygons, on all cores. JTS still decides which pairs are joined, so the corners come out in its
 * order, on which the resolved form of a plan depends. It is handed an empty polygon for each pair, and the tree of those
 * is worked off afterwards.
 */
final class ParallelUnion implements UnionStrategy {
    private record Pair(List<Geometry> parts) {}

    private ParallelUnion() {}

    static Geometry of(List<Geometry> polygons) {
        return joined(CascadedPolygonUnion.union(polygons, new ParallelUnion()));
    }

    private static Geometry joined(Geometry node) {
        if (node.getUserData() instanceof Pair pair) {
            List<Geometry> parts = ParallelJobs.map(pair.parts(), ParallelUnion::joined);
            return Shapes.polygons(OverlayNGRobust.overlay(parts.get(0), parts.get(1), OverlayNG.UNION));
        }
        return node;
    }

    @Override
    public Geometry union(Geometry a, Geometry b) {
        Geometry later = Shapes.FACTORY.createPolygon();
        later.setUserData(new Pair(List.of(a, b)));
        return later;
    }

    @Override
    public boolean isFloatingPrecision() {
        return true;
    }
}
