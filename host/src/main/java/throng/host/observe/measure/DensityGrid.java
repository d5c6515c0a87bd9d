package throng.host.observe.measure;

import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * The density cells of one level, cut from its floor a tile at a time. A cell's number is its place in a list that all
 * levels share, so cells that are near each other have numbers that are.
 */
final class DensityGrid {

    static final int TILE = 16;

    /** In place of a cell's number: there is no floor, or the tile has not been cut. */
    static final int NONE = -1;

    static final int UNCUT = -2;

    private final double cell;
    private final int columns;
    private final int rows;
    private final int tilesAcross;
    private final FloorClipper clipper;
    private final List<DensityCell> cells;

    /** For each square of a tile, the number of its first cell; then the end of the last. */
    private final int[] @Nullable [] tiles;

    /** The floor is in local coordinates. */
    DensityGrid(int level, Geometry floor, double cell, List<DensityCell> cells) {
        this.cell = cell;
        this.cells = cells;
        columns = (int) (floor.getEnvelopeInternal().getMaxX() / cell) + 1;
        rows = (int) (floor.getEnvelopeInternal().getMaxY() / cell) + 1;
        tilesAcross = Math.ceilDiv(columns, TILE);
        tiles = new int[tilesAcross * Math.ceilDiv(rows, TILE)][];
        clipper = new FloorClipper(level, floor, cell, Math.max(columns, rows));
    }

    /** The column or row of a coordinate. */
    int square(float at) {
        return (int) Math.floor(at / cell);
    }

    /**
     * The cell under a point, or the nearest in its grid square: a recorded head can be over a wall. This changes nothing,
     * so several threads may ask.
     */
    int under(float x, float y) {
        int column = square(x);
        int row = square(y);
        if (!covers(column, row)) {
            return NONE;
        }
        int[] tile = tiles[tileOf(column, row)];
        if (tile == null) {
            return UNCUT;
        }
        int first = tile[placeOf(column, row)];
        int end = tile[placeOf(column, row) + 1];
        return end == first + 1 ? first : end == first ? NONE : holding(first, end, x, y);
    }

    private int holding(int first, int end, float x, float y) {
        for (int number = first; number < end; number++) {
            CellOutline outline = cells.get(number).outline();
            if (outline != null && outline.holds(x, y)) {
                return number;
            }
        }
        return nearest(first, end, new Coordinate(x, y));
    }

    private int nearest(int first, int end, Coordinate at) {
        int nearest = first;
        for (int number = first + 1; number < end; number++) {
            nearest = distance(number, at) < distance(nearest, at) ? number : nearest;
        }
        return nearest;
    }

    private double distance(int number, Coordinate at) {
        CellOutline outline = cells.get(number).outline();
        return outline == null ? 0 : outline.distance(at);
    }

    /** The number of the first cell in a square, whose tile this cuts if need be. */
    int first(int column, int row) {
        return covers(column, row) ? cut(column, row)[placeOf(column, row)] : 0;
    }

    /** The number after that of the last cell in a square. */
    int end(int column, int row) {
        return covers(column, row) ? cut(column, row)[placeOf(column, row) + 1] : 0;
    }

    /** The number after that of the last cell in a square's tile. */
    int endOfTile(int column, int row) {
        return cut(column, row)[TILE * TILE];
    }

    private int[] cut(int column, int row) {
        int[] tile = tiles[tileOf(column, row)];
        if (tile == null) {
            tile = clipper.cutTile(column - column % TILE, row - row % TILE, cells);
            tiles[tileOf(column, row)] = tile;
        }
        return tile;
    }

    /** Visits the cells that have been cut, by row from the south and then from the west. */
    void forEach(IntConsumer visitor) {
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column += TILE) {
                int[] tile = tiles[tileOf(column, row)];
                if (tile != null) {
                    for (int number = tile[placeOf(0, row)]; number < tile[placeOf(0, row) + TILE]; number++) {
                        visitor.accept(number);
                    }
                }
            }
        }
    }

    private boolean covers(int column, int row) {
        return column >= 0 && row >= 0 && column < columns && row < rows;
    }

    private int tileOf(int column, int row) {
        return row / TILE * tilesAcross + column / TILE;
    }

    private static int placeOf(int column, int row) {
        return row % TILE * TILE + column % TILE;
    }
}
