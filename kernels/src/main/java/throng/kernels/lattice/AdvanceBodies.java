package throng.kernels.lattice;

/** {@link Advance} for bodies of several cells. Each cell was the mover's own or empty, so none has two writers. */
public record AdvanceBodies(Lattice lattice, int[] footprints) implements PawnKernel {
    public static void apply(int person, int[] run, int[] cells, int[] people, int[] footprints) {
        int from = people[Pawn.at(Pawn.CELL, person, run)];
        int direction = people[Pawn.at(Pawn.GRANTED, person, run)];
        people[Pawn.at(Pawn.FROM, person, run)] = from;
        if (direction != Board.STAY) {
            int to = Board.toward(from, direction, run);
            Footprint.stamp(person, from, Board.EMPTY, cells, footprints);
            Footprint.stamp(person, to, person, cells, footprints);
            people[Pawn.at(Pawn.CELL, person, run)] = to;
            people[Pawn.at(Pawn.FACING, person, run)] = direction;
        }
    }

    @Override
    public Worker portable() {
        return (from, to) -> {
            for (int i = from; i < to; i++) {
                apply(i, lattice.run(), lattice.cells(), lattice.people(), footprints);
            }
        };
    }
}
