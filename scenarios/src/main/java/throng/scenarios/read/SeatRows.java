package throng.scenarios.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import throng.scenarios.formats.Shapes;
import throng.scenarios.formats.StripLocator;
import throng.scenarios.input.Limits;
import throng.scenarios.input.SourceLocation;
import throng.scenarios.tree.Section;

/**
 * The rows of a raked stand, which follow its front at even distances. A row is a strip to walk in, and behind that a
 * strip of seats, which is an obstacle. All lengths are in metres.
 *
 * @param pitch from row to row
 * @param depth of the seats
 * @param width of one seat
 */
record SeatRows(Geometry front, double pitch, double depth, double width) {
    /** The straight pieces in which a row turns a right angle. */
    private static final int FACETS = 6;

    static SeatRows read(Section s, Geometry front) {
        SeatRows rows = new SeatRows(front, s.number("pitch"), s.number("seatDepth"), s.number("seatWidth"));
        if (rows.pitch - rows.depth < FlightBuilder.LEAST_WIDTH) {
            s.problem("pitch", "less seatDepth leaves under " + FlightBuilder.LEAST_WIDTH + " m to walk in");
        }
        return rows;
    }

    /** The rows that lie on a floor, counted from the front. */
    private IntStream on(Geometry floor, SourceLocation place) {
        double furthest = Arrays.stream(floor.getCoordinates())
                .mapToDouble(corner -> front.distance(Shapes.point(corner)))
                .max()
                .orElseThrow();
        int first = (int) (front.distance(floor) / pitch);
        int end = (int) Math.ceil(furthest / pitch);
        Limits.require(
                (long) (end - first) * (front.getNumPoints() + 4 * FACETS),
                Limits.VERTICES,
                "points in these rows",
                place);
        return IntStream.range(first, end);
    }

    Geometry obstacles(Geometry floor, SourceLocation place) {
        // Rows do not touch, so they need no union.
        return Shapes.FACTORY.buildGeometry(on(floor, place)
                .parallel()
                .mapToObj(row -> Shapes.difference(
                        front.buffer((row + 1) * pitch, FACETS), front.buffer((row + 1) * pitch - depth, FACETS)))
                .flatMap(row -> Shapes.members(row).stream())
                .toList());
    }

    /** Where somebody stands before each seat. There is none where a gangway or a hole has taken its place. */
    List<Coordinate> seats(Geometry floor, SourceLocation place) {
        var onFloor = new StripLocator(floor);
        double clearway = pitch - depth;
        List<Coordinate> seats = new ArrayList<>();
        on(floor, place).forEach(row -> {
            for (Geometry ring : Shapes.members(
                    front.buffer(row * pitch + clearway / 2, FACETS).getBoundary())) {
                Coordinate[] corners = ring.getCoordinates();
                // Clockwise, so that the seats are on the left.
                for (int c = 1; c < corners.length; c++) {
                    LineSegment piece = new LineSegment(corners[c - 1], corners[c]);
                    int count = (int) (Shapes.length(piece) / width);
                    LineSegment behind = FlightBuilder.offset(piece, pitch / 2);
                    for (int n = 0; n < count; n++) {
                        Coordinate at = piece.pointAlong((n + 0.5) / count);
                        Coordinate seat = behind.pointAlong((n + 0.5) / count);
                        if (onFloor.locate(at) == Location.INTERIOR && onFloor.locate(seat) == Location.EXTERIOR) {
                            seats.add(at);
                        }
                    }
                }
            }
        });
        return List.copyOf(seats);
    }
}
