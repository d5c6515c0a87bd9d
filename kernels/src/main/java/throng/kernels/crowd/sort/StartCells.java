package throng.kernels.crowd.sort;

import throng.kernels.Kernel;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.Grid;
import throng.kernels.crowd.Run;

/** For each block of cells: turns counts into starting places. The last block learns how many people are inside. */
public record StartCells(CrowdBuffers b) implements Kernel {
    public static void apply(int block, int[] run, int[] grid) {
        int sums = Grid.blockSums(run);
        int place = 0;
        for (int before = 0; before < block; before++) {
            place += grid[sums + before];
        }
        int counts = Grid.counts(run);
        int first = block * run[Run.BLOCK];
        int end = Math.min(run[Run.CELLS], first + run[Run.BLOCK]);
        for (int cell = first; cell < end; cell++) {
            place += grid[counts + cell];
            grid[cell + 1] = place;
        }
        if (end == run[Run.CELLS]) {
            run[Run.INSIDE] = place;
        }
    }

    @Override
    public int items() {
        return Grid.blocks(b.run());
    }

    @Override
    public int grain() {
        return 32;
    }

    @Override
    public Worker portable() {
        return (from, to) -> {
            for (int block = from; block < to; block++) {
                apply(block, b.run(), b.grid());
            }
        };
    }
}
