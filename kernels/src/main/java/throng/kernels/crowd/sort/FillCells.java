package throng.kernels.crowd.sort;

import throng.kernels.Kernel;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.Grid;
import throng.kernels.crowd.Run;
import throng.kernels.crowd.Tag;

/** For each cell: lists where its new members come from. */
public record FillCells(CrowdBuffers b) implements Kernel {
    public static void apply(int cell, int[] run, int[] nextTags, int[] grid) {
        int columns = run[Run.COLUMNS];
        int row = cell / columns;
        int column = cell - row * columns;
        int cells = Tag.CELL * run[Run.STRIDE];
        int previous = Grid.previous(run);
        int lastRow = Math.min(run[Run.ROWS] - 1, row + 1);
        int slot = Grid.sources(run) + grid[cell];
        for (int r = Math.max(0, row - 1); r <= lastRow; r++) {
            int end = grid[previous + r * columns + Math.min(columns, column + 2)];
            for (int j = grid[previous + r * columns + Math.max(0, column - 1)]; j < end; j++) {
                if (nextTags[cells + j] == cell) {
                    grid[slot] = j;
                    slot++;
                }
            }
        }
    }

    @Override
    public int items() {
        return b.run()[Run.CELLS];
    }

    @Override
    public int grain() {
        return CountCells.grainOfCells(b.run());
    }

    @Override
    public Worker portable() {
        return (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                apply(cell, b.run(), b.nextTags(), b.grid());
            }
        };
    }

    /** The second half of a counting sort. It counts each cell down to zero. */
    @Override
    public Worker fast() {
        int[] run = b.run();
        int[] grid = b.grid();
        int[] nextTags = b.nextTags();
        int cells = Tag.CELL * b.stride();
        int counts = Grid.counts(run);
        int previous = Grid.previous(run);
        int sources = Grid.sources(run);
        int margin = run[Run.COLUMNS] + 1;
        return (from, to) -> {
            int end = grid[previous + Math.min(run[Run.CELLS], to + margin)];
            for (int j = grid[previous + Math.max(0, from - margin)]; j < end; j++) {
                int cell = nextTags[cells + j];
                if (cell >= from && cell < to) {
                    grid[sources + grid[cell + 1] - grid[counts + cell]--] = j;
                }
            }
        };
    }
}
