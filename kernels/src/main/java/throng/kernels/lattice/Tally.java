package throng.kernels.lattice;

import throng.kernels.Kernel;

/** For each block of ids: counts the people who are flagged. */
public record Tally(Lattice lattice) implements Kernel {
    private static final int BLOCK = 1024;

    public static int blocks(int[] run) {
        return (run[Board.PEOPLE] + BLOCK - 1) / BLOCK;
    }

    public static void apply(int block, int[] run, int[] people, int[] tallies) {
        int end = Math.min(run[Board.PEOPLE], (block + 1) * BLOCK);
        int sum = 0;
        for (int person = block * BLOCK; person < end; person++) {
            sum += people[Pawn.at(Pawn.FLAG, person, run)];
        }
        tallies[block] = sum;
    }

    @Override
    public int items() {
        return blocks(lattice.run());
    }

    @Override
    public int grain() {
        return 32;
    }

    @Override
    public Worker portable() {
        return (from, to) -> {
            for (int block = from; block < to; block++) {
                apply(block, lattice.run(), lattice.people(), lattice.tallies());
            }
        };
    }
}
