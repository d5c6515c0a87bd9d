package throng.scenarios.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import throng.scenarios.BadInput;
import throng.scenarios.Place;
import throng.scenarios.Words;
import throng.scenarios.formats.Notes;
import throng.scenarios.formats.Shapes;
import throng.scenarios.tree.Node;
import throng.scenarios.tree.Range;

/** A GeoJSON file, whose features say their role in a property, or are polygons whose role is inferred. */
final class GeoJsonPlan {
    private static final Pattern POINT = Pattern.compile("\\[\\s*+\"?[-\\d]");
    private static final List<String> ROLE_PROPERTIES = List.of("role", "type", "kind", "class", "layer");

    /** Unmarked polygons are a floor where one connected piece has this share of their area. */
    private static final double MOSTLY = 0.8;

    /** A point, a line, or a polygon's rings, in the file's own coordinates. */
    private record Part(int dimension, List<List<Coordinate>> chains) {}

    private record Feature(Json json, Json properties, List<Part> parts) {}

    private final PlanOptions options;
    private final Notes notes;
    private final List<Feature> features = new ArrayList<>();
    private final Set<String> layers = new TreeSet<>();
    private final Set<String> unread = new TreeSet<>();

    private GeoJsonPlan(PlanOptions options, Notes notes) {
        this.options = options;
        this.notes = notes;
    }

    static Node.Mapping read(String text, String source, PlanOptions options, Notes notes) {
        return new GeoJsonPlan(options, notes).tree(Json.parse("the GeoJSON", text, source, POINT));
    }

    private Node.Mapping tree(Json root) {
        boolean many = root.require("type").text().equalsIgnoreCase("FeatureCollection");
        (many ? root.require("features").items() : List.of(root)).forEach(this::collect);
        List<Coordinate> all = features.stream()
                .flatMap(feature -> feature.parts().stream())
                .flatMap(part -> part.chains().stream())
                .flatMap(List::stream)
                .toList();
        if (all.isEmpty()) {
            throw new BadInput(root.place(), "the GeoJSON has no geometry");
        }
        UnaryOperator<Coordinate> toMetres = MapCoordinates.toMetres(root, all, options, notes);
        Sketch sketch = new Sketch(root.place(), options, notes);
        List<Geometry> unmarked = new ArrayList<>();
        for (Feature feature : features) {
            Place place = feature.json().place();
            Optional<Role> role = role(feature.properties());
            for (Geometry shape : shapes(feature, toMetres)) {
                if (role.isPresent()) {
                    sketch.add(role.get(), shape, keys(feature, role.get()));
                } else if (shape.getDimension() == 2 && !shape.isEmpty()) {
                    unmarked.add(shape);
                } else {
                    notes.leftOut(place, "a feature with neither a role nor an area");
                }
            }
        }
        options.layers().checkAgainst(layers);
        if (!unread.isEmpty()) {
            notes.leftOut(root.place(), "the properties " + Words.quote(String.join(", ", unread)));
        }
        if (!unmarked.isEmpty()) {
            addUnmarked(unmarked, sketch, root.place());
        }
        return sketch.tree();
    }

    private void collect(Json json) {
        boolean wrapped = json.require("type").text().equalsIgnoreCase("Feature");
        List<Part> parts = new ArrayList<>();
        Json geometry = wrapped ? json.get("geometry") : json;
        if (geometry.exists()) {
            collect(geometry, parts);
        }
        if (parts.isEmpty()) {
            notes.leftOut(json.place(), "a feature without geometry");
        }
        features.add(new Feature(json, json.get("properties"), parts));
    }

    private static void collect(Json geometry, List<Part> parts) {
        String type = geometry.require("type").text().toLowerCase(Locale.ROOT);
        if (type.equals("geometrycollection")) {
            geometry.require("geometries").items().forEach(member -> collect(member, parts));
            return;
        }
        int dimension = List.of("point", "linestring", "polygon").indexOf(type.replaceFirst("^multi", ""));
        if (dimension < 0) {
            throw geometry.get("type")
                    .wrong("Point, LineString, Polygon, one of their Multi forms, or GeometryCollection");
        }
        Json coordinates = geometry.require("coordinates");
        for (Json one : type.startsWith("multi") ? coordinates.items() : List.of(coordinates)) {
            List<List<Coordinate>> chains = dimension == 0
                    ? List.of(List.of(position(one)))
                    : (dimension == 1 ? List.of(one) : one.items())
                            .stream().map(chain -> chain(chain, dimension + 1)).toList();
            if (!chains.isEmpty()) {
                parts.add(new Part(dimension, chains));
            }
        }
    }

    private static List<Coordinate> chain(Json chain, int fewest) {
        List<Coordinate> points =
                chain.items().stream().map(GeoJsonPlan::position).toList();
        if (points.size() < fewest) {
            throw new BadInput(chain.place(), "this line or ring needs at least " + fewest + " points");
        }
        return points;
    }

    private static Coordinate position(Json position) {
        List<Json> numbers = position.items();
        if (numbers.size() < 2 || numbers.size() > 3) {
            throw new BadInput(
                    position.place(), "a position is [x, y] or [x, y, height], not a list of " + numbers.size());
        }
        return new Coordinate(
                numbers.get(0).number(Range.COORDINATE), numbers.get(1).number(Range.COORDINATE));
    }

    /** The polygons of a feature are one area, so that its people are counted once. */
    private List<Geometry> shapes(Feature feature, UnaryOperator<Coordinate> toMetres) {
        List<Geometry> shapes = new ArrayList<>();
        List<Geometry> areas = new ArrayList<>();
        for (Part part : feature.parts()) {
            List<List<Coordinate>> chains = part.chains().stream()
                    .map(chain -> chain.stream().map(toMetres).toList())
                    .toList();
            if (part.dimension() == 0) {
                shapes.add(Shapes.point(chains.getFirst().getFirst()));
            } else if (part.dimension() == 1) {
                shapes.add(Shapes.FACTORY.createLineString(chains.getFirst().toArray(Coordinate[]::new)));
            } else {
                List<Geometry> rings = chains.stream()
                        .map(ring -> Outlines.ring(ring, feature.json().place(), notes))
                        .toList();
                areas.add(Shapes.difference(rings.getFirst(), Shapes.union(rings.subList(1, rings.size()))));
            }
        }
        if (!areas.isEmpty()) {
            shapes.add(Shapes.union(areas));
        }
        return shapes;
    }

    private Optional<Role> role(Json properties) {
        List<String> marks = ROLE_PROPERTIES.stream()
                .map(key -> properties.get(key).text())
                .filter(mark -> !mark.isEmpty())
                .toList();
        layers.addAll(marks);
        Optional<Role> role = marks.stream()
                .flatMap(mark -> options.layers().roleOfFeature(mark).stream())
                .findFirst()
                .or(() -> tagged(properties, "building", Role.OBSTACLES))
                .or(() -> tagged(properties, "barrier", Role.WALLS));
        List<String> read = new ArrayList<>(role.map(Role::keys).orElse(List.of()));
        if (role.isPresent()) {
            read.addAll(ROLE_PROPERTIES);
            read.addAll(List.of("name", "building", "barrier"));
        }
        properties.keys().stream()
                .filter(key -> read.stream().noneMatch(key::equalsIgnoreCase))
                .forEach(unread::add);
        return role;
    }

    /** OpenStreetMap's tags. */
    private static Optional<Role> tagged(Json properties, String tag, Role role) {
        return properties.get(tag).text().matches("(?i)|no|false") ? Optional.empty() : Optional.of(role);
    }

    private static Item keys(Feature feature, Role role) {
        Item keys = new Item(feature.json().place());
        for (String key : role.keys()) {
            Json value = feature.properties().get(key);
            if (key.equals("id")) {
                value = value.or(feature.properties().get("name"))
                        .or(feature.json().get("id"));
            }
            if (value.exists() && !(key.equals("id") && value.text().isEmpty())) {
                keys.set(key, value.node());
            }
        }
        return keys;
    }

    private void addUnmarked(List<Geometry> areas, Sketch sketch, Place place) {
        if (options.polygons() != PlanOptions.Polygons.AUTO) {
            Role role = options.polygons() == PlanOptions.Polygons.FLOOR ? Role.WALKABLE : Role.OBSTACLES;
            areas.forEach(area -> sketch.add(role, area, new Item(place)));
            return;
        }
        boolean floor = sketch.marks(Role.WALKABLE).isEmpty() && isMostlyOnePiece(Shapes.union(areas));
        List<List<Geometry>> levels = Outlines.byDepth(areas);
        for (int depth = 0; depth < levels.size(); depth++) {
            Role role = floor && depth == 0 ? Role.WALKABLE : Role.OBSTACLES;
            for (Geometry area : levels.get(depth)) {
                sketch.add(role, area, new Item(place));
                notes.add(
                        place,
                        "a polygon without a role is taken as " + (role == Role.WALKABLE ? "floor" : "an obstacle")
                                + "; plan.polygons says otherwise");
            }
        }
    }

    private static boolean isMostlyOnePiece(Geometry union) {
        double whole = union.getArea();
        return Shapes.members(union).stream().anyMatch(piece -> piece.getArea() >= MOSTLY * whole);
    }
}
