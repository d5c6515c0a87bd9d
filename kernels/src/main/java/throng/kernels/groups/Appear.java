package throng.kernels.groups;

import throng.kernels.lattice.Board;
import throng.kernels.lattice.Lattice;
import throng.kernels.lattice.Pawn;
import throng.kernels.lattice.PawnKernel;

/**
 * Lets in people from sources once they are due and their cell is empty. Those who share a cell queue for it, and one
 * who enters in this step still counts as outside, so a cell has one claimant.
 */
public record Appear(Lattice lattice, GroupBuffers b) implements PawnKernel {
    public static void apply(int person, int[] run, int[] cells, int[] people, int[] walkers) {
        if (people[Pawn.at(Pawn.ENTERED, person, run)] == Pawn.NEVER) {
            int step = run[Board.STEP];
            int before = walkers[person * Walker.SIZE + Walker.BEFORE];
            int first = before == person ? 1 : step - people[Pawn.at(Pawn.ENTERED, before, run)];
            int cell = people[Pawn.at(Pawn.CELL, person, run)];
            int due = step + 1 - walkers[person * Walker.SIZE + Walker.DUE];
            if (Math.min(Math.min(first, due), -cells[cell]) > 0) {
                cells[cell] = person;
                people[Pawn.at(Pawn.ENTERED, person, run)] = step;
            }
        }
    }

    @Override
    public Worker portable() {
        return (from, to) -> {
            for (int i = from; i < to; i++) {
                apply(i, lattice.run(), lattice.cells(), lattice.people(), b.walkers());
            }
        };
    }
}
