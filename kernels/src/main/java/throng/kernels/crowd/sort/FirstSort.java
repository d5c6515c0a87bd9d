package throng.kernels.crowd.sort;

import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.Grid;
import throng.kernels.crowd.Run;
import throng.kernels.crowd.State;
import throng.kernels.crowd.Tag;

/** The sort before the first step, when people are in no order yet. It runs on the host. */
public final class FirstSort {
    private FirstSort() {}

    /** Turns the first {@code count} people of the next state into the current state. */
    public static void apply(CrowdBuffers b, int count) {
        int[] run = b.run();
        int[] grid = b.grid();
        int stride = b.stride();
        for (int j = 0; j < count; j++) {
            int cell = Grid.cell(b.next()[State.X * stride + j], b.next()[State.Y * stride + j], run, b.tuning());
            b.nextTags()[Tag.CELL * stride + j] = cell;
            grid[Grid.counts(run) + cell]++;
        }
        new SumBlocks(b).portable().run(0, Grid.blocks(run));
        new StartCells(b).portable().run(0, Grid.blocks(run));
        for (int j = 0; j < count; j++) {
            int cell = b.nextTags()[Tag.CELL * stride + j];
            grid[Grid.sources(run) + grid[cell + 1] - grid[Grid.counts(run) + cell]--] = j;
        }
        new Reorder(b).fast().run(0, run[Run.INSIDE]);
    }
}
