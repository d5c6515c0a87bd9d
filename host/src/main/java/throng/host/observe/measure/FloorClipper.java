package throng.host.observe.measure;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import throng.host.observe.measure.BoxClipper.Patch;

/** Clips the floor to grid squares through a lazy quadtree, so that each cut handles only the walls near it. */
final class FloorClipper {

    private static final double SLIVER = 1e-6;

    private final int level;
    private final double cell;
    private final Quadrant root;

    /** The floor is in local coordinates, and no more than {@code cells} across. */
    FloorClipper(int level, Geometry floor, double cell, int cells) {
        this.level = level;
        this.cell = cell;
        root = new Quadrant(0, 0, Math.max(DensityGrid.TILE, 2 * Integer.highestOneBit(cells)), Patch.of(floor));
    }

    /** Adds the density cells of the tile that starts at a square, row by row, and returns where those of each square start. */
    int[] cutTile(int column, int row, List<DensityCell> cells) {
        Quadrant tile = root.descend(column, row, DensityGrid.TILE);
        int[] starts = new int[DensityGrid.TILE * DensityGrid.TILE + 1];
        for (int place = 0; place < starts.length - 1; place++) {
            starts[place] = cells.size();
            cut(tile, column + place % DensityGrid.TILE, row + place / DensityGrid.TILE, cells);
        }
        starts[starts.length - 1] = cells.size();
        // A tile is cut only once.
        Arrays.fill(tile.quarters, null);
        return starts;
    }

    private void cut(Quadrant tile, int column, int row, List<DensityCell> cells) {
        Quadrant square = tile.descend(column, row, 1);
        if (square.whole) {
            cells.add(new DensityCell(level, column, row, (float) (cell * cell), null));
            return;
        }
        for (Patch part : square.floor) {
            double area = part.polygon().getArea();
            if (area > SLIVER) {
                cells.add(
                        new DensityCell(level, column, row, (float) area, new CellOutline(part.polygon(), square.box)));
            }
        }
    }

    private final class Quadrant {
        private final int column;
        private final int row;
        private final int span;
        private final Envelope box;
        private final List<Patch> floor;
        private final boolean whole;
        private final @Nullable Quadrant[] quarters = new Quadrant[4];

        Quadrant(int column, int row, int span, List<Patch> around) {
            this.column = column;
            this.row = row;
            this.span = span;
            box = new Envelope(column * cell, (column + span) * cell, row * cell, (row + span) * cell);
            floor = BoxClipper.clip(around, box);
            double area = 0;
            for (Patch part : floor) {
                area += part.polygon().getArea();
            }
            whole = area > box.getArea() - SLIVER;
        }

        /** The quadrant of a span around a square, or a larger one that is all floor or has none. */
        Quadrant descend(int toColumn, int toRow, int toSpan) {
            Quadrant at = this;
            while (at.span > toSpan && !at.whole && !at.floor.isEmpty()) {
                at = at.quarter(toColumn, toRow);
            }
            return at;
        }

        private Quadrant quarter(int atColumn, int atRow) {
            int half = span / 2;
            int east = (atColumn - column) / half;
            int north = (atRow - row) / half;
            Quadrant quarter = quarters[2 * north + east];
            if (quarter == null) {
                quarter = new Quadrant(column + east * half, row + north * half, half, floor);
                quarters[2 * north + east] = quarter;
            }
            return quarter;
        }
    }
}
