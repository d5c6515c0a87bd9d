package throng.scenarios.plans;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.BoundaryOp;
import throng.scenarios.BadInput;
import throng.scenarios.Place;
import throng.scenarios.Words;
import throng.scenarios.dxf.Drawing;
import throng.scenarios.dxf.DxfFile;
import throng.scenarios.formats.Notes;
import throng.scenarios.formats.Shapes;
import throng.scenarios.tree.Node;

/** Gives the lines and texts of a DXF drawing the meaning of their layers. */
final class DxfPlan {
    /** In metres: how far a chord may stray from its curve. */
    private static final double TOLERANCE = 0.005;

    /** In metres: the longer side of a plan that is believable. */
    private static final double SMALLEST = 2;

    private static final double LARGEST = 2000;
    private static final Map<String, String> SYNONYMS =
            Map.of("number", "count", "v0", "speed", "desired_speed", "speed", "name", "id");

    private final Drawing drawing;
    private final Layers layers;
    private final Notes notes;
    private final Sketch sketch;

    private DxfPlan(Drawing drawing, Place place, PlanOptions options, Notes notes) {
        this.drawing = drawing;
        this.layers = options.layers();
        this.notes = notes;
        this.sketch = new Sketch(place, options, notes);
    }

    static Node.Mapping read(String text, String source, PlanOptions options, Notes notes) {
        Place place = new Place(source, 1);
        DxfFile file = DxfFile.parse(text, source);
        // How finely to draw a curve depends on the unit, and the unit on the size, so a rough drawing comes first.
        Drawing rough = Drawing.of(file, options.layers(), 1, Double.POSITIVE_INFINITY, new Notes());
        options.layers().checkAgainst(rough.layers());
        Envelope extent = new Envelope();
        Stream.of(Role.WALKABLE, Role.OBSTACLES, Role.WALLS)
                .flatMap(role -> strokes(rough, options.layers(), role).stream())
                .forEach(stroke -> extent.expandToInclude(stroke.line().getEnvelopeInternal()));
        if (extent.isNull()) {
            throw new BadInput(
                    place,
                    "no visible layer named walkablearea or obstacles has a line on it. Say which layers hold the plan,"
                            + " as in --set 'plan.layers={walkable: OUTLINE, walls: [WALL*, GLASS]}'. The drawing has "
                            + Words.list(rough.layers()));
        }
        Unit unit = options.unit() == Unit.AUTO ? unit(file, extent, notes) : options.unit();
        Drawing drawing = Drawing.of(file, options.layers(), unit.metres, TOLERANCE, notes);
        return new DxfPlan(drawing, place, options, notes).tree();
    }

    private static Unit unit(DxfFile file, Envelope extent, Notes notes) {
        Unit declared = Unit.ofDxf(file.unitCode());
        double side = extent.maxExtent();
        Optional<Unit> believable = Stream.of(declared, Unit.M, Unit.MM)
                .filter(unit -> side * unit.metres >= SMALLEST && side * unit.metres <= LARGEST)
                .findFirst();
        Unit unit = believable.orElse(declared);
        if (declared != Unit.M || unit != declared || believable.isEmpty()) {
            String claim = declared == Unit.AUTO ? "no usable unit" : declared.plural;
            String absurd = unit == declared || declared == Unit.AUTO
                    ? ""
                    : ", which would make it an absurd " + Outlines.size(extent, declared.metres);
            notes.add(
                    file.unitPlace(),
                    "the drawing declares " + claim + absurd + "; it is read in " + unit.plural + " and measures "
                            + Outlines.size(extent, unit.metres) + ". If that is wrong, set plan.unit");
        }
        return unit;
    }

    private static List<Drawing.Stroke> strokes(Drawing drawing, Layers layers, Role role) {
        return drawing.strokes().stream()
                .filter(stroke -> layers.role(stroke.layer()).equals(Optional.of(role)))
                .toList();
    }

    private Node.Mapping tree() {
        for (Role role : Role.values()) {
            List<Drawing.Stroke> open = new ArrayList<>();
            for (Drawing.Stroke stroke : strokes(drawing, layers, role)) {
                LineString line = stroke.line();
                Item keys = new Item(stroke.place());
                if (stroke.width() > 0 && (role == Role.WALLS || (role == Role.OBSTACLES && !line.isClosed()))) {
                    sketch.add(Role.OBSTACLES, Outlines.thicken(line, stroke.width()), keys);
                } else if (role == Role.WALLS || role == Role.JOURNEYS || role == Role.PARAMETERS) {
                    sketch.add(role, line, keys);
                } else if (line.isClosed()) {
                    Geometry area = Outlines.ring(List.of(line.getCoordinates()), stroke.place(), notes);
                    sketch.add(role, area.isEmpty() ? line : area, keys);
                } else {
                    open.add(stroke);
                }
            }
            join(role, open);
        }
        cutHoles();
        drawing.labels().forEach(this::attach);
        return sketch.tree();
    }

    private void join(Role role, List<Drawing.Stroke> open) {
        if (open.isEmpty()) {
            return;
        }
        Place place = open.getFirst().place();
        Outlines.Joined joined =
                Outlines.join(open.stream().map(Drawing.Stroke::line).toList());
        if (role == Role.WALKABLE && !joined.loose().isEmpty()) {
            checkClosed(joined, open);
        }
        if (role == Role.OBSTACLES && !joined.rings().isEmpty()) {
            notes.add(place, "open lines among the obstacles join into rings, which are filled; walls would not be");
        }
        joined.rings().forEach(ring -> sketch.add(role, ring, new Item(place)));
        joined.loose().forEach(line -> sketch.add(role, line, new Item(place)));
    }

    /** Loose lines that reach further than any closed outline are the floor's own outline, with a gap in it. */
    private void checkClosed(Outlines.Joined joined, List<Drawing.Stroke> open) {
        Geometry loose = Shapes.FACTORY.buildGeometry(joined.loose());
        double closed = Stream.concat(
                        joined.rings().stream(),
                        sketch.marks(Role.WALKABLE).stream().map(Sketch.Mark::shape))
                .mapToDouble(Geometry::getLength)
                .sum();
        if (loose.getLength() > closed) {
            Geometry ends = BoundaryOp.getBoundary(loose);
            Coordinate end = (ends.isEmpty() ? loose : ends).getCoordinate();
            throw new BadInput(
                    open.stream()
                            .min(Comparator.comparingDouble(
                                    stroke -> stroke.line().distance(Shapes.point(end))))
                            .orElseThrow()
                            .place(),
                    "the outline of the floor is open at " + Words.point(end)
                            + " m; close it, or name its layer under plan.layers.walls");
        }
    }

    /** A drawing has no inner rings, so an outline within an outline is a hole, and one within that is floor again. */
    private void cutHoles() {
        List<Sketch.Mark> outlines = sketch.marks(Role.WALKABLE);
        List<List<Geometry>> levels =
                Outlines.byDepth(outlines.stream().map(Sketch.Mark::shape).toList());
        if (levels.size() > 1) {
            Geometry floor = Shapes.union(levels.getFirst());
            for (int depth = 1; depth < levels.size(); depth++) {
                Geometry level = Shapes.union(levels.get(depth));
                floor = depth % 2 == 1 ? Shapes.difference(floor, level) : Shapes.union(List.of(floor, level));
            }
            Item keys = outlines.getFirst().keys();
            notes.add(keys.place(), "outlines inside the floor's outline are read as holes in it");
            outlines.clear();
            sketch.add(Role.WALKABLE, floor, keys);
        }
    }

    /** A text of lines such as {@code number=20} belongs to the smallest area in which it stands. */
    private void attach(Drawing.Label label) {
        Optional<Map.Entry<Role, Sketch.Mark>> owner = Stream.of(Role.PEOPLE, Role.EXITS, Role.WAYPOINTS, Role.STAIRS)
                .flatMap(role -> sketch.marks(role).stream().map(mark -> Map.entry(role, mark)))
                .filter(area -> area.getValue().shape().intersects(Shapes.point(label.at())))
                .min(Comparator.comparingDouble(area -> area.getValue().shape().getArea()));
        if (!label.text().contains("=")) {
            notes.leftOut(label.place(), "a text without KEY=VALUE");
        } else if (owner.isEmpty()) {
            notes.leftOut(label.place(), "parameters that stand in no start area, exit, waypoint or stair");
        } else {
            label.text()
                    .lines()
                    .flatMap(line -> Stream.of(line.split(";")))
                    .filter(line -> !line.isBlank())
                    .forEach(line -> assign(
                            line,
                            label.place(),
                            owner.get().getKey(),
                            owner.get().getValue().keys()));
        }
    }

    private void assign(String line, Place place, Role role, Item keys) {
        String[] sides = line.split("=", 2);
        String given = sides[0].strip().toLowerCase(Locale.ROOT);
        Optional<String> key = role.keys().stream()
                .filter(SYNONYMS.getOrDefault(given, given)::equalsIgnoreCase)
                .findFirst();
        if (sides.length < 2 || key.isEmpty()) {
            notes.leftOut(place, "the parameter " + Words.quote(given));
        } else if (keys.has(key.get()) && !keys.text(key.get()).equals(sides[1].strip())) {
            throw new BadInput(place, "this text gives " + given + " a second value for the area at " + keys.place());
        } else {
            keys.set(key.get(), new Node.Scalar(sides[1].strip(), place));
        }
    }
}
