package throng.kernels.crowd.sort;

import throng.kernels.Kernel;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.Grid;
import throng.kernels.crowd.Run;
import throng.kernels.crowd.Tag;

/** For each cell: lists where its new members come from. */
public record FillCells(CrowdBuffers b) implements Kernel {
    public static void apply(int cell, int[] run, int[] nextTags, int[] grid) {
        int cells = Tag.CELL * run[Run.STRIDE];
        int previous = Grid.previous(run);
        int slot = Grid.sources(run) + grid[cell];
        int ranges = Candidates.ranges(run);
        for (int range = 0; range < ranges; range++) {
            int end = Candidates.bound(cell, range, 1, previous, run, grid);
            for (int j = Candidates.bound(cell, range, 0, previous, run, grid); j < end; j++) {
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
        int previous = Grid.previous(run);
        int spots = Grid.spots(run);
        int margin = Candidates.margin(run);
        return (from, to) -> {
            fill(
                    grid[previous + Math.max(0, from - margin)],
                    grid[previous + Math.min(run[Run.CELLS], to + margin)],
                    from,
                    to);
            fill(run[Run.PEOPLE] + grid[spots + from], run[Run.PEOPLE] + grid[spots + to], from, to);
        };
    }

    /** Files those of the places from first to end who are now in the cells from {@code from} to {@code to}. */
    void fill(int first, int end, int from, int to) {
        int[] grid = b.grid();
        int[] nextTags = b.nextTags();
        int cells = Tag.CELL * b.stride();
        int counts = Grid.counts(b.run());
        int sources = Grid.sources(b.run());
        for (int j = first; j < end; j++) {
            int cell = nextTags[cells + j];
            if (cell >= from && cell < to) {
                grid[sources + grid[cell + 1] - grid[counts + cell]--] = j;
            }
        }
    }
}
