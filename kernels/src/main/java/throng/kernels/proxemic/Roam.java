package throng.kernels.proxemic;

import throng.kernels.Chance;
import throng.kernels.lattice.Board;
import throng.kernels.lattice.Lattice;
import throng.kernels.lattice.Pawn;
import throng.kernels.lattice.PawnKernel;

/**
 * The first stage of the 2D automaton (section 5). D(x) holds the directions that lead no nearer to anybody within the
 * radius who is already at the wanted distance or closer. The wish is one of them at random; with none, the person is
 * flagged as stuck.
 *
 * @param radius of the Moore neighbourhood that a person sees
 */
public record Roam(Lattice lattice, int[] minds, int radius) implements PawnKernel {
    private static final int DIRECTION = 12;

    public static void apply(int person, int radius, int[] run, int[] links, int[] cells, int[] people, int[] minds) {
        int moving = minds[person * Mind.SIZE + Mind.MOVING];
        int wish = Board.STAY;
        if (moving > 0) {
            int cell = people[Pawn.at(Pawn.CELL, person, run)];
            wish = pick(links[cell] & ~barred(person, cell, radius, run, cells, minds), person, run);
        }
        people[Pawn.at(Pawn.WISH, person, run)] = wish;
        people[Pawn.at(Pawn.FLAG, person, run)] = wish == Board.STAY ? moving : 0;
    }

    /** A bit for each direction that is not in D(x). */
    private static int barred(int person, int cell, int radius, int[] run, int[] cells, int[] minds) {
        int mine = person * Mind.SIZE + Mind.DISTANCE;
        int sight = Math.min(radius, Math.max(1, Math.max(minds[mine], minds[mine + 1]) / Mind.UNITS_PER_CELL));
        int width = run[Board.WIDTH];
        int y = cell / width;
        int x = cell - y * width;
        int barred = 0;
        for (int dy = -sight; dy <= sight; dy++) {
            int row = Board.wrap(y + dy, run[Board.HEIGHT]) * width;
            for (int dx = -sight; dx <= sight; dx++) {
                int other = cells[row + Board.wrap(x + dx, width)];
                if (other != Board.EMPTY) {
                    barred |= barredBy(dx, dy, minds[mine + minds[other * Mind.SIZE + Mind.MASKED]]);
                }
            }
        }
        return barred;
    }

    /** The step onto somebody is always barred. The person's own cell bars nothing, as every step leads away. */
    private static int barredBy(int dx, int dy, int distance) {
        int nowSquared = dx * dx + dy * dy;
        int wantedSquared = distance * distance / (Mind.UNITS_PER_CELL * Mind.UNITS_PER_CELL);
        int leastSquared = nowSquared <= wantedSquared ? nowSquared : 1;
        int barred = 0;
        for (int direction = 1; direction <= Board.LAST_DIRECTION; direction++) {
            int east = dx - Board.dx(direction);
            int north = dy - Board.dy(direction);
            barred |= (((east * east + north * north - leastSquared) >> 31) & 1) << direction;
        }
        return barred;
    }

    private static int pick(int allowed, int person, int[] run) {
        int count = 0;
        for (int direction = 1; direction <= Board.LAST_DIRECTION; direction++) {
            count += Board.open(allowed, direction);
        }
        int rank = 1 + (int) ((Chance.bits(run[Board.SEED], run[Board.STEP], person, DIRECTION) * count) >> 32);
        int seen = 0;
        int wish = Board.STAY;
        for (int direction = 1; direction <= Board.LAST_DIRECTION; direction++) {
            int open = Board.open(allowed, direction);
            seen += open;
            wish += seen == rank ? open * direction : 0;
        }
        return wish;
    }

    @Override
    public Worker portable() {
        return (from, to) -> {
            for (int i = from; i < to; i++) {
                apply(i, radius, lattice.run(), lattice.links(), lattice.cells(), lattice.people(), minds);
            }
        };
    }
}
