package throng.host.model.crowd;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import throng.kernels.crowd.CellGrid;
import throng.scenarios.Population;
import throng.scenarios.Scenario;

/**
 * The grid that a crowd is sorted by.
 *
 * @param size of a cell, in metres
 * @param wallReach how far walls are sensed. A step covers at most half of it, so nobody skips a cell
 * @param cellShifts for each level, see {@link throng.kernels.crowd.LevelLinks}
 */
record GridDimensions(double size, int columns, int rows, double wallReach, int[] cellShifts) {
    /** Every cell costs time in every step, so on a vast, nearly empty site the cells grow instead of their number. */
    private static final int CELLS_ALWAYS_ALLOWED = 1 << 16;

    private static final int CELLS_PER_PERSON = 4;

    /** In metres: how far beyond their level's floor somebody can be, whose move has just taken them off it. */
    static final double OVERSTEP = 0.25;

    /** The empty cells round each level, which keep the search for neighbours and the sort within it. */
    private static final int PADDING = 2;

    static GridDimensions of(Scenario scenario, List<Geometry> localFloors) {
        List<Envelope> levels =
                localFloors.stream().map(Geometry::getEnvelopeInternal).toList();
        Envelope floor = new Envelope();
        levels.forEach(floor::expandToInclude);
        double radius = scenario.largestRadius();
        double speed = scenario.constant("movement.maxSpeed");
        for (Population population : scenario.people()) {
            speed = Math.max(speed, population.speed().max());
        }
        double wallReach =
                radius + speed * Math.max(scenario.constant("movement.wallHorizon"), 2.0 / scenario.stepsPerSecond());
        double mostCells = Math.max(CELLS_ALWAYS_ALLOWED, (double) CELLS_PER_PERSON * scenario.headCount());
        double size = Math.max(
                CellGrid.LEAST_CELL_PER_SIGHT * Math.max(scenario.constant("movement.sight"), wallReach),
                Math.sqrt(levels.stream().mapToDouble(Envelope::getArea).sum() / mostCells));
        int columns = 1 + (int) (floor.getMaxX() / size);
        if (scenario.periodic()) {
            // A whole number of cells, so that the first and the last adjoin.
            columns = Math.max(1, columns - 1);
            size = floor.getMaxX() / columns;
        }
        GridDimensions flat =
                new GridDimensions(size, columns, 1 + (int) (floor.getMaxY() / size), wallReach, new int[1]);
        return scenario.hasLevels() ? flat.packed(levels) : flat;
    }

    /** Gives each level a block of cells. Blocks fill shelves from west to east, the tallest first. */
    private GridDimensions packed(List<Envelope> levels) {
        List<CellBlock> blocks = levels.stream()
                .map(level -> cellsAround(level, OVERSTEP).padded(PADDING))
                .toList();
        long cells = blocks.stream()
                .mapToLong(block -> (long) block.columns() * block.rows())
                .sum();
        int width = Math.max(columns + 1 + 2 * PADDING, (int) Math.sqrt((double) cells));
        int[] shifts = new int[blocks.size()];
        int column = 0;
        int row = 0;
        int height = 0;
        int[] tallestFirst = IntStream.range(0, blocks.size())
                .boxed()
                .sorted(Comparator.comparingInt(level -> -blocks.get(level).rows()))
                .mapToInt(level -> level)
                .toArray();
        for (int level : tallestFirst) {
            CellBlock block = blocks.get(level);
            if (column + block.columns() > width) {
                column = 0;
                row = height;
            }
            shifts[level] = (row - block.firstRow()) * width + column - block.firstColumn();
            column += block.columns();
            height = Math.max(height, row + block.rows());
        }
        return new GridDimensions(size, width, Math.max(height, rows + 1), wallReach, shifts);
    }

    /** A rectangle of cells, as a flat plan numbers their columns and rows. */
    record CellBlock(int firstColumn, int firstRow, int columns, int rows) {
        CellBlock padded(int cells) {
            return new CellBlock(firstColumn - cells, firstRow - cells, columns + 2 * cells, rows + 2 * cells);
        }

        boolean contains(int column, int row) {
            return column >= firstColumn && column < firstColumn + columns && row >= firstRow && row < firstRow + rows;
        }
    }

    /** The cells within a distance of a box. They may reach one beyond the plan's. */
    CellBlock cellsAround(Envelope box, double distance) {
        int west = Math.max(0, (int) ((box.getMinX() - distance) / size));
        int south = Math.max(0, (int) ((box.getMinY() - distance) / size));
        return new CellBlock(
                west,
                south,
                (int) ((box.getMaxX() + distance) / size) + 1 - west,
                (int) ((box.getMaxY() + distance) / size) + 1 - south);
    }

    int cell(int level, int column, int row) {
        return cellShifts[level] + row * columns + column;
    }

    int count() {
        return columns * rows;
    }

    int column(double x) {
        return Math.clamp((int) (x / size), 0, columns - 1);
    }

    int row(double y) {
        return Math.clamp((int) (y / size), 0, rows - 1);
    }
}
