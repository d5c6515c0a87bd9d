package throng.scenarios.plans;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import throng.scenarios.BadInput;
import throng.scenarios.Place;
import throng.scenarios.Words;
import throng.scenarios.formats.Notes;
import throng.scenarios.formats.Shapes;
import throng.scenarios.tree.Node;
import throng.scenarios.tree.Section;

/** Shapes in metres, each with a role, and the scenario that they make. DXF, GeoJSON and WKT plans meet here. */
final class Sketch {
    /** In metres. An exit that is a line along a wall must reach further into the room than a body's radius. */
    private static final double LINE_WIDTH = 0.5;

    private static final double POINT_WIDTH = 1;

    /** A shape, and the scenario keys that the file gives it. */
    record Mark(Geometry shape, Item keys) {}

    private final Place place;
    private final PlanOptions options;
    private final Notes notes;
    private final Map<Role, List<Mark>> marks = new EnumMap<>(Role.class);

    Sketch(Place place, PlanOptions options, Notes notes) {
        this.place = place;
        this.options = options;
        this.notes = notes;
    }

    List<Mark> marks(Role role) {
        return marks.computeIfAbsent(role, _ -> new ArrayList<>());
    }

    /** A line or a point becomes an area where its role needs one. */
    void add(Role role, Geometry shape, Item keys) {
        int dimension = shape.getDimension();
        Geometry made = shape.isEmpty()
                ? shape
                : switch (role) {
                    case WALLS ->
                        Outlines.thicken(dimension == 2 ? shape.getBoundary() : shape, options.wallThickness());
                    case OBSTACLES -> dimension == 2 ? shape : widened(role, shape, options.wallThickness(), keys);
                    case EXITS, WAYPOINTS ->
                        dimension == 2 ? shape : widened(role, shape, dimension == 1 ? LINE_WIDTH : POINT_WIDTH, keys);
                    case JOURNEYS -> dimension == 1 ? shape : Shapes.FACTORY.createPolygon();
                    case PARAMETERS -> Shapes.FACTORY.createPolygon();
                    default -> dimension == 2 ? shape : Shapes.FACTORY.createPolygon();
                };
        if (made.isEmpty()) {
            notes.leftOut(
                    keys.place(),
                    (shape.isEmpty() ? "an outline without area" : "a " + shape.getGeometryType()) + " among the "
                            + Section.word(role) + " shapes");
        } else {
            marks(role).add(new Mark(made, keys));
        }
    }

    private Geometry widened(Role role, Geometry shape, double width, Item keys) {
        notes.add(
                keys.place(),
                "a line or point among the " + Section.word(role) + " is made " + Words.number(width) + " m wide");
        return Outlines.thicken(shape, width);
    }

    Node.Mapping tree() {
        List<Geometry> obstacles = new ArrayList<>(shapes(Role.OBSTACLES));
        obstacles.addAll(shapes(Role.WALLS));
        PreparedGeometry floor = PreparedGeometryFactory.prepare(Outlines.floor(ground(), obstacles, place, notes));
        Item root = new Item(place).set("plan", new Item(place).set("walkable", floor.getGeometry()));
        marks(Role.STAIRS).removeIf(stair -> {
            if (!stair.keys().has("up")) {
                notes.leftOut(stair.keys().place(), "a stair that does not say which way is up");
            }
            return !stair.keys().has("up");
        });
        settle(Role.EXITS, "exit", floor).forEach(mark -> root.add("exits", mark.keys()));
        settle(Role.WAYPOINTS, "waypoint", floor).forEach(mark -> root.add("waypoints", mark.keys()));
        settle(Role.STAIRS, "stair", floor).forEach(mark -> root.add("stairs", mark.keys()));
        for (Mark start : settle(Role.PEOPLE, "start", floor)) {
            if (!start.keys().has("count") && !start.keys().has("rate")) {
                double room =
                        Shapes.intersection(floor.getGeometry(), start.shape()).getArea();
                start.keys().set("count", Math.max(1, Math.round(room)));
                notes.add(
                        start.keys().place(),
                        "a start area gives no number of people and gets one per m²; people.ID.count changes that");
            }
        }
        new Journeys(this, notes).populations().forEach(people -> root.add("people", people));
        return root.node();
    }

    private List<Geometry> shapes(Role role) {
        return marks(role).stream().map(Mark::shape).toList();
    }

    private Geometry ground() {
        if (!marks(Role.WALKABLE).isEmpty()) {
            return Shapes.union(shapes(Role.WALKABLE));
        }
        if (marks(Role.OBSTACLES).isEmpty() && marks(Role.WALLS).isEmpty()) {
            throw new BadInput(
                    place, "the plan has no floor, wall or obstacle; plan.layers can say which shapes are those");
        }
        Envelope extent = new Envelope();
        marks.values()
                .forEach(
                        all -> all.forEach(m -> extent.expandToInclude(m.shape().getEnvelopeInternal())));
        extent.expandBy(options.margin());
        notes.add(
                place,
                "no floor is drawn, so it is a rectangle of " + Outlines.size(extent, 1) + " that reaches "
                        + Words.number(options.margin()) + " m (plan.margin) beyond what is");
        return Shapes.FACTORY.toGeometry(extent);
    }

    /** Drops the areas of a role that are off the floor, and gives the rest their area and an id of their own. */
    private List<Mark> settle(Role role, String stem, PreparedGeometry floor) {
        List<Mark> kept = new ArrayList<>();
        Ids ids = new Ids();
        for (Mark mark : marks(role)) {
            Geometry area = Outlines.rounded(mark.shape());
            String given = mark.keys().has("id") ? mark.keys().text("id") : stem + (ids.size() + 1);
            String id = ids.unique(given);
            if (Outlines.overlaps(floor, area)) {
                kept.add(new Mark(area, mark.keys().set("id", id).set("area", area)));
            } else {
                notes.leftOut(mark.keys().place(), Words.quote(id) + ", which lies off the floor");
            }
        }
        marks.put(role, kept);
        return kept;
    }
}
