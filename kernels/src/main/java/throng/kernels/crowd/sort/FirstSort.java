package throng.kernels.crowd.sort;

import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.Grid;
import throng.kernels.crowd.Run;
import throng.kernels.crowd.Tag;

/** The sort before the first step, when people are in no order yet. It runs on the host. */
public final class FirstSort {
    private FirstSort() {}

    /** Turns the next state, which is in order of id, into the current one. Those tagged with no cell stay out. */
    public static void apply(CrowdBuffers b) {
        int[] run = b.run();
        int cells = Tag.CELL * b.stride();
        for (int id = 0; id < run[Run.PEOPLE]; id++) {
            if (b.nextTags()[cells + id] != Tag.NO_CELL) {
                b.grid()[Grid.counts(run) + b.nextTags()[cells + id]]++;
            }
        }
        new SumBlocks(b).portable().run(0, Grid.blocks(run));
        new StartCells(b).portable().run(0, Grid.blocks(run));
        new FillCells(b).fill(0, run[Run.PEOPLE], 0, run[Run.CELLS]);
        new Reorder(b).portable().run(0, run[Run.INSIDE]);
    }
}
