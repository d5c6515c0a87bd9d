package throng.host.observe.measure;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/** The shape of a density cell that walls cut out of its grid square. */
final class CellOutline {
    private static final double ON_EDGE = 1e-7;
    private static final double NARROWEST = 1e-3;

    private final Coordinate[] ring;
    private final Envelope cell;

    // The shape's bounding box. Every sample tests it for most of a seated crowd, so it is not an object of its own.
    private final double west;
    private final double east;
    private final double south;
    private final double north;

    private final boolean fillsBox;

    CellOutline(Polygon shape, Envelope cell) {
        ring = shape.getExteriorRing().getCoordinates();
        this.cell = cell;
        Envelope box = shape.getEnvelopeInternal();
        west = box.getMinX();
        east = box.getMaxX();
        south = box.getMinY();
        north = box.getMaxY();
        fillsBox = shape.getArea() > box.getArea() - ON_EDGE;
    }

    boolean holds(double x, double y) {
        return x >= west
                && x <= east
                && y >= south
                && y <= north
                && (fillsBox || PointLocation.isInRing(new Coordinate(x, y), ring));
    }

    double distance(Coordinate point) {
        return Distance.pointToSegmentString(point, ring);
    }

    /**
     * Whether one can walk from a density cell into one in the next square, which lies a step of {@code east} and
     * {@code north} away. Null stands for a whole square.
     */
    static boolean meet(@Nullable CellOutline from, @Nullable CellOutline to, int east, int north) {
        if (from == null) {
            return to == null || meet(to, null, -east, -north);
        }
        int across = east != 0 ? Coordinate.X : Coordinate.Y;
        double edge = east != 0
                ? (east > 0 ? from.cell.getMaxX() : from.cell.getMinX())
                : (north > 0 ? from.cell.getMaxY() : from.cell.getMinY());
        for (int p = 1; p < from.ring.length; p++) {
            if (from.runsAlong(p, across, edge)) {
                double low = from.low(p, 1 - across);
                double high = from.high(p, 1 - across);
                if (to == null ? high - low > NARROWEST : to.opens(across, edge, low, high)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean opens(int across, double edge, double low, double high) {
        for (int p = 1; p < ring.length; p++) {
            if (runsAlong(p, across, edge)
                    && Math.min(high, high(p, 1 - across)) - Math.max(low, low(p, 1 - across)) > NARROWEST) {
                return true;
            }
        }
        return false;
    }

    private boolean runsAlong(int p, int across, double edge) {
        return low(p, across) > edge - ON_EDGE && high(p, across) < edge + ON_EDGE;
    }

    private double low(int p, int axis) {
        return Math.min(ring[p - 1].getOrdinate(axis), ring[p].getOrdinate(axis));
    }

    private double high(int p, int axis) {
        return Math.max(ring[p - 1].getOrdinate(axis), ring[p].getOrdinate(axis));
    }
}
