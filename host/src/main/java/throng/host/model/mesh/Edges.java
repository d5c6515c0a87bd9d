package throng.host.model.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import throng.scenarios.formats.Shapes;

/** The edges of areas, each with its area on the left, and lengths that are the same on every machine. */
public final class Edges {
    private Edges() {}

    public static List<LineSegment> of(Geometry area) {
        List<LineSegment> edges = new ArrayList<>();
        for (int p = 0; p < area.getNumGeometries(); p++) {
            Polygon polygon = (Polygon) area.getGeometryN(p);
            add(polygon.getExteriorRing(), true, edges);
            for (int h = 0; h < polygon.getNumInteriorRing(); h++) {
                add(polygon.getInteriorRingN(h), false, edges);
            }
        }
        return edges;
    }

    private static void add(LinearRing ring, boolean anticlockwise, List<LineSegment> edges) {
        Coordinate[] corners =
                (Orientation.isCCW(ring.getCoordinates()) == anticlockwise ? ring : ring.reverse()).getCoordinates();
        for (int c = 1; c < corners.length; c++) {
            if (!corners[c].equals2D(corners[c - 1])) {
                edges.add(new LineSegment(corners[c - 1], corners[c]));
            }
        }
    }

    /** A segment in equal parts, none longer than given. */
    public static List<LineSegment> split(LineSegment edge, double longest) {
        int parts = (int) Math.ceil(length(edge) / longest);
        return IntStream.range(0, parts)
                .mapToObj(part ->
                        new LineSegment(edge.pointAlong((double) part / parts), edge.pointAlong((part + 1.0) / parts)))
                .toList();
    }

    /** The length that JTS gives need not be the same on every machine. */
    public static double length(LineSegment s) {
        return Shapes.length(s);
    }

    public static double distance(Coordinate a, Coordinate b) {
        return Math.sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
    }

    /** From a point to a segment. This and {@link #nearest} give JTS's results, without its slow hypot and its garbage. */
    static double distance(Coordinate point, Coordinate start, Coordinate end) {
        double share = share(point, start, end);
        double dx = point.x - along(share, start.x, end.x);
        double dy = point.y - along(share, start.y, end.y);
        return Math.sqrt(dx * dx + dy * dy);
    }

    public static double distance(Coordinate point, LineSegment edge) {
        return distance(point, edge.p0, edge.p1);
    }

    static Coordinate nearest(Coordinate point, LineSegment edge) {
        double share = share(point, edge.p0, edge.p1);
        return new Coordinate(along(share, edge.p0.x, edge.p1.x), along(share, edge.p0.y, edge.p1.y));
    }

    private static double share(Coordinate point, Coordinate start, Coordinate end) {
        double dx = end.x - start.x;
        double dy = end.y - start.y;
        return ((point.x - start.x) * dx + (point.y - start.y) * dy) / (dx * dx + dy * dy);
    }

    private static double along(double share, double start, double end) {
        return share >= 1 ? end : share > 0 ? start + share * (end - start) : start;
    }
}
