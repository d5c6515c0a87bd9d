package throng.host.model.mesh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A growing set of cuts, each listed in the squares of a grid that its bounds touch. */
final class CutGrid {
    /** In metres. */
    private static final double LEAST_SIDE = 2;

    private final Envelope bounds;
    private final double side;
    private final int columns;
    private final int rows;
    private final List<List<Cut>> squares;

    /** There are about as many squares as cuts are expected. Those beyond the bounds go into the outermost. */
    CutGrid(Envelope bounds, int expected) {
        this.bounds = bounds;
        side = Math.max(LEAST_SIDE, Math.sqrt(bounds.getArea() / (1 + expected)));
        columns = 1 + (int) (bounds.getWidth() / side);
        rows = 1 + (int) (bounds.getHeight() / side);
        squares = new ArrayList<>(Collections.nCopies(columns * rows, List.of()));
    }

    void add(Cut cut) {
        int east = column(Math.max(cut.start().x, cut.end().x));
        int north = row(Math.max(cut.start().y, cut.end().y));
        for (int row = firstRow(cut); row <= north; row++) {
            for (int column = firstColumn(cut); column <= east; column++) {
                int square = row * columns + column;
                if (squares.get(square).isEmpty()) {
                    squares.set(square, new ArrayList<>());
                }
                squares.get(square).add(cut);
            }
        }
    }

    /** The cuts that come within a distance of a point, each once. */
    List<Cut> near(Coordinate point, double distance) {
        int west = column(point.x - distance);
        int east = column(point.x + distance);
        int south = row(point.y - distance);
        int north = row(point.y + distance);
        List<Cut> near = new ArrayList<>();
        for (int row = south; row <= north; row++) {
            for (int column = west; column <= east; column++) {
                List<Cut> square = squares.get(row * columns + column);
                for (int n = 0; n < square.size(); n++) {
                    Cut cut = square.get(n);
                    // A cut counts only in the first square that it shares with the search.
                    if ((row == south || row == firstRow(cut))
                            && (column == west || column == firstColumn(cut))
                            && Edges.distance(point, cut.start(), cut.end()) <= distance) {
                        near.add(cut);
                    }
                }
            }
        }
        return near;
    }

    private int firstColumn(Cut cut) {
        return column(Math.min(cut.start().x, cut.end().x));
    }

    private int firstRow(Cut cut) {
        return row(Math.min(cut.start().y, cut.end().y));
    }

    private int column(double x) {
        return Math.clamp((int) ((x - bounds.getMinX()) / side), 0, columns - 1);
    }

    private int row(double y) {
        return Math.clamp((int) ((y - bounds.getMinY()) / side), 0, rows - 1);
    }
}
