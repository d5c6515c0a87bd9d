package throng.kernels.lattice;

import throng.kernels.Chance;

/**
 * Grants each wanted cell to one of those who want it: the one with the highest hashed priority. Every rival works out
 * the same answer, so no atomics are needed. With friction (Kirchner, Nishinari and Schadschneider 2003), a contested
 * cell sometimes goes to nobody. A wish must be for a cell that is empty.
 */
public record Settle(Lattice lattice) implements PawnKernel {
    /** Purposes of random numbers. A model's own start at 8. */
    private static final int PRIORITY = 0;

    private static final int FRICTION = 1;

    public static void apply(int person, int[] run, int[] cells, int[] people) {
        int wish = people[Pawn.at(Pawn.WISH, person, run)];
        int granted = Board.STAY;
        if (wish != Board.STAY) {
            int target = Board.toward(people[Pawn.at(Pawn.CELL, person, run)], wish, run);
            granted = wish * wins(person, target, run, cells, people);
        }
        people[Pawn.at(Pawn.GRANTED, person, run)] = granted;
    }

    /** 1 if a person gets an empty cell that their wish leads to, else 0. */
    static int wins(int person, int target, int[] run, int[] cells, int[] people) {
        int y = target / run[Board.WIDTH];
        int x = target - y * run[Board.WIDTH];
        int mine = priority(person, run);
        int claims = 0;
        int ahead = 0;
        for (int direction = 1; direction <= Board.LAST_DIRECTION; direction++) {
            int rival = cells[Board.at(x - Board.dx(direction), y - Board.dy(direction), run)];
            if (rival != Board.EMPTY) {
                int claim = people[Pawn.at(Pawn.WISH, rival, run)] == direction ? 1 : 0;
                int tieBreak = rival < person ? 1 : 0;
                claims += claim;
                ahead += priority(rival, run) + tieBreak > mine ? claim : 0;
            }
        }
        int chance = (int) (Chance.bits(run[Board.SEED], run[Board.STEP], target, FRICTION) >> 8);
        int jammed = Math.min(claims - 1, run[Board.FRICTION] - chance);
        return Math.max(ahead, jammed) > 0 ? 0 : 1;
    }

    private static int priority(int person, int[] run) {
        return (int) (Chance.bits(run[Board.SEED], run[Board.STEP], person, PRIORITY) >> 2);
    }

    @Override
    public Worker portable() {
        return (from, to) -> {
            for (int i = from; i < to; i++) {
                apply(i, lattice.run(), lattice.cells(), lattice.people());
            }
        };
    }
}
