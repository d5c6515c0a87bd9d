package throng.host.model.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import throng.host.engine.LocalOrigin;
import throng.scenarios.Scenario;
import throng.scenarios.levels.Flight;

/**
 * The end of a flight, as seen from one of the two levels that meet there. It is in local coordinates, on the mesh's
 * grid of millimetres.
 *
 * @param number twice its flight's index, and one more at the bottom. It is the same from both sides
 * @param line has the floor of {@code level} on its left
 */
public record Portal(int number, int level, int beyond, LineSegment line) {
    /** In metres: a point this near the line is on it. */
    static final double TOLERANCE = 0.002;

    /** For each level, its portals. */
    static List<List<Portal>> byLevel(Scenario scenario, LocalOrigin origin) {
        List<List<Portal>> portals = Stream.<List<Portal>>generate(ArrayList::new)
                .limit(scenario.levels().size())
                .toList();
        int number = 0;
        for (Flight flight : scenario.flights()) {
            for (Flight.End end : List.of(flight.top(), flight.bottom())) {
                Coordinate a = Triangulation.rounded(origin.local(end.line().p0));
                Coordinate b = Triangulation.rounded(origin.local(end.line().p1));
                portals.get(end.level()).add(new Portal(number, end.level(), flight.level(), new LineSegment(a, b)));
                portals.get(flight.level()).add(new Portal(number, flight.level(), end.level(), new LineSegment(b, a)));
                number++;
            }
        }
        return portals;
    }

    /** In metres along the line from its start. */
    double along(Coordinate point) {
        return line.projectionFactor(point) * Edges.length(line);
    }

    /** In metres from the line, on the side of its level. */
    public double before(Coordinate point) {
        return ((line.p1.x - line.p0.x) * (point.y - line.p0.y) - (line.p1.y - line.p0.y) * (point.x - line.p0.x))
                / Edges.length(line);
    }

    /** Whether a segment touches or crosses it anywhere but at its ends. */
    boolean isMetBy(LineSegment other) {
        if (!isNear(other, 10 * TOLERANCE)) {
            return false;
        }
        double inset = 10 * TOLERANCE / Edges.length(line);
        return new LineSegment(line.pointAlong(inset), line.pointAlong(1 - inset)).distance(other) < TOLERANCE;
    }

    /** Whether a segment's bounds come within a distance of this portal's. */
    private boolean isNear(LineSegment other, double distance) {
        return other.minX() <= line.maxX() + distance
                && other.maxX() >= line.minX() - distance
                && other.minY() <= line.maxY() + distance
                && other.maxY() >= line.minY() - distance;
    }

    /** Edges less what runs along any of the portals, to within so many metres. */
    static List<LineSegment> cutFrom(List<LineSegment> edges, List<Portal> portals, double tolerance) {
        List<LineSegment> rest = edges;
        for (Portal portal : portals) {
            List<LineSegment> left = new ArrayList<>(rest.size());
            for (LineSegment edge : rest) {
                if (portal.isNear(edge, 2 * tolerance)) {
                    left.addAll(portal.cutFrom(edge, tolerance));
                } else {
                    left.add(edge);
                }
            }
            rest = left;
        }
        return rest;
    }

    /** An edge less what runs along this portal. An end near the portal is moved onto it, so no gap is left. */
    private List<LineSegment> cutFrom(LineSegment drawn, double tolerance) {
        LineSegment edge = new LineSegment(snapped(drawn.p0, tolerance), snapped(drawn.p1, tolerance));
        double from = along(edge.p0);
        double to = along(edge.p1);
        double low = Math.max(Math.min(from, to), 0);
        double high = Math.min(Math.max(from, to), Edges.length(line));
        boolean overlaps = high - low > tolerance / 10
                && Math.abs(before(edge.pointAlong((low - from) / (to - from)))) < tolerance
                && Math.abs(before(edge.pointAlong((high - from) / (to - from)))) < tolerance;
        List<LineSegment> rest = overlaps
                ? List.of(new LineSegment(edge.p0, nearestEnd(edge.p0)), new LineSegment(nearestEnd(edge.p1), edge.p1))
                : List.of(edge);
        return rest.stream().filter(part -> Edges.length(part) > 0).toList();
    }

    private Coordinate snapped(Coordinate point, double tolerance) {
        for (Coordinate end : List.of(line.p0, line.p1)) {
            if (Edges.distance(point, end) < 2 * tolerance) {
                return end;
            }
        }
        return line.distance(point) < tolerance ? line.closestPoint(point) : point;
    }

    /** For a point in line with the portal: the end beyond which it lies, or the point itself if it is on the portal. */
    private Coordinate nearestEnd(Coordinate point) {
        double share = line.projectionFactor(point);
        return share <= 0 ? line.p0 : share >= 1 ? line.p1 : point;
    }
}
