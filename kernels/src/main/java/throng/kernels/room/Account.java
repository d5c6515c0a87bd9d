package throng.kernels.room;

import throng.kernels.lattice.Board;
import throng.kernels.lattice.Footprint;
import throng.kernels.lattice.Lattice;
import throng.kernels.lattice.Pawn;
import throng.kernels.lattice.PawnKernel;

/**
 * Makes one move of the two rounds, takes those who leave off the floor, and flags a collision for each whose path
 * stayed blocked or who lost a conflict.
 */
public record Account(Lattice lattice, RoomBuffers b) implements PawnKernel {
    public static void apply(
            int person, int[] run, int[] cells, int[] people, int[] footprints, int[] orders, int[] logs) {
        int move = orders[Pawn.at(Order.MOVE, person, run)];
        int leaves = orders[Pawn.at(Order.LEAVES, person, run)];
        int followed = people[Pawn.at(Pawn.GRANTED, person, run)];
        int granted = followed + logs[Pawn.at(Log.FIRST_MOVE, person, run)];
        int moved = Math.max(leaves, Math.min(1, granted));
        int blocked = orders[Pawn.at(Order.BLOCKED, person, run)] - Math.min(1, followed);
        int collided = Math.max(blocked, Math.min(1, move) - moved);
        int anchor = people[Pawn.at(Pawn.CELL, person, run)];
        people[Pawn.at(Pawn.GRANTED, person, run)] = granted;
        people[Pawn.at(Pawn.FROM, person, run)] = anchor - Board.dy(granted) * run[Board.WIDTH] - Board.dx(granted);
        people[Pawn.at(Pawn.FLAG, person, run)] = collided;
        logs[Pawn.at(Log.COLLISIONS, person, run)] += collided;
        if (moved + orders[Pawn.at(Order.ENTERS, person, run)] > 0) {
            logs[Pawn.at(Log.LAST_MOVE, person, run)] = run[Board.STEP] + 1;
        }
        if (leaves > 0) {
            Footprint.stamp(person, anchor, Board.EMPTY, cells, footprints);
            people[Pawn.at(Pawn.CELL, person, run)] = Board.toward(anchor, move, run);
            people[Pawn.at(Pawn.FACING, person, run)] = move;
            people[Pawn.at(Pawn.LEFT, person, run)] = run[Board.STEP] + 1;
        }
    }

    @Override
    public Worker portable() {
        return (from, to) -> {
            for (int i = from; i < to; i++) {
                apply(i, lattice.run(), lattice.cells(), lattice.people(), b.footprints(), b.orders(), b.logs());
            }
        };
    }
}
