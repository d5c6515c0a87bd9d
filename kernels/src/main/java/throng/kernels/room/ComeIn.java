package throng.kernels.room;

import throng.kernels.lattice.Board;
import throng.kernels.lattice.Footprint;
import throng.kernels.lattice.Lattice;
import throng.kernels.lattice.Pawn;
import throng.kernels.lattice.PawnKernel;

/** Puts those on the floor whom the host lets in from a source. */
public record ComeIn(Lattice lattice, RoomBuffers b) implements PawnKernel {
    public static void apply(int person, int[] run, int[] cells, int[] people, int[] footprints, int[] orders) {
        if (orders[Pawn.at(Order.ENTERS, person, run)] > 0) {
            Footprint.stamp(person, people[Pawn.at(Pawn.CELL, person, run)], person, cells, footprints);
            people[Pawn.at(Pawn.ENTERED, person, run)] = run[Board.STEP];
        }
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
