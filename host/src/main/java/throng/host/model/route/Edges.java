package throng.host.model.route;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** The edges of areas, each with its area on the left, and distances to them. */
public final class Edges {
    private static final int SIZE = 5;

    /** For each edge: its start, the unit vector along it, and its length. */
    private final double[] table;

    Edges(List<LineSegment> segments) {
        table = new double[segments.size() * SIZE];
        int at = 0;
        for (LineSegment s : segments) {
            double length = length(s);
            table[at++] = s.p0.x;
            table[at++] = s.p0.y;
            table[at++] = (s.p1.x - s.p0.x) / length;
            table[at++] = (s.p1.y - s.p0.y) / length;
            table[at++] = length;
        }
    }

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

    /** The same on every machine, which the length that JTS gives need not be. */
    public static double length(LineSegment s) {
        return StrictMath.hypot(s.p1.x - s.p0.x, s.p1.y - s.p0.y);
    }

    /** How far a point lies to the left of an edge's line. */
    double across(int edge, double x, double y) {
        int at = edge * SIZE;
        return (y - table[at + 1]) * table[at + 2] - (x - table[at]) * table[at + 3];
    }

    /** How far a point lies past the edge's end, or if negative before its start. */
    private double beyond(int edge, double x, double y) {
        int at = edge * SIZE;
        double along = (x - table[at]) * table[at + 2] + (y - table[at + 1]) * table[at + 3];
        return along < 0 ? along : along > table[at + 4] ? along - table[at + 4] : 0;
    }

    double distance(int edge, double x, double y) {
        double across = across(edge, x, y);
        double beyond = beyond(edge, x, y);
        return Math.sqrt(across * across + beyond * beyond);
    }

    /** The vector from the nearest point of an edge to a point. */
    double awayX(int edge, double x, double y) {
        return beyond(edge, x, y) * table[edge * SIZE + 2] - across(edge, x, y) * table[edge * SIZE + 3];
    }

    double awayY(int edge, double x, double y) {
        return beyond(edge, x, y) * table[edge * SIZE + 3] + across(edge, x, y) * table[edge * SIZE + 2];
    }
}
