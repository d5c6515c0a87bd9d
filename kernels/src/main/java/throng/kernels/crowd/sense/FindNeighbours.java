package throng.kernels.crowd.sense;

import throng.kernels.Scratch;
import throng.kernels.SquareRoot;
import throng.kernels.crowd.AgentKernel;
import throng.kernels.crowd.CellGrid;
import throng.kernels.crowd.Constants;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.IntState;
import throng.kernels.crowd.Neighbours;
import throng.kernels.crowd.Sleeping;
import throng.kernels.crowd.State;
import throng.kernels.crowd.StepParameters;

/**
 * For each person: the nearest people in sight. They are ranked by squared distance, rounded to one of 2^18 levels, and
 * the lower place wins a tie. The search covers the 3 x 3 cells around the person, then those cells of the next ring
 * in which somebody could still beat the last one found.
 */
public record FindNeighbours(CrowdBuffers b) implements AgentKernel {
    /** The rank of somebody at the limit of sight, who is not seen. */
    public static final int OUT_OF_SIGHT = (1 << 18) - 1;

    /** Adding this rounds a float to a whole number, which the twin then reads from its bits. */
    static final float ROUNDER = 0x1p23f;

    /** Covers the rounding of ranks and roots when a rank is turned back into a distance. */
    static final float REACH_SLACK = 1.001f;

    private static final long PLACE_MASK = 0x7FFF_FFFFL;

    /** {@code best} is scratch for {@link Neighbours#MAX} keys, each a rank above a place. */
    public static void apply(
            int i,
            int[] run,
            float[] constants,
            float[] state,
            int[] tags,
            int[] grid,
            int[] near,
            @Scratch("Neighbours.MAX") long[] best) {
        int stride = run[StepParameters.STRIDE];
        int columns = run[StepParameters.COLUMNS];
        int rows = run[StepParameters.ROWS];
        float x = state[State.X * stride + i];
        float y = state[State.Y * stride + i];
        float inverseCell = constants[Constants.INVERSE_CELL];
        float scale = constants[Constants.RANK_SCALE];
        int row = tags[IntState.CELL * stride + i] / columns;
        int column = tags[IntState.CELL * stride + i] - row * columns;
        // Where the person's level lies in the grid.
        int west = column - CellGrid.line(x, inverseCell, columns);
        int south = row - CellGrid.line(y, inverseCell, rows);
        for (int k = 0; k < Neighbours.MAX; k++) {
            best[k] = (long) OUT_OF_SIGHT << 32;
        }

        // A sleeper searches no row.
        int topRow = (1 - Sleeping.isAsleep(i, run, constants, state, tags)) * rows - 1;
        int left = Math.max(0, column - 1);
        int right = Math.min(columns, column + 2);
        int lastRow = Math.min(topRow, row + 1);
        for (int r = Math.max(0, row - 1); r <= lastRow; r++) {
            scan(i, x, grid[r * columns + left], grid[r * columns + right], state, stride, scale, best);
        }

        float reach = SquareRoot.sqrt(((int) (best[Neighbours.MAX - 1] >> 32) + 1) / scale) * REACH_SLACK;
        int farLeft = Math.max(column - 2, west + CellGrid.line(x - reach, inverseCell, columns));
        int farRight = Math.min(column + 2, west + CellGrid.line(x + reach, inverseCell, columns)) + 1;
        int farRow = Math.min(Math.min(row + 2, topRow), south + CellGrid.line(y + reach, inverseCell, rows));
        for (int r = Math.max(row - 2, south + CellGrid.line(y - reach, inverseCell, rows)); r <= farRow; r++) {
            // In the three middle rows, the cells from left to right are done.
            int outer = (r - row) * (r - row) / 4;
            int doneFrom = left + outer * (farRight - left);
            int doneTo = right + outer * (farRight - right);
            scan(i, x, grid[r * columns + farLeft], grid[r * columns + doneFrom], state, stride, scale, best);
            scan(i, x, grid[r * columns + doneTo], grid[r * columns + farRight], state, stride, scale, best);
        }

        // Near an end of a periodic corridor, the person looks again from beyond the other end.
        float period = constants[Constants.PERIOD];
        float image = x < 0.5f * period ? x + period : x - period;
        int imageRows = run[StepParameters.PERIODIC] * (Math.min(x, period - x) < reach ? farRow + 1 : 0);
        int imageLeft = CellGrid.line(Math.min(image - reach, period), inverseCell, columns);
        int imageRight = CellGrid.line(Math.min(image + reach, period), inverseCell, columns) + 1;
        for (int r = Math.max(0, row - 2); r < imageRows; r++) {
            scan(i, image, grid[r * columns + imageLeft], grid[r * columns + imageRight], state, stride, scale, best);
        }

        store(i, run, best, near);
    }

    /** Writes the places and the count of those whose keys are in {@code best}. */
    public static void store(int i, int[] run, long[] best, int[] near) {
        int stride = run[StepParameters.STRIDE];
        int count = 0;
        for (int k = 0; k < Neighbours.MAX; k++) {
            int found = Math.min(1, OUT_OF_SIGHT - (int) (best[k] >> 32));
            near[k * stride + i] = i + found * ((int) (best[k] & PLACE_MASK) - i);
            count += found;
        }
        near[Neighbours.COUNT * stride + i] = Math.min(count, run[StepParameters.NEIGHBOURS]);
    }

    private static void scan(int i, float x, int from, int to, float[] state, int stride, float scale, long[] best) {
        float y = state[State.Y * stride + i];
        for (int j = from; j < to; j++) {
            long key = key(i, j, x, y, state, stride, scale);
            if (key < best[Neighbours.MAX - 1]) {
                insert(key, best);
            }
        }
    }

    /** The rank of the person in place j as seen from (x, y), above that place. */
    public static long key(int i, int j, float x, float y, float[] state, int stride, float scale) {
        float dx = x - state[State.X * stride + j];
        float dy = y - state[State.Y * stride + j];
        int rank = j == i ? OUT_OF_SIGHT : rank(dx * dx + dy * dy, scale);
        return ((long) rank << 32) + j;
    }

    /** Sorts a key into the least ones. */
    public static void insert(long key, long[] best) {
        long carried = key;
        for (int k = 0; k < Neighbours.MAX; k++) {
            long held = best[k];
            best[k] = Math.min(held, carried);
            carried = Math.max(held, carried);
        }
    }

    /** The rank of somebody at this squared distance. */
    public static int rank(float distanceSquared, float scale) {
        return (int) (Math.min(distanceSquared * scale, (float) OUT_OF_SIGHT) + ROUNDER) - (int) ROUNDER;
    }

    @Override
    public boolean vectorised() {
        return true;
    }

    @Override
    public Worker fast() {
        return new FindNeighboursSimd(b, portable());
    }
}
