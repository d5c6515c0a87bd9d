package throng.scenarios.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import throng.scenarios.formats.Shapes;
import throng.scenarios.input.Problem;
import throng.scenarios.levels.Elevation;
import throng.scenarios.levels.Flight;
import throng.scenarios.levels.Level;
import throng.scenarios.parallel.ParallelJobs;
import throng.scenarios.text.MessageText;
import throng.scenarios.tree.Section;

/** Adds flights to a plan's levels, opens the storeys for them, and checks that their ends meet a floor. */
final class FlightBuilder {
    /** In metres: a storey is opened wherever a flight passes nearer above or below it than this. */
    private static final double HEADROOM = 2.1;

    /** In metres: the spacing at which that is tested along a flight. */
    private static final double SLICE = 0.1;

    /** In metres: a flight's end may miss its floor by this much. */
    private static final double SLACK = 0.05;

    /** In metres: no body passes less. */
    static final double LEAST_WIDTH = 0.35;

    private final LevelList levels;
    private final List<Problem> notes;
    private final List<Flight> flights = new ArrayList<>();
    private final Map<Integer, List<Geometry>> holes = new TreeMap<>();
    private final List<Joint> joints = new ArrayList<>();

    /** An end of a flight, and the key to blame if it meets no floor. */
    private record Joint(Flight.End end, Section section, String key) {}

    FlightBuilder(LevelList levels, List<Problem> notes) {
        this.notes = notes;
        this.levels = levels;
    }

    /** The floor of a flight. Its corners run clockwise, so that it lies on the right of both lines. */
    static Polygon outline(LineSegment a, LineSegment b) {
        return Shapes.FACTORY.createPolygon(new Coordinate[] {a.p0, a.p1, b.p0, b.p1, a.p0});
    }

    /** The ground within a distance on the left of a line, or on its right for a negative one. */
    static Polygon strip(LineSegment line, double depth) {
        return outline(line, reversed(offset(line, depth)));
    }

    static LineSegment offset(LineSegment line, double toLeft) {
        double share = toLeft / Shapes.length(line);
        double dx = (line.p0.y - line.p1.y) * share;
        double dy = (line.p1.x - line.p0.x) * share;
        return new LineSegment(line.p0.x + dx, line.p0.y + dy, line.p1.x + dx, line.p1.y + dy);
    }

    static LineSegment reversed(LineSegment line) {
        return new LineSegment(line.p1, line.p0);
    }

    double z(Flight.End end) {
        return levels.get(end.level()).z(end.line().midPoint());
    }

    /** Adds the level that is a flight's floor, and returns its index. */
    int addFloor(Section s, String id, String partOf, Flight.End top, Flight.End bottom) {
        Elevation incline = new Elevation.Incline(bottom.line(), z(bottom), top.line(), z(top) - z(bottom));
        return levels.add(
                s, new Level(id, s.place(), Level.Kind.FLIGHT, outline(top.line(), bottom.line()), incline, partOf));
    }

    void add(Flight flight, Section s, String topKey, String bottomKey) {
        flights.add(flight);
        joints.add(new Joint(flight.top(), s, topKey));
        joints.add(new Joint(flight.bottom(), s, bottomKey));
        Level own = levels.get(flight.level());
        int slices = (int) Math.ceil(flight.run() / SLICE);
        for (int storey : levels.storeys()) {
            Level level = levels.get(storey);
            int from = -1;
            for (int n = 0; n <= slices; n++) {
                Coordinate middle = across(flight, (n + 0.5) / slices).midPoint();
                boolean near = n < slices && Math.abs(level.z(middle) - own.z(middle)) < HEADROOM;
                if (near && from < 0) {
                    from = n;
                } else if (!near && from >= 0) {
                    open(
                            storey,
                            outline(
                                    across(flight, (double) from / slices),
                                    reversed(across(flight, (double) n / slices))));
                    noteWallInTheWay(
                            own,
                            storey,
                            across(flight, (double) from / slices).midPoint(),
                            across(flight, (double) n / slices).midPoint());
                    from = -1;
                }
            }
        }
    }

    /** Notes a wall of a storey that has floor on both sides, and lies across a part of a flight or just before it. */
    private void noteWallInTheWay(Level flight, int storey, Coordinate from, Coordinate to) {
        Level level = levels.get(storey);
        LineSegment part = new LineSegment(from, to);
        double beyond = 2 * SLACK / Shapes.length(part);
        Geometry way =
                new LineSegment(part.pointAlong(-beyond), part.pointAlong(1 + beyond)).toGeometry(Shapes.FACTORY);
        if (level.elevation() instanceof Elevation.Flat
                && levels.floor(storey).intersects(way)
                && !levels.floor(storey).covers(way)) {
            LineMerger pieces = new LineMerger();
            pieces.add(OverlayNGRobust.overlay(way, level.floor(), OverlayNG.INTERSECTION));
            if (pieces.getMergedLineStrings().size() > 1) {
                notes.add(Problem.warning(
                        flight.place(),
                        "the flight " + flight.id() + " passes through a wall of level " + level.id() + " near "
                                + MessageText.point(part.midPoint()) + ", and people walk through it there"));
            }
        }
    }

    /** The line across a flight, a share of the way up. */
    private static LineSegment across(Flight flight, double share) {
        LineSegment bottom = flight.bottom().line();
        LineSegment top = reversed(flight.top().line());
        return share == 1
                ? top
                : new LineSegment(
                        new LineSegment(bottom.p0, top.p0).pointAlong(share),
                        new LineSegment(bottom.p1, top.p1).pointAlong(share));
    }

    /** Takes a piece out of a storey's floor. */
    void open(int storey, Geometry hole) {
        if (levels.floor(storey).intersects(hole)) {
            holes.computeIfAbsent(storey, _ -> new ArrayList<>()).add(hole);
        }
    }

    /** Whether there is floor before a line, on its left, for a body to step from. */
    boolean meetsFloor(int level, LineSegment line) {
        Geometry probe = strip(offset(line, SLACK), SLACK / 10);
        return levels.floor(level).containsProperly(probe)
                || Shapes.intersection(levels.get(level).floor(), probe).getArea() >= 0.99 * LEAST_WIDTH * SLACK / 10;
    }

    /** Cuts the holes, and joins each flight to its floors. */
    List<Flight> finish() {
        changeFloors(holes, (floor, cuts) -> Shapes.difference(floor, Shapes.union(cuts)));
        Map<Integer, List<Geometry>> thresholds = new TreeMap<>();
        for (Joint joint : joints) {
            Flight.End end = joint.end();
            Level level = levels.get(end.level());
            if (!meetsFloor(end.level(), end.line())) {
                joint.section()
                        .problem(
                                joint.key(),
                                "meets no floor of level " + level.id() + " at "
                                        + MessageText.point(end.line().midPoint())
                                        + ": there is a wall, a hole or another stair before it");
            } else if (level.isDeclared()) {
                thresholds
                        .computeIfAbsent(end.level(), _ -> new ArrayList<>(List.of(level.floor())))
                        .add(strip(end.line(), 1.1 * SLACK));
            }
        }
        changeFloors(thresholds, (_, parts) -> Shapes.union(parts));
        return List.copyOf(flights);
    }

    private void changeFloors(
            Map<Integer, List<Geometry>> shapes, BiFunction<Geometry, List<Geometry>, Geometry> change) {
        List<Map.Entry<Integer, List<Geometry>>> storeys = List.copyOf(shapes.entrySet());
        storeys.forEach(storey -> Shapes.shared(levels.get(storey.getKey()).floor()));
        List<Geometry> floors = ParallelJobs.map(
                storeys, storey -> change.apply(levels.get(storey.getKey()).floor(), storey.getValue()));
        for (int n = 0; n < floors.size(); n++) {
            levels.setFloor(storeys.get(n).getKey(), floors.get(n));
        }
    }
}
