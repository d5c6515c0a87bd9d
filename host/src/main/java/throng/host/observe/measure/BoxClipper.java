package throng.host.observe.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import throng.scenarios.formats.Shapes;

/**
 * Clips polygons to a box, side by side, as Weiler and Atherton do. That is many times faster than JTS's general overlay,
 * which is left with the degenerate cases: rings that touch each other, or touch a side at a point.
 */
final class BoxClipper {

    /** In metres: crossings of a side that are this close could be in either order. */
    private static final double TIE = 1e-9;

    private BoxClipper() {}

    /** A connected area, and whether its rings keep clear of each other. */
    record Patch(Polygon polygon, boolean simple) {

        static List<Patch> of(Geometry area) {
            List<Patch> patches = new ArrayList<>();
            for (Geometry member : Shapes.members(area)) {
                if (member instanceof Polygon polygon && !polygon.isEmpty()) {
                    patches.add(new Patch(
                            polygon,
                            polygon.getNumInteriorRing() == 0
                                    || polygon.getBoundary().isSimple()));
                }
            }
            return patches;
        }
    }

    /** The points whose coordinate on an axis is below a limit, or with a sign of -1 above it. */
    private record HalfPlane(int axis, double limit, int sign) {

        double depth(Coordinate point) {
            return sign * (limit - point.getOrdinate(axis));
        }

        double leastDepth(Envelope box) {
            return Math.min(depth(box.getMinX(), box.getMinY()), depth(box.getMaxX(), box.getMaxY()));
        }

        private double depth(double x, double y) {
            return sign * (limit - (axis == Coordinate.X ? x : y));
        }

        Coordinate crossing(Coordinate in, Coordinate out) {
            if (depth(out) == 0) {
                return out;
            }
            double from = in.getOrdinate(1 - axis);
            double along = from + (out.getOrdinate(1 - axis) - from) * depth(in) / (depth(in) - depth(out));
            return axis == Coordinate.X ? new Coordinate(limit, along) : new Coordinate(along, limit);
        }
    }

    /** One end of a stretch of a ring that runs inside the half-plane. */
    private static final class Crossing {
        final double along;

        /** The stretch, starting at this end. */
        final List<Coordinate> points;

        Crossing otherEnd = this;

        /** The crossing to which the clipped boundary leads along the line. */
        Crossing partner = this;

        boolean traced;

        Crossing(List<Coordinate> points, HalfPlane side) {
            this.points = points;
            along = points.getFirst().getOrdinate(1 - side.axis);
        }
    }

    /** The connected parts of some patches within a box. */
    static List<Patch> clip(List<Patch> patches, Envelope box) {
        List<Patch> clipped = new ArrayList<>();
        for (Patch patch : patches) {
            if (box.intersects(patch.polygon.getEnvelopeInternal())) {
                List<Polygon> parts = patch.simple ? clip(patch.polygon, box) : null;
                if (parts == null) {
                    clipped.addAll(Patch.of(Shapes.intersection(patch.polygon, Shapes.FACTORY.toGeometry(box))));
                } else {
                    parts.forEach(part -> clipped.add(new Patch(part, true)));
                }
            }
        }
        return clipped;
    }

    /** Null in a degenerate case. */
    private static @Nullable List<Polygon> clip(Polygon polygon, Envelope box) {
        List<Polygon> parts = List.of(polygon);
        for (HalfPlane side : List.of(
                new HalfPlane(Coordinate.X, box.getMinX(), -1),
                new HalfPlane(Coordinate.X, box.getMaxX(), 1),
                new HalfPlane(Coordinate.Y, box.getMinY(), -1),
                new HalfPlane(Coordinate.Y, box.getMaxY(), 1))) {
            List<Polygon> inside = new ArrayList<>();
            for (Polygon part : parts) {
                if (side.leastDepth(part.getEnvelopeInternal()) >= 0) {
                    inside.add(part);
                } else if (!clip(part, side, inside)) {
                    return null;
                }
            }
            parts = inside;
        }
        return parts;
    }

    /** Adds the parts within a half-plane to {@code inside}, and returns false in a degenerate case. */
    private static boolean clip(Polygon polygon, HalfPlane side, List<Polygon> inside) {
        List<Crossing> crossings = new ArrayList<>();
        List<LinearRing> holes = new ArrayList<>();
        addCrossings(polygon.getExteriorRing().getCoordinates(), side, crossings);
        for (int h = 0; h < polygon.getNumInteriorRing(); h++) {
            LinearRing hole = polygon.getInteriorRingN(h);
            if (side.leastDepth(hole.getEnvelopeInternal()) > 0) {
                holes.add(hole);
            } else {
                addCrossings(hole.getCoordinates(), side, crossings);
            }
        }
        crossings.sort(Comparator.comparingDouble(crossing -> crossing.along));
        for (int c = 0; c < crossings.size(); c++) {
            if (c > 0 && crossings.get(c).along - crossings.get(c - 1).along < TIE) {
                return false;
            }
            // The line is within the polygon from the first crossing to the second, from the third to the fourth, ...
            crossings.get(c).partner = crossings.get(c ^ 1);
        }
        for (Crossing start : crossings) {
            if (!start.traced) {
                LinearRing shell = trace(start);
                inside.add(Shapes.FACTORY.createPolygon(shell, within(shell, holes)));
            }
        }
        return true;
    }

    /** Of a ring that is not wholly inside. */
    private static void addCrossings(Coordinate[] ring, HalfPlane side, List<Crossing> crossings) {
        int corners = ring.length - 1;
        for (int p = 0; p < corners; p++) {
            if (side.depth(ring[p]) <= 0 && side.depth(ring[p + 1]) > 0) {
                List<Coordinate> points = new ArrayList<>();
                points.add(side.crossing(ring[p + 1], ring[p]));
                int next = p + 1;
                for (; side.depth(ring[next % corners]) > 0; next++) {
                    points.add(ring[next % corners]);
                }
                points.add(side.crossing(points.getLast(), ring[next % corners]));
                Crossing first = new Crossing(points, side);
                Crossing last = new Crossing(points.reversed(), side);
                first.otherEnd = last;
                last.otherEnd = first;
                crossings.add(first);
                crossings.add(last);
            }
        }
    }

    private static LinearRing trace(Crossing start) {
        List<Coordinate> ring = new ArrayList<>();
        for (Crossing at = start; !at.traced; at = at.otherEnd.partner) {
            at.traced = true;
            at.otherEnd.traced = true;
            ring.addAll(at.points);
        }
        ring.add(ring.getFirst());
        return Shapes.FACTORY.createLinearRing(ring.toArray(new Coordinate[0]));
    }

    private static LinearRing[] within(LinearRing shell, List<LinearRing> holes) {
        List<LinearRing> own = new ArrayList<>();
        for (LinearRing hole : holes) {
            if (shell.getEnvelopeInternal().covers(hole.getEnvelopeInternal())
                    && PointLocation.isInRing(hole.getCoordinate(), shell.getCoordinates())) {
                own.add(hole);
            }
        }
        return own.toArray(new LinearRing[0]);
    }
}
