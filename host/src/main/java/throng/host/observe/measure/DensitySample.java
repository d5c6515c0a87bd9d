package throng.host.observe.measure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import throng.host.observe.measure.DensityCells.Neighbourhood;

/** The people on each density cell at one moment, and the density and pressure that follow. */
final class DensitySample {

    // A cell's record. Those seen for the first time are heads, but have no velocity.
    private static final int HEADS = 0;
    private static final int TIMED = 1;
    private static final int SUM_VX = 2;
    private static final int SUM_VY = 3;
    private static final int SUM_SPEED_SQUARED = 4;
    private static final int SIZE = 5;

    private final DensityCells cells;
    private final BitSet inUse = new BitSet();
    private float[] sums = new float[0];
    private @Nullable Neighbourhood[] around = new Neighbourhood[0];

    DensitySample(DensityCells cells) {
        this.cells = cells;
    }

    /** Above the number of every cell that has been counted or prepared. */
    int capacity() {
        return around.length;
    }

    private void grow() {
        if (cells.size() > capacity()) {
            int capacity = Math.max(cells.size(), capacity() + capacity() / 4);
            sums = Arrays.copyOf(sums, capacity * SIZE);
            around = Arrays.copyOf(around, capacity);
        }
    }

    void clear() {
        for (int cell = nextInUse(0); cell >= 0; cell = nextInUse(cell + 1)) {
            Arrays.fill(sums, cell * SIZE, (cell + 1) * SIZE, 0);
        }
        inUse.clear();
    }

    void addHead(int cell) {
        if (cell >= capacity()) {
            grow();
        }
        if (sums[cell * SIZE + HEADS]++ == 0) {
            inUse.set(cell);
        }
    }

    void addVelocity(int cell, float vx, float vy) {
        sums[cell * SIZE + TIMED]++;
        sums[cell * SIZE + SUM_VX] += vx;
        sums[cell * SIZE + SUM_VY] += vy;
        sums[cell * SIZE + SUM_SPEED_SQUARED] += vx * vx + vy * vy;
    }

    /** The first cell from a number on that somebody stands in, or -1. */
    int nextInUse(int from) {
        return inUse.nextSetBit(from);
    }

    int heads(int cell) {
        return (int) sums[cell * SIZE + HEADS];
    }

    /** Finds a cell's neighbourhood. Afterwards, several threads may ask for its density and pressure. */
    void prepare(int cell) {
        if (cell >= capacity() || around[cell] == null) {
            Neighbourhood found = cells.around(cell);
            grow();
            around[cell] = found;
        }
    }

    /** People per m² around a cell. */
    float density(int cell) {
        Neighbourhood near = Objects.requireNonNull(around[cell]);
        float heads = 0;
        for (int n = 0; n < near.offsets().length; n++) {
            heads += near.weights()[n] * sums[(cell + near.offsets()[n]) * SIZE + HEADS];
        }
        return heads / near.support();
    }

    /** The crowd pressure around a cell of that density. */
    float pressure(int cell, float density) {
        return density >= CrowdingResult.PRESSURE_FLOOR ? density * velocityVariance(cell) : 0;
    }

    private float velocityVariance(int cell) {
        Neighbourhood near = Objects.requireNonNull(around[cell]);
        double people = 0;
        double vx = 0;
        double vy = 0;
        double speedSquared = 0;
        for (int n = 0; n < near.offsets().length; n++) {
            double weight = near.weights()[n];
            int record = (cell + near.offsets()[n]) * SIZE;
            people += weight * sums[record + TIMED];
            vx += weight * sums[record + SUM_VX];
            vy += weight * sums[record + SUM_VY];
            speedSquared += weight * sums[record + SUM_SPEED_SQUARED];
        }
        return people == 0 ? 0 : (float) ((speedSquared - (vx * vx + vy * vy) / people) / people);
    }
}
