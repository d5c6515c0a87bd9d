package throng.scenarios.dxf;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.AffineTransformation;
import throng.scenarios.BadInput;
import throng.scenarios.Limits;
import throng.scenarios.Place;
import throng.scenarios.Words;
import throng.scenarios.formats.Notes;
import throng.scenarios.formats.Shapes;

/** The model space of a DXF file seen from above, with blocks put in their places and curves made into chords. */
public final class Drawing {
    private static final int X_SCALE = 41;
    private static final int Y_SCALE = 42;
    private static final int WIDTH = 43;
    private static final int COLUMN_PITCH = 44;
    private static final int ROW_PITCH = 45;
    private static final int ROTATION = 50;
    private static final int INVISIBLE = 60;
    private static final int ON_PAPER = 67;
    private static final int COLUMNS = 70;
    private static final int ROWS = 71;
    private static final int NORMAL_X = 210;
    private static final int NORMAL_Y = 220;
    private static final int THREE_D = 8;
    private static final Set<String> IN_OWN_PLANE = Set.of("LWPOLYLINE", "ARC", "CIRCLE", "INSERT", "TEXT");

    /** Which layers to read. */
    public interface Selection {
        boolean wants(String layer);

        /** Whether to read it even if it is off or frozen. */
        boolean insistsOn(String layer);
    }

    /** A line, with the width that the drawing gives it or 0. */
    public record Stroke(String layer, Place place, LineString line, double width) {}

    /** A text without its formatting, one paragraph a line. */
    public record Label(String layer, Place place, Coordinate at, String text) {}

    private final DxfFile file;
    private final Selection selection;
    private final double tolerance;
    private final Notes notes;
    private final List<Stroke> strokes = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();
    private final Set<String> layers = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Deque<Entity> inserts = new ArrayDeque<>();
    private final Set<String> open = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private int entities;
    private int points;

    private Drawing(DxfFile file, Selection selection, double tolerance, Notes notes) {
        this.file = file;
        this.selection = selection;
        this.tolerance = tolerance;
        this.notes = notes;
    }

    /** Everything is multiplied by {@code scale}, after which chords keep within {@code tolerance} of their curves. */
    public static Drawing of(DxfFile file, Selection selection, double scale, double tolerance, Notes notes) {
        Drawing drawing = new Drawing(file, selection, tolerance, notes);
        AffineTransformation toWorld = AffineTransformation.scaleInstance(scale, scale);
        file.entities().forEach(entity -> drawing.draw(entity, "0", toWorld));
        return drawing;
    }

    public List<Stroke> strokes() {
        return strokes;
    }

    public List<Label> labels() {
        return labels;
    }

    /** Every layer that holds something, read or not. */
    public Set<String> layers() {
        return layers;
    }

    /** Inside a block, what is on layer 0 takes the layer of the INSERT. */
    private void draw(Entity entity, String inherited, AffineTransformation outer) {
        entities++;
        checkSize(entity);
        if (entity.type().equals("VIEWPORT")) {
            return;
        }
        String own = entity.text(Entity.LAYER, "0");
        String layer = own.equals("0") ? inherited : own;
        boolean insert = entity.type().equals("INSERT");
        layers.add(layer);
        if (entity.number(ON_PAPER, 0) != 0) {
            notes.leftOut(entity.place(), "what is in paper space");
        } else if ((file.isFrozen(layer) || (file.isOff(layer) && !insert)) && !selection.insistsOn(layer)) {
            notes.leftOut(entity.place(), "the layer " + Words.quote(layer) + ", which is off or frozen");
        } else if (!insert && !selection.wants(layer)) {
            notes.leftOut(entity.place(), "the layer " + Words.quote(layer) + ", which plan.layers does not name");
        } else if (entity.number(INVISIBLE, 0) != 0) {
            leaveOut(entity, "an invisible ", layer);
        } else if (!entity.type().equals("LINE") && isTilted(entity)) {
            leaveOut(entity, "a tilted ", layer);
        } else if (insert) {
            insert(entity, layer, fromPlane(entity).compose(outer));
        } else if (entity.type().equals("MTEXT") || entity.type().equals("TEXT")) {
            Coordinate at = fromPlane(entity).compose(outer).transform(entity.point(Entity.POINT), new Coordinate());
            labels.add(new Label(layer, entity.place(), at, plainText(entity)));
        } else {
            curve(entity, layer, fromPlane(entity).compose(outer));
        }
    }

    private void checkSize(Entity entity) {
        if (entities > Limits.ENTITIES || points > Limits.VERTICES) {
            throw new BadInput(
                    (inserts.isEmpty() ? entity : inserts.getLast()).place(),
                    "the drawing grows beyond " + Limits.ENTITIES + " entities or " + Limits.VERTICES
                            + " points here; freeze the layers that the plan does not need");
        }
    }

    private void leaveOut(Entity entity, String kind, String layer) {
        notes.leftOut(entity.place(), kind + entity.type() + " on the layer " + Words.quote(layer));
    }

    private static boolean isTilted(Entity entity) {
        return Math.abs(entity.number(NORMAL_X, 0)) + Math.abs(entity.number(NORMAL_Y, 0)) > 1e-3;
    }

    /** CAD programs mirror a flat entity by turning its plane over, which reverses its x. */
    private static AffineTransformation fromPlane(Entity entity) {
        boolean flat =
                IN_OWN_PLANE.contains(entity.type()) || (entity.type().equals("POLYLINE") && !entity.flag(THREE_D));
        return AffineTransformation.scaleInstance(flat && entity.number(Curves.NORMAL_Z, 1) < 0 ? -1 : 1, 1);
    }

    private void curve(Entity entity, String layer, AffineTransformation toWorld) {
        double[] m = toWorld.getMatrixEntries();
        double stretch = Math.max(StrictMath.hypot(m[0], m[3]), StrictMath.hypot(m[1], m[4]));
        List<Coordinate> chain = Curves.flatten(entity, tolerance / stretch);
        if (chain == null) {
            leaveOut(entity, "the unsupported ", layer);
            return;
        }
        points += chain.size();
        checkSize(entity);
        Coordinate[] placed = CoordinateArrays.removeRepeatedPoints(
                chain.stream().map(c -> toWorld.transform(c, new Coordinate())).toArray(Coordinate[]::new));
        for (Coordinate c : placed) {
            if (!(Math.abs(c.x) + Math.abs(c.y) < 1e12)) {
                throw new BadInput(entity.place(), "this " + entity.type() + " has a coordinate beyond 1e12");
            }
        }
        if (placed.length < 2) {
            leaveOut(entity, "a zero-length ", layer);
        } else {
            double width = entity.type().equals("LWPOLYLINE") ? entity.number(WIDTH, 0) * stretch : 0;
            strokes.add(new Stroke(layer, entity.place(), Shapes.FACTORY.createLineString(placed), width));
        }
    }

    private void insert(Entity insert, String layer, AffineTransformation toWorld) {
        String name = insert.text(Entity.NAME, "");
        Entity block = file.block(name);
        if (block == null) {
            throw new BadInput(
                    insert.place(), "this INSERT names the block " + Words.quote(name) + ", which is missing");
        }
        if (block.parts().isEmpty()) {
            notes.leftOut(insert.place(), "an INSERT of a block that is empty or in another file");
            return;
        }
        if (!open.add(name)) {
            throw new BadInput(insert.place(), "the block " + Words.quote(name) + " contains itself");
        }
        Limits.requireNesting(inserts.size() + 1, "the block " + Words.quote(name), insert.place());
        Coordinate at = insert.point(Entity.POINT);
        double angle = Math.toRadians(insert.number(ROTATION, 0));
        double rows = insert.number(ROWS, 1);
        double columns = insert.number(COLUMNS, 1);
        inserts.push(insert);
        for (int row = 0; row < Math.max(1, rows); row++) {
            for (int column = 0; column < Math.max(1, columns); column++) {
                AffineTransformation placing = AffineTransformation.translationInstance(
                                -block.number(Entity.POINT, 0), -block.number(Entity.POINT + Entity.TO_Y, 0))
                        .scale(insert.number(X_SCALE, 1), insert.number(Y_SCALE, 1))
                        .translate(column * insert.number(COLUMN_PITCH, 0), row * insert.number(ROW_PITCH, 0))
                        .rotate(StrictMath.sin(angle), StrictMath.cos(angle))
                        .translate(at.x, at.y)
                        .compose(toWorld);
                block.parts().forEach(part -> draw(part, layer, placing));
            }
        }
        inserts.pop();
        open.remove(name);
    }

    /** A long MTEXT comes in pieces, of which group 1 is the last. */
    private static String plainText(Entity entity) {
        String pieces = entity.groups().stream()
                .filter(group -> group.code() == Entity.MORE_TEXT)
                .map(Entity.Group::value)
                .collect(Collectors.joining());
        return (pieces + entity.text(Entity.TEXT, ""))
                .replaceAll("\\\\P|\\^J", "\n")
                .replace("\\~", " ")
                .replaceAll("\\\\[ACcFfHpQTW][^;\\n]*;|\\\\[LlOoKk]|[{}]", "");
    }
}
