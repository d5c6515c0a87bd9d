package throng.kernels.groups;

import throng.kernels.Chance;
import throng.kernels.lattice.Board;
import throng.kernels.lattice.Pawn;

/**
 * One person's turn: of their own cell and its empty von Neumann neighbours, they take the one with the highest
 * likability (equation 1), w_t goal + w_g group - w_o obst - w_s others + epsilon.
 */
public final class Decide {
    /** The entries of the weights. */
    public static final int GOAL = 0;

    public static final int GROUP = 1;
    public static final int OBSTACLES = 2;
    public static final int OTHERS = 3;
    public static final int NOISE = 4;

    /** Taken off the cell that somebody under way already stands on. */
    public static final int STANDING = 5;

    /** The purpose of epsilon for staying; a move adds its direction. */
    public static final int EPSILON = 16;

    /** The three counts of a cell's neighbours travel in one int, four bits each. */
    private static final int FELLOW = 1;

    private static final int STRANGER = 16;
    private static final int OBSTACLE = 256;

    private Decide() {}

    public static void apply(
            int person,
            int[] run,
            int[] links,
            int[] cells,
            int[] people,
            int[] walkers,
            int[] legs,
            int[] fields,
            float[] weights,
            int[] use) {
        int me = person * Walker.SIZE;
        int from = people[Pawn.at(Pawn.CELL, person, run)];
        int y = from / run[Board.WIDTH];
        int x = from - y * run[Board.WIDTH];
        int leg = walkers[me + Walker.LEG];
        int field = legs[leg + Walker.LEG_FIELD];
        int mapped = field == Walker.HEADING ? 0 : 1;
        int base = mapped * field * run[Board.WIDTH] * run[Board.HEIGHT];
        int underWay = walkers[me + Walker.UNTIL] == Walker.UNDER_WAY ? 1 : 0;
        cells[from] = Board.EMPTY;

        float best = -1e30f;
        int chosen = Board.STAY;
        int chosenGain = 0;
        int chosenCompany = 0;
        for (int option = 0; option < 5; option++) {
            int direction = Math.max(0, 2 * option - 1);
            int dx = Board.dx(direction);
            int dy = Board.dy(direction);
            int cell = Board.at(x + dx, y + dy, run);
            if (Math.min(Board.open(links[from], direction), -cells[cell]) > 0) {
                int gain = fields[base + mapped * from]
                        - fields[base + mapped * cell]
                        + dx * walkers[me + Walker.HEADING_X]
                        + dy * walkers[me + Walker.HEADING_Y];
                int company = company(x + dx, y + dy, links[cell], walkers[me + Walker.GROUP], run, cells, walkers);
                float likability = weights[GOAL] * gain * (1f / Walker.UNITS_PER_CELL)
                        + weights[GROUP] * count(company, FELLOW)
                        - weights[OBSTACLES] * count(company, OBSTACLE)
                        - weights[OTHERS] * count(company, STRANGER)
                        + weights[NOISE] * Chance.uniform(run[Board.SEED], run[Board.STEP], person, EPSILON + direction)
                        - weights[STANDING] * Math.max(0, underWay - option);
                if (likability > best) {
                    best = likability;
                    chosen = direction;
                    chosenGain = gain;
                    chosenCompany = company;
                }
            }
        }

        int to = Board.at(x + Board.dx(chosen), y + Board.dy(chosen), run);
        int moved = Math.min(1, chosen);
        people[Pawn.at(Pawn.CELL, person, run)] = to;
        people[Pawn.at(Pawn.FACING, person, run)] = chosen + (1 - moved) * people[Pawn.at(Pawn.FACING, person, run)];
        use[2 * from + moved] += underWay;
        walkers[me + Walker.MOVES] += underWay * moved;
        walkers[me + Walker.BLOCKED] += underWay * (1 - moved);
        walkers[me + Walker.GAINED] += underWay * chosenGain;
        walkers[me + Walker.FELLOWS] += underWay * count(chosenCompany, FELLOW);
        walkers[me + Walker.STRANGERS] += underWay * count(chosenCompany, STRANGER);

        int arrived = fields[base + mapped * to] == 0 ? mapped * underWay : 0;
        int stay = legs[leg + Walker.LEG_STAY];
        int leaves = stay == Walker.LEAVE ? arrived : 0;
        cells[to] = person + leaves * (Board.EMPTY - person);
        if (leaves > 0) {
            people[Pawn.at(Pawn.LEFT, person, run)] = run[Board.STEP] + 1;
        }
        if (arrived - leaves > 0) {
            walkers[me + Walker.UNTIL] = run[Board.STEP] + 1 + stay;
        }
    }

    /** What the four sides of a cell border on. Nobody is seen through a wall. */
    private static int company(int x, int y, int links, int group, int[] run, int[] cells, int[] walkers) {
        int company = 0;
        for (int side = Board.EAST; side <= Board.SOUTH; side += 2) {
            int open = Board.open(links, side);
            int other = cells[Board.at(x + Board.dx(side), y + Board.dy(side), run)];
            int kind = walkers[Math.max(0, other) * Walker.SIZE + Walker.GROUP] == group ? FELLOW : STRANGER;
            company += (1 - open) * OBSTACLE + open * Math.min(1, other - Board.EMPTY) * kind;
        }
        return company;
    }

    private static int count(int company, int kind) {
        return (company / kind) & 15;
    }
}
