package throng.kernels.crowd.sort;

import throng.kernels.crowd.Grid;
import throng.kernels.crowd.Run;

/**
 * The ranges of places from which people can have come into a cell, in ascending order. There is one for each of three
 * rows, or three for each where the ends of a row adjoin; the last holds the cell's spots, at which people enter.
 */
final class Candidates {
    private Candidates() {}

    static int ranges(int[] run) {
        return 4 + 6 * run[Run.PERIODIC];
    }

    /** The start (side 0) or the end (side 1) of a range. The cells' old starts are in the grid from {@code starts} on. */
    static int bound(int cell, int range, int side, int starts, int[] run, int[] grid) {
        int columns = run[Run.COLUMNS];
        int parts = 1 + 2 * run[Run.PERIODIC];
        int column = cell % columns;
        int row = cell / columns + range / parts - 1;
        int part = range % parts - run[Run.PERIODIC];
        int edge = Math.max(0, Math.min(columns, column - 1 + 3 * side));
        if (part < 0) {
            // The first cell of the row, for the last one.
            edge = side * ((column + 1) / columns);
        } else if (part > 0) {
            // The last cell of the row, for the first one.
            edge = columns - (1 - side) * ((columns - column) / columns);
        }
        // A row beyond the grid comes out empty.
        int place = grid[starts + Math.max(0, Math.min(run[Run.CELLS], row * columns + edge))];
        return range == 3 * parts ? run[Run.PEOPLE] + grid[Grid.spots(run) + cell + side] : place;
    }

    /** The most by which the number of a person's cell changes in a step. */
    static int margin(int[] run) {
        return (1 + run[Run.PERIODIC]) * run[Run.COLUMNS] + 1;
    }
}
