package throng.kernels.crowd.sort;

import throng.kernels.Kernel;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.Grid;
import throng.kernels.crowd.Plan;
import throng.kernels.crowd.Run;

/** Ends a step: adds up the tallies of people in panic, and advances the clock unless everybody had gone. */
public record Tick(CrowdBuffers b) implements Kernel {
    public static void apply(int[] run, int[] grid, int[] plans) {
        int tallies = Grid.tallies(run);
        int blocks = run[Run.TALLIES];
        int panicking = 0;
        for (int block = 0; block < blocks; block++) {
            panicking += grid[tallies + block];
        }
        run[Run.PEAK_PANICKING] = Math.max(run[Run.PEAK_PANICKING], panicking);
        int toCome = 0;
        int sources = run[Run.SOURCES];
        for (int source = 0; source < sources; source++) {
            toCome += plans[Plan.source(source, run) + Plan.END_ID] - plans[Plan.source(source, run) + Plan.NEXT_ID];
        }
        run[Run.STEP] += 1 - run[Run.EMPTY];
        run[Run.EMPTY] = run[Run.INSIDE] + toCome == 0 ? 1 : 0;
    }

    @Override
    public int items() {
        return 1;
    }

    @Override
    public Worker portable() {
        return (from, to) -> apply(b.run(), b.grid(), b.routes().plans());
    }
}
