package throng.kernels.crowd.sense;

import static jdk.incubator.vector.FloatVector.fromArray;
import static throng.kernels.crowd.Simd.FLOATS;
import static throng.kernels.crowd.Simd.INTS;
import static throng.kernels.crowd.Simd.LANE;
import static throng.kernels.crowd.Simd.WIDE;
import static throng.kernels.crowd.Simd.WIDTH;
import static throng.kernels.crowd.sense.FindNeighbours.OUT_OF_SIGHT;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import throng.kernels.Kernel;
import throng.kernels.crowd.CellGrid;
import throng.kernels.crowd.Constants;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.IntState;
import throng.kernels.crowd.Neighbours;
import throng.kernels.crowd.SleepingSimd;
import throng.kernels.crowd.State;
import throng.kernels.crowd.StepParameters;

/**
 * The vector twin of {@link FindNeighbours}. A batch is consecutive people of one grid row, and each candidate is
 * broadcast to all of them. The candidates of the five rows around the batch are numbered in order of place, so that
 * rank and number fit one int key, and a chain of minima and maxima keeps the ten least keys in order.
 */
final class FindNeighboursSimd implements Kernel.Worker {
    private static final int NUMBER_BITS = 13;
    private static final int NUMBERS = 1 << NUMBER_BITS;
    private static final int NOBODY = OUT_OF_SIGHT << NUMBER_BITS;
    private static final int FAR_BITS = Float.floatToRawIntBits(FindNeighbours.ROUNDER + OUT_OF_SIGHT);
    private static final int WINDOW_ROWS = 5;

    /** Fewer people than this in a row are quicker one by one. */
    private static final int LEAST_BATCH = 2;

    private final Kernel.Worker portable;
    private final int[] run;
    private final float[] state;
    private final int[] tags;
    private final int[] grid;
    private final int[] near;
    private final int stride;
    private final int columns;
    private final int rows;
    private final int wanted;
    private final boolean periodic;
    private final float scale;
    private final float inverseCell;

    private final int[] keys = new int[Neighbours.MAX * WIDTH];
    private final float[] reach = new float[WIDTH];
    private final int[] lanes = new int[WIDTH];

    /** For each row of the window: the number of its first candidate, and what turns a number into a place. */
    private final int[] firstNumber = new int[WINDOW_ROWS + 1];

    private final int[] numberToPlace = new int[WINDOW_ROWS];
    private final RestDetectorSimd rest;
    private final SleepingSimd sleepers;
    private boolean mayRest;

    FindNeighboursSimd(CrowdBuffers b, Kernel.Worker portable) {
        this.portable = portable;
        rest = new RestDetectorSimd(b);
        sleepers = new SleepingSimd(b);
        run = b.run();
        state = b.state();
        tags = b.tags();
        grid = b.grid();
        near = b.near();
        stride = b.stride();
        columns = b.run()[StepParameters.COLUMNS];
        rows = b.run()[StepParameters.ROWS];
        wanted = b.run()[StepParameters.NEIGHBOURS];
        periodic = b.run()[StepParameters.PERIODIC] == 1;
        scale = b.constants()[Constants.RANK_SCALE];
        inverseCell = b.constants()[Constants.INVERSE_CELL];
    }

    @Override
    public void run(int from, int to) {
        mayRest = rest.isPossible();
        boolean maySleep = sleepers.isPossible();
        int i = from;
        while (i < to) {
            int row = tags[IntState.CELL * stride + i] / columns;
            int rowEnd = Math.min(to, grid[(row + 1) * columns]);
            while (i < rowEnd) {
                int size = onOneLevel(i, Math.min(WIDTH, rowEnd - i));
                int asleep = maySleep ? Math.min(size, sleepers.find(i)) : 0;
                if (asleep == 0) {
                    batch(i, size, row);
                }
                if (maySleep) {
                    sleepers.limit(size);
                    sleepers.clearNeighbours(near);
                }
                i += asleep > 0 ? asleep : size;
            }
        }
    }

    /** How many of the people from place i on, up to a number, are on the level of the first. */
    private int onOneLevel(int i, int most) {
        int size = most;
        while (IntState.level(i + size - 1, run, tags) != IntState.level(i, run, tags)) {
            size--;
        }
        return size;
    }

    private void batch(int i, int size, int row) {
        int first = tags[IntState.CELL * stride + i] - row * columns;
        int last = tags[IntState.CELL * stride + i + size - 1] - row * columns;
        if (size < LEAST_BATCH
                || (periodic && (first < 2 || last >= columns - 2))
                || numberCandidates(row, first, last) > NUMBERS) {
            portable.run(i, i + size);
            return;
        }
        Arrays.fill(keys, NOBODY);
        if (mayRest && rests(i, size)) {
            store(i, size);
            return;
        }
        int left = Math.max(0, first - 1);
        int right = Math.min(columns, last + 2);
        for (int r = Math.max(0, row - 1); r <= Math.min(rows - 1, row + 1); r++) {
            scanCells(i, row, r, left, right);
        }
        widen(i, size, row, first, left, right);
        store(i, size);
    }

    /** A batch at rest is given no neighbours. */
    private boolean rests(int i, int size) {
        boolean rests = rest.areCalm(i, i + size) && rest.stand(i, i + size);
        for (int w = 0; rests && w < WINDOW_ROWS; w++) {
            rests = rest.areCalm(firstNumber[w] + numberToPlace[w], firstNumber[w + 1] + numberToPlace[w]);
        }
        return rests;
    }

    private void store(int i, int size) {
        for (int k = 0; k < Neighbours.MAX; k++) {
            storePlace(i, size, k);
        }
        storeCount(i, size);
    }

    private int numberCandidates(int row, int first, int last) {
        int number = 0;
        for (int w = 0; w < WINDOW_ROWS; w++) {
            int r = row + w - 2;
            firstNumber[w] = number;
            if (r >= 0 && r < rows) {
                int start = grid[r * columns + Math.max(0, first - 2)];
                numberToPlace[w] = start - number;
                number += grid[r * columns + Math.min(columns, last + 3)] - start;
            }
        }
        firstNumber[WINDOW_ROWS] = number;
        return number;
    }

    /** Scans those cells of the second ring that some lane can still reach. */
    private void widen(int i, int size, int row, int first, int left, int right) {
        storeReach();
        int west = first - CellGrid.line(state[State.X * stride + i], inverseCell, columns);
        int south = row - CellGrid.line(state[State.Y * stride + i], inverseCell, rows);
        int farLeft = left;
        int farRight = right;
        int belowLeft = columns;
        int belowRight = 0;
        int aboveLeft = columns;
        int aboveRight = 0;
        float cell = 1 / inverseCell;
        for (int lane = 0; lane < size; lane++) {
            float r = reach[lane];
            if (r > cell * 0.99f) {
                float x = state[State.X * stride + i + lane];
                float y = state[State.Y * stride + i + lane];
                int from = Math.max(left - 1, west + CellGrid.line(x - r, inverseCell, columns));
                int to = Math.min(right, west + CellGrid.line(x + r, inverseCell, columns)) + 1;
                farLeft = Math.min(farLeft, from);
                farRight = Math.max(farRight, to);
                if (south + CellGrid.line(y - r, inverseCell, rows) < row - 1) {
                    belowLeft = Math.min(belowLeft, from);
                    belowRight = Math.max(belowRight, to);
                }
                if (south + CellGrid.line(y + r, inverseCell, rows) > row + 1) {
                    aboveLeft = Math.min(aboveLeft, from);
                    aboveRight = Math.max(aboveRight, to);
                }
            }
        }
        scanCells(i, row, row - 2, belowLeft, belowRight);
        scanCells(i, row, row + 2, aboveLeft, aboveRight);
        for (int r = Math.max(0, row - 1); r <= Math.min(rows - 1, row + 1); r++) {
            scanCells(i, row, r, farLeft, left);
            scanCells(i, row, r, right, farRight);
        }
    }

    private void storeReach() {
        IntVector rank = IntVector.fromArray(INTS, keys, (Neighbours.MAX - 1) * WIDTH)
                .lanewise(VectorOperators.LSHR, NUMBER_BITS);
        FloatVector level = (FloatVector) rank.add(1).convert(VectorOperators.I2F, 0);
        level.div(scale).sqrt().mul(FindNeighbours.REACH_SLACK).intoArray(reach, 0);
    }

    private void scanCells(int i, int row, int r, int left, int right) {
        if (left < right) {
            scan(i, grid[r * columns + left], grid[r * columns + right], numberToPlace[r - row + 2]);
        }
    }

    private void scan(int i, int from, int to, int toPlace) {
        float[] xy = state;
        int ys = State.Y * stride;
        FloatVector x = fromArray(FLOATS, xy, i);
        FloatVector y = fromArray(FLOATS, xy, ys + i);
        IntVector self = IntVector.fromArray(INTS, LANE, 0).add(i - toPlace);
        IntVector far = IntVector.broadcast(INTS, FAR_BITS);
        FloatVector scales = FloatVector.broadcast(FLOATS, scale);
        FloatVector rounder = FloatVector.broadcast(FLOATS, FindNeighbours.ROUNDER);
        IntVector k0 = IntVector.fromArray(INTS, keys, 0);
        IntVector k1 = IntVector.fromArray(INTS, keys, WIDTH);
        IntVector k2 = IntVector.fromArray(INTS, keys, 2 * WIDTH);
        IntVector k3 = IntVector.fromArray(INTS, keys, 3 * WIDTH);
        IntVector k4 = IntVector.fromArray(INTS, keys, 4 * WIDTH);
        IntVector k5 = IntVector.fromArray(INTS, keys, 5 * WIDTH);
        IntVector k6 = IntVector.fromArray(INTS, keys, 6 * WIDTH);
        IntVector k7 = IntVector.fromArray(INTS, keys, 7 * WIDTH);
        IntVector k8 = IntVector.fromArray(INTS, keys, 8 * WIDTH);
        IntVector k9 = IntVector.fromArray(INTS, keys, 9 * WIDTH);
        for (int j = from; j < to; j++) {
            FloatVector dx = x.sub(xy[j]);
            FloatVector dy = y.sub(xy[ys + j]);
            IntVector number = IntVector.broadcast(INTS, j - toPlace);
            // The shift drops the rounder's own bits and leaves the rank.
            IntVector key = dx.mul(dx)
                    .add(dy.mul(dy))
                    .mul(scales)
                    .add(rounder)
                    .reinterpretAsInts()
                    .min(far)
                    .blend(far, self.eq(number))
                    .lanewise(VectorOperators.LSHL, NUMBER_BITS)
                    .or(number);
            k9 = k9.min(k8.max(key));
            k8 = k8.min(k7.max(key));
            k7 = k7.min(k6.max(key));
            k6 = k6.min(k5.max(key));
            k5 = k5.min(k4.max(key));
            k4 = k4.min(k3.max(key));
            k3 = k3.min(k2.max(key));
            k2 = k2.min(k1.max(key));
            k1 = k1.min(k0.max(key));
            k0 = k0.min(key);
        }
        k0.intoArray(keys, 0);
        k1.intoArray(keys, WIDTH);
        k2.intoArray(keys, 2 * WIDTH);
        k3.intoArray(keys, 3 * WIDTH);
        k4.intoArray(keys, 4 * WIDTH);
        k5.intoArray(keys, 5 * WIDTH);
        k6.intoArray(keys, 6 * WIDTH);
        k7.intoArray(keys, 7 * WIDTH);
        k8.intoArray(keys, 8 * WIDTH);
        k9.intoArray(keys, 9 * WIDTH);
    }

    private void storePlace(int i, int size, int k) {
        IntVector key = IntVector.fromArray(INTS, keys, k * WIDTH);
        IntVector number = key.and(NUMBERS - 1);
        IntVector lane = IntVector.fromArray(INTS, LANE, 0);
        IntVector place = IntVector.broadcast(INTS, numberToPlace[0])
                .blend(numberToPlace[1], number.compare(VectorOperators.GE, firstNumber[1]))
                .blend(numberToPlace[2], number.compare(VectorOperators.GE, firstNumber[2]))
                .blend(numberToPlace[3], number.compare(VectorOperators.GE, firstNumber[3]))
                .blend(numberToPlace[4], number.compare(VectorOperators.GE, firstNumber[4]))
                .add(number)
                .blend(lane.add(i), key.compare(VectorOperators.GE, NOBODY));
        if (WIDE) {
            place.intoArray(near, k * stride + i, lane.lt(size));
        } else {
            place.intoArray(lanes, 0);
            System.arraycopy(lanes, 0, near, k * stride + i, size);
        }
    }

    private void storeCount(int i, int size) {
        IntVector count = IntVector.zero(INTS);
        for (int k = 0; k < wanted; k++) {
            VectorMask<Integer> found =
                    IntVector.fromArray(INTS, keys, k * WIDTH).lt(NOBODY);
            count = count.blend(k + 1, found);
        }
        int at = Neighbours.COUNT * stride + i;
        if (WIDE) {
            count.intoArray(near, at, IntVector.fromArray(INTS, LANE, 0).lt(size));
        } else {
            count.intoArray(lanes, 0);
            System.arraycopy(lanes, 0, near, at, size);
        }
    }
}
