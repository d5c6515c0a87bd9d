package throng.kernels.lattice;

import throng.kernels.Kernel;

/** Adds up the tallies, notes their sum, and advances the clock. */
public record EndStep(Lattice lattice) implements Kernel {
    public static void apply(int[] run, int[] tallies, int[] series) {
        int blocks = Tally.blocks(run);
        int sum = 0;
        for (int block = 0; block < blocks; block++) {
            sum += tallies[block];
        }
        int step = run[Board.STEP];
        // The entry after the last takes whatever there is no room for.
        series[Math.min(step, run[Board.KEPT_STEPS])] = sum;
        run[Board.TALLY] = sum;
        run[Board.STEP] = step + 1;
    }

    @Override
    public int items() {
        return 1;
    }

    @Override
    public Worker portable() {
        return (from, to) -> apply(lattice.run(), lattice.tallies(), lattice.series());
    }
}
