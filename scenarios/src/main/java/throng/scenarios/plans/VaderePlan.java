package throng.scenarios.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import throng.scenarios.BadInput;
import throng.scenarios.Words;
import throng.scenarios.formats.Notes;
import throng.scenarios.formats.Shapes;
import throng.scenarios.tree.Node;
import throng.scenarios.tree.Range;

/** A Vadere {@code .scenario} file, of release 2.0 or later. */
final class VaderePlan {
    private static final Pattern POINT = Pattern.compile("\"[xX]\"");
    private static final Set<String> READ = Set.of(
            "attributes",
            "attributesPedestrian",
            "attributesCar",
            "obstacles",
            "targets",
            "sources",
            "stairs",
            "dynamicElements",
            "measurementAreas");

    /** In seconds: the least time that a crowd of fixed size is given to leave. */
    private static final double SHORTEST_RUN = 600;

    private VaderePlan() {}

    static Node.Mapping read(String text, String source, Notes notes) {
        Json file = Json.parse("the Vadere file", text, source, POINT);
        Json scenario = file.require("scenario");
        Json topography = scenario.require("topography");
        PreparedGeometry floor = PreparedGeometryFactory.prepare(floor(topography, notes));
        VadereShapes shapes = new VadereShapes(floor, notes);
        Item root =
                new Item(file.place()).set("plan", new Item(topography.place()).set("walkable", floor.getGeometry()));
        VadereTargets targets = new VadereTargets(topography.get("targets").items(), shapes, root, notes);
        for (Json stair : topography.get("stairs").items()) {
            Json up = stair.require("upwardDirection");
            shapes.item(stair, "stair")
                    .ifPresent(item -> root.add(
                            "stairs",
                            item.set(
                                    "up",
                                    List.of(
                                            up.require("x").node(),
                                            up.require("y").node()))));
        }
        Item measure = new Item(topography.get("measurementAreas").place());
        for (Json area : topography.get("measurementAreas").items()) {
            shapes.item(area, "area").ifPresent(item -> measure.add("areas", item));
        }
        if (measure.has("areas")) {
            root.set("measure", measure);
        }
        Json finishTime = scenario.get("attributesSimulation").get("finishTime");
        double finish = Math.min(finishTime.number(SHORTEST_RUN), Range.SECONDS.max());
        VaderePeople people = new VaderePeople(topography, shapes, targets, finish, notes);
        people.read().forEach(population -> root.add("people", population));
        if (root.has("people")) {
            double duration = people.neverDone() ? finish : Math.clamp(2 * finish, SHORTEST_RUN, Range.SECONDS.max());
            root.set("duration", new Node.Scalar(Words.number(duration), finishTime.place()));
            if (!finishTime.exists()) {
                notes.add(
                        finishTime.place(),
                        "there is no finishTime, so sources stop at " + Words.number(finish) + " s");
            } else if (duration != finish) {
                notes.add(
                        finishTime.place(),
                        "all sources stop, so the run may go on past the finish time of " + Words.number(finish)
                                + " s until all have left, for " + Words.number(duration) + " s at most (duration)");
            }
        }
        noteTheRest(scenario, notes);
        return root.node();
    }

    private static Geometry floor(Json topography, Notes notes) {
        Json attributes = topography.require("attributes");
        Envelope bounds = VadereShapes.rectangle(attributes.require("bounds"));
        if (attributes.get("bounded").flag(true)) {
            bounds.expandBy(-attributes.get("boundingBoxWidth").number(0.5));
        } else {
            notes.add(attributes.place(), "the topography is unbounded, but its bounds are a wall here");
        }
        if (bounds.getArea() == 0) {
            throw new BadInput(attributes.place(), "the bounds leave no floor inside boundingBoxWidth");
        }
        List<Geometry> obstacles = new ArrayList<>();
        for (Json obstacle : topography.get("obstacles").items()) {
            Geometry shape = VadereShapes.shape(obstacle, notes);
            if (shape.isEmpty()) {
                notes.leftOut(obstacle.place(), "an obstacle without area");
            } else {
                obstacles.add(shape);
            }
        }
        return Outlines.floor(Shapes.FACTORY.toGeometry(bounds), obstacles, topography.place(), notes);
    }

    private static void noteTheRest(Json scenario, Notes notes) {
        notes.leftOut(
                scenario.place(),
                "Vadere's model, time step, seed and output processors, and its fine settings of sources, targets and stairs");
        Json topography = scenario.get("topography");
        List<Json> rest = new ArrayList<>(List.of(scenario.get("stimulusInfos"), scenario.get("eventInfos")));
        topography.keys().stream()
                .filter(key -> READ.stream().noneMatch(key::equalsIgnoreCase))
                .forEach(key -> rest.add(topography.get(key)));
        for (Json part : rest) {
            if (part.node() instanceof Node.Sequence list ? !list.items().isEmpty() : part.exists()) {
                notes.leftOut(part.place(), "Vadere's " + part.name());
            }
        }
        Json psychology = scenario.get("attributesPsychology");
        if (psychology.get("usePsychologyLayer").flag(false)) {
            notes.leftOut(psychology.place(), "Vadere's psychology layer");
        }
        Json reference = topography.get("attributes").get("referenceCoordinateSystem");
        if (reference.exists()) {
            notes.leftOut(reference.place(), "the position on the map; coordinates are Vadere's own");
        }
    }
}
