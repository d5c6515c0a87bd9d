package throng.kernels.crowd.emotion;

import throng.kernels.Kernel;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.Grid;
import throng.kernels.crowd.History;
import throng.kernels.crowd.Run;
import throng.kernels.crowd.State;
import throng.kernels.crowd.Tag;

/** For each block of people: counts those in panic, and notes who is so for the first time. No step is missed. */
public record TallyPanic(CrowdBuffers b) implements Kernel {
    public static void apply(int block, int[] run, float[] next, int[] tags, int[] history, int[] grid) {
        int stride = run[Run.STRIDE];
        int end = Math.min(run[Run.INSIDE], (block + 1) * Grid.TALLY_BLOCK);
        int count = 0;
        for (int i = block * Grid.TALLY_BLOCK; i < end; i++) {
            if (next[State.PANIC * stride + i] > 0f) {
                int first = tags[Tag.ID * stride + i] * History.SIZE + History.FIRST_PANIC;
                history[first] = Math.min(history[first], run[Run.STEP] + 1);
                count++;
            }
        }
        grid[Grid.tallies(run) + block] = count;
    }

    @Override
    public int items() {
        return Grid.tallyBlocks(b.run());
    }

    @Override
    public int grain() {
        return 16;
    }

    @Override
    public Worker portable() {
        return (from, to) -> {
            for (int block = from; block < to; block++) {
                apply(block, b.run(), b.next(), b.tags(), b.history(), b.grid());
            }
        };
    }
}
