package throng.kernels.room;

import throng.kernels.lattice.Footprint;
import throng.kernels.lattice.Lattice;
import throng.kernels.lattice.Pawn;
import throng.kernels.lattice.PawnKernel;

/** Turns an ordered move into a wish, if nobody else stands in its cells. Those who leave want no cells. */
public record Propose(Lattice lattice, RoomBuffers b) implements PawnKernel {
    public static void apply(int person, int[] run, int[] cells, int[] people, int[] footprints, int[] orders) {
        int wish = orders[Pawn.at(Order.MOVE, person, run)] * (1 - orders[Pawn.at(Order.LEAVES, person, run)]);
        people[Pawn.at(Pawn.WISH, person, run)] = Footprint.ifFree(person, wish, run, cells, people, footprints);
    }

    @Override
    public Worker portable() {
        return (from, to) -> {
            for (int i = from; i < to; i++) {
                apply(i, lattice.run(), lattice.cells(), lattice.people(), b.footprints(), b.orders());
            }
        };
    }
}
