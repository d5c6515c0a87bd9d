package throng.kernels.lattice;

/** Makes the granted moves. Each leads to a cell that was empty and is granted once, so no cell has two writers. */
public record Advance(Lattice lattice) implements PawnKernel {
    public static void apply(int person, int[] run, int[] cells, int[] people) {
        int from = people[Pawn.at(Pawn.CELL, person, run)];
        int direction = people[Pawn.at(Pawn.GRANTED, person, run)];
        people[Pawn.at(Pawn.FROM, person, run)] = from;
        if (direction != Board.STAY) {
            int to = Board.toward(from, direction, run);
            cells[from] = Board.EMPTY;
            cells[to] = person;
            people[Pawn.at(Pawn.CELL, person, run)] = to;
            people[Pawn.at(Pawn.FACING, person, run)] = direction;
        }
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
