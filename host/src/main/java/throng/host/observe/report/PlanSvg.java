package throng.host.observe.report;

import java.util.ArrayList;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import throng.host.observe.measure.CrowdingResult;
import throng.host.observe.measure.MeasurementSetup;
import throng.host.observe.measure.Measurements;
import throng.host.observe.measure.SampledTrack;
import throng.scenarios.Door;
import throng.scenarios.Exit;
import throng.scenarios.MeasureSettings;
import throng.scenarios.formats.Shapes;
import throng.scenarios.text.MessageText;
import throng.scenarios.tree.Range;

/** Draws on the plan of one storey, north up. */
final class PlanSvg {
    private static final double MARGIN = 16;
    private static final double FOOT = 26;
    private static final double LINE_HEIGHT = 13;
    private static final double LETTER = 6.6;
    private static final int MOST_CELLS_ACROSS = 400;
    private static final int MOST_LABELS = 40;
    private static final int LONGEST_LABEL = 24;
    private static final int MOST_DOTS = 20_000;

    private final MeasurementSetup setup;
    private final LevelSheet sheet;
    private final FloorSvg floorSvg;
    private final List<CrowdingResult.Cell> ownCells;
    private final CrowdingResult crowding;
    private final List<Door> doors;
    private final double end;
    private final Envelope view;
    private final double width;
    private final double height;
    private final double scale;
    private final double left;

    /** The space that labels take in the map being drawn. */
    private final List<Envelope> labels = new ArrayList<>();

    /** The doors and cells are those of the sheet. For {@code outlines}, see {@link FloorSvg}. */
    PlanSvg(
            Measurements m,
            LevelSheet sheet,
            List<Door> doors,
            List<CrowdingResult.Cell> cells,
            Map<String, String> outlines) {
        this.doors = doors;
        this.sheet = sheet;
        ownCells = cells;
        end = m.moments().isEmpty()
                ? Range.SECONDS.max()
                : m.moments().getLast().time();
        setup = m.setup();
        crowding = m.crowding();
        view = view();
        width = wide() ? 960 : 470;
        scale = Math.min((width - 2 * MARGIN) / view.getWidth(), (wide() ? 560 : 400) / view.getHeight());
        left = (width - scale * view.getWidth()) / 2;
        height = scale * view.getHeight() + 2 * MARGIN + FOOT;
        floorSvg = new FloorSvg(setup.building(), sheet, outlines, this::path, scale);
    }

    /** The whole floor, unless people use only a small part of it. */
    private Envelope view() {
        Envelope floor = new Envelope();
        sheet.layers().stream()
                .flatMap(List::stream)
                .forEach(level -> floor.expandToInclude(
                        setup.building().levels().get(level).floor().getEnvelopeInternal()));
        Envelope used = new Envelope();
        for (CrowdingResult.Cell cell : ownCells) {
            used.expandToInclude(setup.origin().user(cell.column() * crowding.cell(), cell.row() * crowding.cell()));
        }
        used.expandBy(Math.max(10 + crowding.cell(), 0.15 * used.maxExtent()));
        used = used.intersection(floor);
        return used.getArea() > 0 && used.getArea() < floor.getArea() / 2 ? used : floor;
    }

    /** Whether a map needs the page's whole width. */
    boolean wide() {
        // A stand has seat rows to show, however coarse its cells are.
        double detail = setup.building().hasLevels() ? Math.min(1, crowding.cell()) : crowding.cell();
        return view.getWidth() > 2.5 * view.getHeight()
                || (view.getWidth() > 150 * detail && view.getWidth() > view.getHeight());
    }

    String definitions() {
        return floorSvg.definitions();
    }

    /** With something on the storey's own floor only. */
    String draw(String layer, String marks) {
        return draw(levels -> levels.contains(sheet.storey()) ? layer : "", marks);
    }

    /** The floor, what lies on each layer of its levels, walls, exits and doors, marks above those, and a scale bar. */
    String draw(Function<List<Integer>, String> layer, String marks) {
        labels.clear();
        // Cut out of cells this small, seat rows would only wash out the colours.
        boolean fine = crowding.cell() * scale < 5;
        StringBuilder exits = new StringBuilder();
        ownExits().forEach(exit -> exits.append(shape(exit.area(), "exit")));
        doors.forEach(door -> exits.append(door(door)));
        return format("<svg viewBox=\"0 0 %.0f %.0f\" role=\"img\">", width, height)
                + format(
                        "<svg x=\"%1$.1f\" y=\"%2$.1f\" width=\"%3$.1f\" height=\"%4$.1f\" viewBox=\"%1$.1f %2$.1f %3$.1f %4$.1f\">",
                        left - 2, MARGIN - 2, scale * view.getWidth() + 4, scale * view.getHeight() + 4)
                + floorSvg.draw(layer, !fine)
                + exits + "</svg>" + marks + scaleBar() + "</svg>";
    }

    /** A bar across the doorway and, for a one-way door, an arrowhead just beyond it. */
    private String door(Door door) {
        String state = door.opens() > end || door.closes() <= 0
                ? "closed"
                : door.opens() > 0 || door.closes() < end ? "closed timed" : "open";
        String bar =
                "<path class=\"door " + state + "\" d=\"M" + place(door.start()) + " " + place(door.end()) + "\"/>";
        return Double.isNaN(door.oneWay())
                ? bar
                : bar
                        + format(
                                "<path class=\"one-way\" d=\"M10 -5L19 0 10 5Z\" transform=\"translate(%s) rotate(%.1f)\"/>",
                                place(LineSegment.midPoint(door.start(), door.end())), -door.oneWay());
    }

    /** The cells, in the colour of their class; one below 0 is left out. On a large site, a block shows its worst. */
    Function<List<Integer>, String> cells(ToIntFunction<CrowdingResult.Cell> classOf, List<String> colours) {
        return levels -> cells(
                ownCells.stream()
                        .filter(cell -> levels.contains(cell.level()))
                        .map(cell -> new Shaded(cell.column(), cell.row(), classOf.applyAsInt(cell)))
                        .toList(),
                crowding.cell(),
                colours);
    }

    /** A square of a grid that starts at the origin, and the index of its colour. */
    record Shaded(int column, int row, int shade) {}

    /** The same for any grid, whose squares are {@code size} metres wide. */
    String cells(List<Shaded> cells, double size, List<String> colours) {
        int block = (int) Math.ceil(view.maxExtent() / size / MOST_CELLS_ACROSS);
        List<StringBuilder> paths = runs(cells, block, colours.size());
        double side = block * size * scale;
        StringBuilder svg = new StringBuilder(format(
                "<g class=\"cells\" transform=\"matrix(%.5f 0 0 %.5f %.2f %.2f)\">",
                side, -side, x(setup.origin().x()), y(setup.origin().y())));
        for (int shade = 0; shade < colours.size(); shade++) {
            if (!paths.get(shade).isEmpty()) {
                svg.append("<path stroke=\"" + colours.get(shade) + "\" d=\"" + paths.get(shade) + "\"/>");
            }
        }
        return svg + "</g>";
    }

    /** For each shade, a path through the blocks of which it is the highest, with a stroke for each run along a row. */
    private static List<StringBuilder> runs(List<Shaded> cells, int block, int shades) {
        Envelope used = new Envelope();
        for (Shaded cell : cells) {
            used.expandToInclude(Math.floorDiv(cell.column(), block), Math.floorDiv(cell.row(), block));
        }
        int west = (int) used.getMinX();
        int south = (int) used.getMinY();
        // One more than the shade, and 0 for none.
        int[][] blocks = new int[(int) used.getHeight() + 1][(int) used.getWidth() + 1];
        for (Shaded cell : cells) {
            int[] row = blocks[Math.floorDiv(cell.row(), block) - south];
            int column = Math.floorDiv(cell.column(), block) - west;
            row[column] = Math.max(row[column], cell.shade() + 1);
        }
        List<StringBuilder> paths =
                Stream.generate(StringBuilder::new).limit(shades).toList();
        for (int r = 0; r < blocks.length; r++) {
            int[] row = blocks[r];
            for (int start = 0, end = 0; start < row.length; start = end) {
                while (end < row.length && row[end] == row[start]) {
                    end++;
                }
                if (row[start] > 0) {
                    paths.get(row[start] - 1)
                            .append('M')
                            .append(west + start)
                            .append(' ')
                            .append(south + r)
                            .append(".5h")
                            .append(end - start);
                }
            }
        }
        return paths;
    }

    /** The lines and areas that were measured, and the names of those and of the exits. */
    String probes() {
        StringBuilder shapes = new StringBuilder();
        Map<Coordinate, String> names = new TreeMap<>();
        ownExits().forEach(exit -> names.put(exit.area().getCentroid().getCoordinate(), exit.id()));
        own(setup.measure().areas()).forEach(area -> {
            shapes.append(shape(area.shape(), "area"));
            Envelope box = area.shape().getEnvelopeInternal();
            names.put(new Coordinate(box.centre().x, box.getMaxY()), area.id());
        });
        own(setup.measure().lines()).forEach(line -> {
            // A door's counting line is drawn as the door.
            if (doors.stream().noneMatch(door -> door.id().equals(line.id()))) {
                shapes.append(shape(line.shape(), "line"));
            }
            names.put(line.shape().getCentroid().getCoordinate(), line.id());
        });
        if (names.size() <= MOST_LABELS) {
            names.forEach((at, name) -> shapes.append(label(at, 7, name)));
        }
        return shapes.toString();
    }

    Stream<Exit> ownExits() {
        return setup.exits().stream().filter(exit -> sheet.shows(exit.level()));
    }

    Stream<MeasureSettings.Probe> own(List<MeasureSettings.Probe> probes) {
        return probes.stream().filter(probe -> sheet.shows(probe.level()));
    }

    /** A dot for each person, or for an even share of a very large crowd. */
    String dots(List<Coordinate> people) {
        StringBuilder path = new StringBuilder();
        for (int n = 0; n < people.size(); n += Math.ceilDiv(people.size(), MOST_DOTS)) {
            path.append('M').append(place(people.get(n))).append("h0");
        }
        return format("<path class=\"people\" stroke-width=\"%.1f\" d=\"%s\"/>", Math.max(3, 0.38 * scale), path);
    }

    /** The parts of a track that are on some levels, with a dot if it starts there. */
    String track(SampledTrack track, List<Integer> levels) {
        StringBuilder lines = new StringBuilder();
        for (int n = 0; n < track.pieces().size(); n++) {
            if (levels.contains(track.levels().get(n))) {
                List<Coordinate> piece = new ArrayList<>(track.pieces().get(n));
                // Each of two pieces that meet at a flight's end reaches over to the other.
                if (joins(track, n, n - 1)) {
                    piece.addFirst(track.pieces().get(n - 1).getLast());
                }
                if (joins(track, n, n + 1)) {
                    piece.add(track.pieces().get(n + 1).getFirst());
                }
                lines.append(piece.stream().map(this::place).collect(Collectors.joining(" ", "M", "")));
            }
        }
        String start = levels.contains(track.levels().getFirst())
                ? "<path class=\"start\" d=\"M"
                        + place(track.pieces().getFirst().getFirst()) + "h0\"/>"
                : "";
        return lines.isEmpty() ? "" : "<path class=\"track\" d=\"" + lines + "\"/>" + start;
    }

    private boolean joins(SampledTrack track, int piece, int other) {
        return other >= 0
                && other < track.levels().size()
                && !track.levels().get(other).equals(track.levels().get(piece))
                && sheet.shows(track.levels().get(other));
    }

    /** A thick straight line in a colour. */
    String stroke(Coordinate from, Coordinate to, String colour) {
        return "<path stroke=\"" + colour + "\" stroke-width=\"5\" stroke-linecap=\"round\" d=\"M" + place(from) + " "
                + place(to) + "\"/>";
    }

    /** A numbered disc. */
    String badge(Coordinate at, int number, boolean highlighted) {
        return format(
                "<g class=\"badge%s\" transform=\"translate(%s)\"><circle r=\"9\"/><text y=\"4\">%d</text></g>",
                highlighted ? " highlighted" : "", place(at), number);
    }

    /** A ring round a place, with a text. */
    String mark(Coordinate at, String text) {
        double radius = 7;
        String circle = format("<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" class=", x(at.x), y(at.y), radius);
        return circle + "\"halo\"/>" + circle + "\"ring\"/>" + label(at, radius + 5, text);
    }

    /** A text over a place, or a little higher or lower if another is in the way. It is left out if all three are. */
    String label(Coordinate at, double above, String text) {
        String shown = text.length() > LONGEST_LABEL ? text.substring(0, LONGEST_LABEL) + "…" : text;
        double half = LETTER * shown.length() / 2 + 2;
        double middle = Math.clamp(x(at.x), half, width - half);
        for (double shift : new double[] {-above, above + LINE_HEIGHT, -above - LINE_HEIGHT}) {
            double base = Math.max(LINE_HEIGHT, y(at.y) + shift);
            Envelope box = new Envelope(middle - half, middle + half, base - LINE_HEIGHT + 1, base);
            if (labels.stream().noneMatch(box::intersects)) {
                labels.add(box);
                return format(
                        "<text x=\"%.1f\" y=\"%.1f\" class=\"label\">%s</text>",
                        middle, base, StringEscapeUtils.escapeXml10(shown));
            }
        }
        return "";
    }

    private String scaleBar() {
        double most = 110 / scale;
        double power = Math.pow(10, Math.floor(Math.log10(most)));
        double metres = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
        return format(
                "<path class=\"bar\" d=\"M%.0f %.1fv5h%.1fv-5\"/><text x=\"%.1f\" y=\"%.1f\">%s m</text>",
                MARGIN,
                height - 17,
                metres * scale,
                MARGIN + metres * scale + 6,
                height - 10,
                MessageText.number(metres));
    }

    private String shape(Geometry shape, String style) {
        return "<path class=\"" + style + "\" d=\"" + path(shape) + "\"/>";
    }

    private String path(Geometry shape) {
        StringBuilder path = new StringBuilder();
        for (Geometry member : Shapes.members(shape)) {
            for (Geometry ring : Shapes.members(member instanceof Polygon ? member.getBoundary() : member)) {
                char command = 'M';
                for (Coordinate point : ring.getCoordinates()) {
                    path.append(command).append(place(point));
                    command = ' ';
                }
                path.append(((LineString) ring).isClosed() ? "Z" : "");
            }
        }
        return path.toString();
    }

    private String place(Coordinate point) {
        return Math.rint(x(point.x) * 10) / 10 + " " + Math.rint(y(point.y) * 10) / 10;
    }

    private double x(double east) {
        return left + (east - view.getMinX()) * scale;
    }

    private double y(double north) {
        return MARGIN + (view.getMaxY() - north) * scale;
    }

    private static String format(String form, Object... values) {
        return new Formatter(Locale.ROOT).format(form, values).toString();
    }
}
