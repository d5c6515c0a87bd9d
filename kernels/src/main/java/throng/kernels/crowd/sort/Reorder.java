package throng.kernels.crowd.sort;

import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.Grid;
import throng.kernels.crowd.PersonKernel;
import throng.kernels.crowd.Run;

/** For each new place: fetches its person from the next state, which makes that the current one. */
public record Reorder(CrowdBuffers b) implements PersonKernel {
    public static void apply(int i, int[] run, int[] grid, float[] next, int[] nextTags, float[] state, int[] tags) {
        int stride = run[Run.STRIDE];
        int source = grid[Grid.sources(run) + i];
        int columns = run[Run.STATE_COLUMNS];
        for (int c = 0; c < columns; c++) {
            state[c * stride + i] = next[c * stride + source];
        }
        int tagColumns = run[Run.TAG_COLUMNS];
        for (int c = 0; c < tagColumns; c++) {
            tags[c * stride + i] = nextTags[c * stride + source];
        }
    }

    @Override
    public int grain() {
        return 1024;
    }

    @Override
    public Worker portable() {
        return (from, to) -> {
            for (int i = from; i < to; i++) {
                apply(i, b.run(), b.grid(), b.next(), b.nextTags(), b.state(), b.tags());
            }
        };
    }

    @Override
    public boolean vectorised() {
        return true;
    }

    @Override
    public Worker fast() {
        return new ReorderLanes(b, portable());
    }
}
