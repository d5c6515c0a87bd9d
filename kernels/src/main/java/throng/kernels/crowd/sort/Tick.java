package throng.kernels.crowd.sort;

import throng.kernels.Kernel;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.Grid;
import throng.kernels.crowd.Run;

/** Ends a step: adds up the tallies of people in panic, and advances the clock. */
public record Tick(CrowdBuffers b) implements Kernel {
    public static void apply(int[] run, int[] grid) {
        int tallies = Grid.tallies(run);
        int blocks = Grid.tallyBlocks(run);
        int panicking = 0;
        for (int block = 0; block < blocks; block++) {
            panicking += grid[tallies + block];
        }
        run[Run.PEAK_PANICKING] = Math.max(run[Run.PEAK_PANICKING], panicking);
        run[Run.STEP]++;
    }

    @Override
    public int items() {
        return 1;
    }

    @Override
    public Worker portable() {
        return (from, to) -> apply(b.run(), b.grid());
    }
}
