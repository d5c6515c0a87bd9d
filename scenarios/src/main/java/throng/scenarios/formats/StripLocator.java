package throng.scenarios.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;

/**
 * Finds whether points lie in an area, with the answers of JTS's locators. Those follow a ray across the whole area,
 * past every block of a town. Here the area is cut into strips from west to east, and a ray ends at the first stretch of
 * its strip that no edge touches, of which the side is known.
 *
 * <pre>
 * strip:   outside | group of edges |   inside   | group of edges | outside
 * </pre>
 */
public final class StripLocator implements PointOnGeometryLocator {
    /** In metres: covers rounding, also in survey coordinates. */
    private static final double MARGIN = 1e-6;

    /** The mean number of strips that an edge may cross, which bounds the memory. */
    private static final int STRIPS_PER_EDGE = 4;

    private final Envelope bounds;
    private final double height;
    private final Strip[] strips;

    /** An edge, and its extent within one strip. */
    private record Piece(LineSegment edge, double west, double east) {}

    /**
     * Groups of edges whose extents overlap, from west to east.
     *
     * @param limits the western and the eastern end of each group
     * @param insideBeyond whether the strip just east of a group is in the area
     */
    private record Strip(double[] limits, boolean[] insideBeyond, LineSegment[][] groups) {}

    public StripLocator(Geometry area) {
        bounds = area.getEnvelopeInternal();
        List<LineSegment> edges = edges(area);
        double rise =
                edges.stream().mapToDouble(edge -> edge.maxY() - edge.minY()).sum();
        int count = (int) (edges.size() * Math.min(1, STRIPS_PER_EDGE * bounds.getHeight() / (rise + MARGIN))) + 1;
        height = (bounds.getHeight() + MARGIN) / count;
        List<List<Piece>> pieces =
                Stream.<List<Piece>>generate(ArrayList::new).limit(count).toList();
        for (LineSegment edge : edges) {
            for (int strip = strip(edge.minY()); strip <= strip(edge.maxY()); strip++) {
                double a = xAt(edge, y(strip) - MARGIN, 0);
                double b = xAt(edge, y(strip + 1) + MARGIN, 1);
                pieces.get(strip).add(new Piece(edge, Math.min(a, b) - MARGIN, Math.max(a, b) + MARGIN));
            }
        }
        strips = new Strip[count];
        for (int strip = 0; strip < count; strip++) {
            strips[strip] = grouped(pieces.get(strip), y(strip + 0.5));
        }
    }

    private static List<LineSegment> edges(Geometry area) {
        List<LineSegment> edges = new ArrayList<>();
        area.apply((GeometryComponentFilter) part -> {
            if (part instanceof LinearRing ring) {
                for (int c = 1; c < ring.getNumPoints(); c++) {
                    edges.add(new LineSegment(ring.getCoordinateN(c - 1), ring.getCoordinateN(c)));
                }
            }
        });
        return edges;
    }

    private int strip(double y) {
        return (int) ((y - bounds.getMinY()) / height);
    }

    private double y(double strip) {
        return bounds.getMinY() + strip * height;
    }

    /** Where an edge comes nearest to a height. For a level edge, that is the given share along it. */
    private static double xAt(LineSegment edge, double y, double ifLevel) {
        double share = edge.isHorizontal() ? ifLevel : Math.clamp((y - edge.p0.y) / (edge.p1.y - edge.p0.y), 0, 1);
        return edge.p0.x + share * (edge.p1.x - edge.p0.x);
    }

    private static Strip grouped(List<Piece> pieces, double middle) {
        pieces.sort(Comparator.comparingDouble(Piece::west));
        double[] limits = new double[2 * pieces.size()];
        boolean[] insideBeyond = new boolean[pieces.size()];
        List<LineSegment[]> groups = new ArrayList<>();
        List<LineSegment> group = new ArrayList<>();
        boolean inside = false;
        double east = Double.NEGATIVE_INFINITY;
        for (int n = 0; n < pieces.size(); n++) {
            LineSegment edge = pieces.get(n).edge();
            group.add(edge);
            inside ^= (edge.p0.y > middle) != (edge.p1.y > middle);
            east = Math.max(east, pieces.get(n).east());
            if (n + 1 == pieces.size() || pieces.get(n + 1).west() > east) {
                limits[2 * groups.size()] = pieces.get(n + 1 - group.size()).west();
                limits[2 * groups.size() + 1] = east;
                insideBeyond[groups.size()] = inside;
                groups.add(group.toArray(LineSegment[]::new));
                group.clear();
            }
        }
        return new Strip(Arrays.copyOf(limits, 2 * groups.size()), insideBeyond, groups.toArray(LineSegment[][]::new));
    }

    @Override
    public int locate(Coordinate point) {
        if (!bounds.contains(point)) {
            return Location.EXTERIOR;
        }
        Strip strip = strips[strip(point.y)];
        // The last limit that is not east of the point.
        int found = Arrays.binarySearch(strip.limits(), point.x);
        int limit = found < 0 ? -found - 2 : found;
        if (limit < 0) {
            return Location.EXTERIOR;
        }
        boolean inside = strip.insideBeyond()[limit / 2];
        if (limit % 2 == 0) {
            RayCrossingCounter ray = new RayCrossingCounter(point);
            for (LineSegment edge : strip.groups()[limit / 2]) {
                ray.countSegment(edge.p0, edge.p1);
            }
            if (ray.isOnSegment()) {
                return Location.BOUNDARY;
            }
            inside ^= ray.isPointInPolygon();
        }
        return inside ? Location.INTERIOR : Location.EXTERIOR;
    }
}
