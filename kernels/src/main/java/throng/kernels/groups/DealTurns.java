package throng.kernels.groups;

import throng.kernels.Chance;
import throng.kernels.lattice.Board;
import throng.kernels.lattice.Lattice;
import throng.kernels.lattice.Pawn;
import throng.kernels.lattice.PawnKernel;

/** Wakes everybody who may move in this step, flags them, and deals each a turn. Lower turns come first. */
public record DealTurns(Lattice lattice, GroupBuffers b) implements PawnKernel {
    private static final int TURN = 8;

    public static void apply(
            int person,
            int[] run,
            int[] cells,
            int[] people,
            int[] walkers,
            int[] legs,
            int[] boxes,
            int[] turns,
            int[] scan) {
        int step = run[Board.STEP];
        int me = person * Walker.SIZE;
        int from = people[Pawn.at(Pawn.FROM, person, run)];
        if (cells[from] == Board.EMPTY) {
            turns[from] = 0;
        }
        if (walkers[me + Walker.UNTIL] <= step) {
            walkers[me + Walker.LEG] += Walker.LEG_SIZE;
            walkers[me + Walker.UNTIL] = Walker.UNDER_WAY;
        }
        int entered = people[Pawn.at(Pawn.ENTERED, person, run)];
        int inside = Math.min(step + 1 - entered, people[Pawn.at(Pawn.LEFT, person, run)] - step);
        int box = walkers[me + Walker.BOX];
        int released = Math.min(inside, step + 1 - boxes[box + Walker.BOX_OPENED]);
        int started = step + 1 - walkers[me + Walker.START];
        int goal = legs[walkers[me + Walker.LEG] + Walker.LEG_FIELD] - Walker.NOWHERE;
        int awake = Math.max(0, Math.min(Math.min(1, goal), Math.min(released, started)));
        // People in an open box count against the capacity while their own delay still runs.
        people[Pawn.at(Pawn.FLAG, person, run)] = Math.max(awake, Math.min(Math.min(1, goal), Math.min(released, box)));
        scan[person] = (1 - awake) * TakeTurns.DECIDED;
        if (inside > 0) {
            int cell = people[Pawn.at(Pawn.CELL, person, run)];
            people[Pawn.at(Pawn.FROM, person, run)] = cell;
            turns[cell] = awake * (1 + (int) (Chance.bits(run[Board.SEED], step, person, TURN) >> 2));
        }
    }

    @Override
    public Worker portable() {
        return (from, to) -> {
            for (int i = from; i < to; i++) {
                apply(
                        i,
                        lattice.run(),
                        lattice.cells(),
                        lattice.people(),
                        b.walkers(),
                        b.legs(),
                        b.boxes(),
                        b.turns(),
                        b.scan());
            }
        };
    }
}
