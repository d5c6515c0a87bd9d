package throng.host.model.mesh;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.hprtree.HPRtree;

/** The walls of a floor, each with the floor on its left, in a spatial index. */
final class WallIndex {

    private final HPRtree tree = new HPRtree();

    WallIndex(List<LineSegment> walls) {
        walls.forEach(wall -> tree.insert(new Envelope(wall.p0, wall.p1), wall));
        tree.build();
    }

    /** The walls within a distance of a point, in no particular order. */
    List<LineSegment> near(Coordinate point, double distance) {
        Envelope box = new Envelope(point);
        box.expandBy(distance);
        List<LineSegment> found = new ArrayList<>();
        tree.query(box, item -> {
            if (item instanceof LineSegment wall && Edges.distance(point, wall) < distance) {
                found.add(wall);
            }
        });
        return found;
    }

    /** From a point to the nearest wall, or the limit if none is nearer. */
    double distance(Coordinate point, double limit) {
        double least = limit;
        for (LineSegment wall : near(point, limit)) {
            least = Math.min(least, Edges.distance(point, wall));
        }
        return least;
    }
}
