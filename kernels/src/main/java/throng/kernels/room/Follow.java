package throng.kernels.room;

import throng.kernels.lattice.Footprint;
import throng.kernels.lattice.Lattice;
import throng.kernels.lattice.Pawn;
import throng.kernels.lattice.PawnKernel;

/**
 * The wishes of a step's second round: who was blocked and has not moved tries their path again, since the one in front
 * may have gone. In the paper people move one after another, which lets them follow each other in the same way.
 */
public record Follow(Lattice lattice, RoomBuffers b) implements PawnKernel {
    public static void apply(
            int person, int[] run, int[] cells, int[] people, int[] footprints, int[] orders, int[] logs) {
        int first = people[Pawn.at(Pawn.GRANTED, person, run)];
        int tries = orders[Pawn.at(Order.BLOCKED, person, run)]
                * (1 - Math.min(1, first + orders[Pawn.at(Order.LEAVES, person, run)]));
        int wish = tries * orders[Pawn.at(Order.HEADING, person, run)];
        logs[Pawn.at(Log.FIRST_MOVE, person, run)] = first;
        people[Pawn.at(Pawn.WISH, person, run)] = Footprint.ifFree(person, wish, run, cells, people, footprints);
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
