package throng.host.model.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import throng.host.engine.LocalOrigin;
import throng.kernels.crowd.route.BodyWidth;
import throng.scenarios.Door;
import throng.scenarios.Scenario;
import throng.scenarios.Trigger;
import throng.scenarios.formats.Shapes;
import throng.scenarios.input.BadInputException;
import throng.scenarios.input.Problem;
import throng.scenarios.levels.Flight;
import throng.scenarios.parallel.ParallelJobs;
import throng.scenarios.text.MessageText;

/** What a scenario puts on the floor of one level besides walls, in local coordinates: doors, stairs and hazards. */
public final class PlanFeatures {
    /** In metres: routes keep this far from a hazard, since a crowd jostles its outermost people about that far off them. */
    private static final double BERTH = 1;

    /** In metres: the edges of stairs and hazards become gates no longer than this. */
    private static final double LONGEST_SOFT_GATE = 4;

    /** In metres: each end of a door is moved by up to this much, to meet a wall. No body passes such a gap. */
    private static final double DOOR_SLACK = BodyWidth.LEAST_GAP;

    /** In metres: shapes this near each other touch. */
    private static final double TOUCHING = 0.003;

    /** In metres: a door that is nearer to the end of a flight lies on it. */
    private static final double CLEAR_OF_FLIGHT = 0.03;

    private final Geometry floor;
    private final Scenario scenario;
    private final LocalOrigin origin;
    private final List<Cut> doors = new ArrayList<>();
    private final List<Geometry> stairs;
    private final List<Geometry> hazards;
    private final List<Problem> notes = new ArrayList<>();

    PlanFeatures(Scenario scenario, int level, Geometry floor, LocalOrigin origin) {
        this.floor = floor;
        this.scenario = scenario;
        this.origin = origin;
        for (int d = 0; d < scenario.doors().size(); d++) {
            if (scenario.doors().get(d).level() == level) {
                addDoor(d);
            }
        }
        Geometry elsewhere = Shapes.FACTORY.createPolygon();
        stairs = ParallelJobs.map(
                scenario.slopes(),
                slope -> slope.level() == level ? withSlivers(origin.local(slope.area())) : elsewhere);
        hazards = scenario.triggers().stream()
                .filter(Trigger::hazard)
                .map(hazard -> hazard.level() == level
                        ? withSlivers(reachedBy(hazard, hazard.radius() + BERTH, 4))
                        : elsewhere)
                .toList();
    }

    /** An area with the strips between it and the walls that no body fits in, which would seem to be ways past it. */
    private Geometry withSlivers(Geometry area) {
        double gap = BodyWidth.gap((float) scenario.largestRadius()) + BodyWidth.PLAY;
        Geometry free = Shapes.difference(Shapes.intersection(floor, mitred(area, 3 * gap)), area);
        Geometry slivers = Shapes.difference(free, mitred(mitred(free, -gap / 2), gap / 2 + TOUCHING));
        Geometry beside = Shapes.intersection(slivers, mitred(area, gap));
        return beside.isEmpty() ? area : Shapes.union(List.of(area, mitred(beside, TOUCHING)));
    }

    private static Geometry mitred(Geometry area, double distance) {
        return BufferOp.bufferOp(
                area, distance, new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 2));
    }

    private void addDoor(int number) {
        Door door = scenario.doors().get(number);
        LineSegment drawn = new LineSegment(origin.local(door.start()), origin.local(door.end()));
        LineSegment line = new LineSegment(anchored(door, drawn.p0, drawn.p1), anchored(door, drawn.p1, drawn.p0));
        Geometry strip = line.toGeometry(Shapes.FACTORY).buffer(TOUCHING, 1);
        for (Cut other : doors) {
            if (OverlayNGRobust.overlay(other.segment().toGeometry(Shapes.FACTORY), strip, OverlayNG.INTERSECTION)
                            .getLength()
                    > BodyWidth.LEAST_GAP / 2) {
                throw new BadInputException(
                        door.place(),
                        "doors." + door.id() + " lies on doors."
                                + scenario.doors().get(other.door()).id() + "; give one door all the keys");
            }
        }
        if (Edges.length(line) < TOUCHING) {
            throw new BadInputException(
                    door.place(), "doors." + door.id() + " is too short to reach across any opening");
        }
        requireClearOfFlights(door, line);
        doors.add(new Cut(line.p0, line.p1, Cut.Kind.DOOR, Double.POSITIVE_INFINITY, number));
    }

    /** A door on the end of a flight would stop only those who come from its own level. */
    private void requireClearOfFlights(Door door, LineSegment line) {
        Geometry strip = line.toGeometry(Shapes.FACTORY).buffer(CLEAR_OF_FLIGHT, 1);
        for (Flight flight : scenario.flights()) {
            for (Flight.End end : List.of(flight.top(), flight.bottom())) {
                Geometry edge = origin.local(end.line().toGeometry(Shapes.FACTORY));
                if ((door.level() == end.level() || door.level() == flight.level())
                        && OverlayNGRobust.overlay(edge, strip, OverlayNG.INTERSECTION)
                                        .getLength()
                                > BodyWidth.LEAST_GAP / 2) {
                    throw new BadInputException(
                            door.place(),
                            "doors." + door.id() + " lies along the end of the flight "
                                    + scenario.levels().get(flight.level()).id()
                                    + ". Give it exactly the line of that end, or draw it from wall to wall, clear of the flight");
                }
            }
        }
    }

    /** An end of a door, moved onto a wall that it just misses: along the door if that meets one, else to the nearest. */
    private Coordinate anchored(Door door, Coordinate end, Coordinate otherEnd) {
        Geometry at = Shapes.point(end);
        if (!floor.intersects(at)) {
            return end;
        }
        Geometry walls = floor.getBoundary();
        Coordinate beyond = new LineSegment(otherEnd, end).pointAlong(1 + DOOR_SLACK / Edges.distance(otherEnd, end));
        Geometry met = OverlayNGRobust.overlay(
                new LineSegment(end, beyond).toGeometry(Shapes.FACTORY), walls, OverlayNG.INTERSECTION);
        Coordinate moved = DistanceOp.nearestPoints(met.isEmpty() ? walls : met, at)[0];
        double distance = Edges.distance(end, moved);
        String which = "doors." + door.id() + " ends at " + MessageText.point(origin.user(end.x, end.y));
        if (distance > DOOR_SLACK) {
            notes.add(Problem.warning(
                    door.place(),
                    which + ", clear of all walls, so people can walk round it uncounted, also while it is closed"));
            return end;
        }
        if (distance > BodyWidth.USUAL_WALL_RADIUS) {
            notes.add(
                    Problem.warning(
                            door.place(),
                            which
                                    + ", short of the wall. It closes as if it met the wall, but counts only those who cross the line as drawn"));
        }
        return moved;
    }

    /** The floor less the lines of those doors that a test picks. */
    Geometry dividedBy(Geometry ground, Predicate<Door> picked) {
        Geometry divided = ground;
        for (Cut cut : doors) {
            Geometry line = cut.segment().toGeometry(Shapes.FACTORY);
            if (picked.test(scenario.doors().get(cut.door()))
                    && line.getEnvelopeInternal().intersects(ground.getEnvelopeInternal())) {
                divided = Shapes.difference(divided, line.buffer(1e-4, 1));
            }
        }
        return divided;
    }

    /**
     * The floor within a radius of a trigger that can be reached from it without leaving that circle, or passing a door
     * that is closed at its time. A trigger within an obstacle reaches the floor nearest to it.
     */
    public Geometry reachedBy(Trigger trigger, double radius, int segmentsPerQuarter) {
        Geometry centre = Shapes.point(origin.local(trigger.at()));
        Geometry within = dividedBy(
                Shapes.intersection(floor, centre.buffer(radius, segmentsPerQuarter)),
                door -> trigger.time() < door.opens() || trigger.time() >= door.closes());
        List<Geometry> parts = Shapes.members(within);
        double nearest = parts.stream().mapToDouble(centre::distance).min().orElse(0);
        return Shapes.union(parts.stream()
                .filter(part -> centre.distance(part) < nearest + 0.01)
                .toList());
    }

    /** The doors, from wall to wall where they come near one. */
    public List<Cut> doors() {
        return List.copyOf(doors);
    }

    List<Geometry> stairs() {
        return stairs;
    }

    /** The area that routes lead round, for each trigger that is a hazard, in their order; empty on another level. */
    List<Geometry> hazards() {
        return hazards;
    }

    /** The edges of stairs and hazards. What lies off the floor does no harm, and is left out later. */
    List<LineSegment> softEdges() {
        Envelope ground = new Envelope(floor.getEnvelopeInternal());
        ground.expandBy(1);
        return Stream.concat(stairs.stream(), hazards.stream())
                .filter(area -> !area.isEmpty())
                .map(area -> Shapes.intersection(area, Shapes.FACTORY.toGeometry(ground)))
                .filter(area -> !area.isEmpty())
                .flatMap(area -> Edges.of(area).stream())
                .flatMap(edge -> Edges.split(edge, LONGEST_SOFT_GATE).stream())
                .toList();
    }

    public List<Problem> notes() {
        return List.copyOf(notes);
    }
}
