package throng.kernels.crowd.sort;

import java.util.Arrays;
import throng.kernels.Kernel;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.Grid;
import throng.kernels.crowd.Run;
import throng.kernels.crowd.Tag;

/** For each cell: counts its new members, and remembers where its old ones start. */
public record CountCells(CrowdBuffers b) implements Kernel {
    public static void apply(int cell, int[] run, int[] nextTags, int[] grid) {
        int columns = run[Run.COLUMNS];
        int row = cell / columns;
        int column = cell - row * columns;
        int cells = Tag.CELL * run[Run.STRIDE];
        int lastRow = Math.min(run[Run.ROWS] - 1, row + 1);
        int count = 0;
        for (int r = Math.max(0, row - 1); r <= lastRow; r++) {
            int end = grid[r * columns + Math.min(columns, column + 2)];
            for (int j = grid[r * columns + Math.max(0, column - 1)]; j < end; j++) {
                count += nextTags[cells + j] == cell ? 1 : 0;
            }
        }
        grid[Grid.counts(run) + cell] = count;
        grid[Grid.previous(run) + cell + 1] = grid[cell + 1];
    }

    @Override
    public int items() {
        return b.run()[Run.CELLS];
    }

    @Override
    public int grain() {
        return grainOfCells(b.run());
    }

    /** A range of cells reads the rows beside it too, so it should span many. */
    static int grainOfCells(int[] run) {
        return Math.max(2048, 16 * run[Run.COLUMNS]);
    }

    @Override
    public Worker portable() {
        return (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                apply(cell, b.run(), b.nextTags(), b.grid());
            }
        };
    }

    /** The first half of a counting sort, over the people who can have reached this range of cells. */
    @Override
    public Worker fast() {
        int[] run = b.run();
        int[] grid = b.grid();
        int[] nextTags = b.nextTags();
        int cells = Tag.CELL * b.stride();
        int counts = Grid.counts(run);
        int margin = run[Run.COLUMNS] + 1;
        return (from, to) -> {
            Arrays.fill(grid, counts + from, counts + to, 0);
            int end = grid[Math.min(run[Run.CELLS], to + margin)];
            for (int j = grid[Math.max(0, from - margin)]; j < end; j++) {
                int cell = nextTags[cells + j];
                if (cell >= from && cell < to) {
                    grid[counts + cell]++;
                }
            }
            System.arraycopy(grid, from + 1, grid, Grid.previous(run) + from + 1, to - from);
        };
    }
}
