package throng.kernels.proxemic;

import throng.kernels.lattice.Board;
import throng.kernels.lattice.Lattice;
import throng.kernels.lattice.Pawn;
import throng.kernels.lattice.PawnKernel;

/**
 * The 1D automaton (section 4): walk east while the next person is further off than the wanted distance m, and step
 * back while they are nearer. A whole m ends in standing; any other, in swinging between the cells on either side of it.
 * Who makes no proposal is flagged.
 */
public record Approach(Lattice lattice, int[] minds) implements PawnKernel {
    public static void apply(int person, int[] run, int[] links, int[] cells, int[] people, int[] minds) {
        int cell = people[Pawn.at(Pawn.CELL, person, run)];
        int moving = minds[person * Mind.SIZE + Mind.MOVING];
        int room = room(person, cell, run, links, cells, minds);
        int forward = Math.max(0, Math.min(1, room)) * free(cell, Board.EAST, run, links, cells);
        int back = Math.max(0, Math.min(1, -room)) * free(cell, Board.WEST, run, links, cells);
        people[Pawn.at(Pawn.WISH, person, run)] = moving * (forward * Board.EAST + back * Board.WEST);
        people[Pawn.at(Pawn.FLAG, person, run)] = moving * (1 - forward - back);
    }

    /** The gap to the next person less m; positive if there is nobody within the radius, the ceiling of m. */
    private static int room(int person, int cell, int[] run, int[] links, int[] cells, int[] minds) {
        int mine = person * Mind.SIZE + Mind.DISTANCE;
        int radius = (Math.max(minds[mine], minds[mine + 1]) + Mind.UNITS_PER_CELL - 1) / Mind.UNITS_PER_CELL;
        int room = 1;
        int looking = Board.open(links[cell], Board.EAST);
        int at = cell;
        int gaps = Math.min(radius, run[Board.WIDTH] - 1);
        for (int gap = 1; gap <= gaps; gap++) {
            at = Board.toward(at, Board.EAST, run);
            int other = cells[at];
            int found = looking * Math.min(1, other - Board.EMPTY);
            int wanted = minds[mine + minds[Math.max(0, other) * Mind.SIZE + Mind.MASKED]];
            room += found * (gap * Mind.UNITS_PER_CELL - wanted - room);
            looking = (looking - found) * Board.open(links[at], Board.EAST);
        }
        return room;
    }

    private static int free(int cell, int direction, int[] run, int[] links, int[] cells) {
        return cells[Board.toward(cell, direction, run)] == Board.EMPTY ? Board.open(links[cell], direction) : 0;
    }

    @Override
    public Worker portable() {
        return (from, to) -> {
            for (int i = from; i < to; i++) {
                apply(i, lattice.run(), lattice.links(), lattice.cells(), lattice.people(), minds);
            }
        };
    }
}
