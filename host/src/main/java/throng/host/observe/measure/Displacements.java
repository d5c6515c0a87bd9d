package throng.host.observe.measure;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.locationtech.jts.geom.Coordinate;
import throng.host.engine.CheckpointCodec;
import throng.host.engine.Frame;
import throng.host.engine.ThreadBudget;

/**
 * The straight move of each person since they were last seen. Entry {@code i} belongs to entry {@code i} of the frame;
 * the last moves of those who have left follow. Velocities come from these moves, as they do in an experiment, so a
 * model's jitter within a sample does not count as speed.
 *
 * <p>A move from one level to another is split into legs at the ends of flights. In a lift, and into or out of one, there
 * is no move.
 */
final class Displacements {
    final int[] id;
    final float[] x;
    final float[] y;
    final double[] dx;
    final double[] dy;
    final double[] end;

    // The levels on which each move ends and starts. Both are empty on a flat plan, which saves their memory.
    final int[] level;
    final int[] fromLevel;

    /** Zero for somebody who is seen for the first time, or rides. */
    final float[] seconds;

    /** Metres so far, by id. */
    final double[] walked;

    /** The entries for people who are still inside. */
    int inside;

    int count;

    private final MeasurementSetup setup;
    private final LevelGraph graph;
    private final boolean hasLevels;
    private final int[] lastLevel;
    private final Map<Integer, List<Leg>> legs = new HashMap<>();

    // The entries that stay on a level, as a linked list for each; after the last level, those that change.
    private final int[] firstOn;
    private final int[] nextOn;

    private final double period;
    private final double periodY;
    private final float[] lastX;
    private final float[] lastY;
    private final double[] lastTime;

    Displacements(MeasurementSetup setup, LevelGraph graph) {
        this.setup = setup;
        this.graph = graph;
        period = setup.period();
        periodY = setup.periodY();
        int people = setup.people();
        hasLevels = setup.building().hasLevels();
        level = new int[hasLevels ? people : 0];
        fromLevel = new int[level.length];
        lastLevel = new int[level.length];
        nextOn = new int[level.length];
        firstOn = new int[setup.building().levels().size() + 1];
        id = new int[people];
        x = new float[people];
        y = new float[people];
        dx = new double[people];
        dy = new double[people];
        end = new double[people];
        seconds = new float[people];
        walked = new double[people];
        lastX = new float[people];
        lastY = new float[people];
        lastTime = new double[people];
        Arrays.fill(lastTime, Double.NaN);
    }

    void update(Frame frame, ThreadBudget threads) {
        legs.clear();
        // The legs and the graph of levels are for one thread.
        (hasLevels ? ThreadBudget.ONE : threads).forRanges(frame.count, (from, to) -> {
            for (int i = from; i < to; i++) {
                set(i, frame.id[i], frame.time, frame.level[i], frame.x[i], frame.y[i]);
            }
        });
        inside = frame.count;
        count = inside;
        for (Frame.Departure gone : frame.departures) {
            int on = !hasLevels
                    ? 0
                    : gone.exit() < 0
                            ? lastLevel[gone.id()]
                            : setup.exits().get(gone.exit()).level();
            set(count++, gone.id(), gone.time(), on, gone.x(), gone.y());
        }
        if (hasLevels) {
            Arrays.fill(firstOn, -1);
            for (int i = count - 1; i >= 0; i--) {
                int list = level[i] == fromLevel[i] ? level[i] : firstOn.length - 1;
                nextOn[i] = firstOn[list];
                firstOn[list] = i;
            }
        }
    }

    /** Visits the entries that stay on a level. */
    void forEachOn(int on, IntConsumer entry) {
        if (hasLevels) {
            for (int i = firstOn[on]; i >= 0; i = nextOn[i]) {
                entry.accept(i);
            }
        } else {
            for (int i = 0; i < count; i++) {
                entry.accept(i);
            }
        }
    }

    /** Visits the entries that change level. */
    void forEachChange(IntConsumer entry) {
        if (hasLevels) {
            forEachOn(firstOn.length - 1, entry);
        }
    }

    int levelOf(int i) {
        return hasLevels ? level[i] : 0;
    }

    /** Empty unless the entry is a walk from one level to another. */
    List<Leg> legs(int i) {
        return legs.getOrDefault(i, List.of());
    }

    void see(int person, double time, int on, float atX, float atY) {
        if (hasLevels) {
            lastLevel[person] = on;
        }
        lastX[person] = atX;
        lastY[person] = atY;
        lastTime[person] = time;
    }

    private void set(int i, int person, double time, int named, float toX, float toY) {
        boolean known = !Double.isNaN(lastTime[person]);
        if (hasLevels) {
            level[i] = graph.levelUnder(named, toX, toY);
            fromLevel[i] = known ? lastLevel[person] : level[i];
            known = known && walks(i, person, time, toX, toY);
        }
        // As doubles, so that a move starts exactly where the one before ended.
        double east = known ? (double) toX - lastX[person] : 0;
        double north = known ? (double) toY - lastY[person] : 0;
        if (period > 0) {
            east -= period * Math.rint(east / period);
        }
        if (periodY > 0) {
            north -= periodY * Math.rint(north / periodY);
        }
        id[i] = person;
        x[i] = toX;
        y[i] = toY;
        dx[i] = east;
        dy[i] = north;
        end[i] = time;
        seconds[i] = known ? (float) (time - lastTime[person]) : 0;
        walked[person] += length(i);
        see(person, time, levelOf(i), toX, toY);
    }

    /** Whether an entry is a walk. If that changes level, this finds its legs. */
    private boolean walks(int i, int person, double time, float toX, float toY) {
        int from = fromLevel[i];
        int to = level[i];
        if (setup.building().isLift(from) || setup.building().isLift(to)) {
            return false;
        }
        if (from == to) {
            return true;
        }
        Leg move = new Leg(
                from,
                new Coordinate(lastX[person], lastY[person]),
                new Coordinate(toX, toY),
                lastTime[person],
                time,
                null);
        List<FlightEnd> ends = graph.between(from, move.from(), to, move.to());
        if (!ends.isEmpty()) {
            legs.put(i, Leg.split(move, ends));
        }
        return !ends.isEmpty();
    }

    private double length(int i) {
        return hasLevels && level[i] != fromLevel[i]
                ? legs(i).stream().mapToDouble(Leg::length).sum()
                : Math.sqrt(dx[i] * dx[i] + dy[i] * dy[i]);
    }

    /** The rest is filled anew by every frame. */
    void transfer(CheckpointCodec state) throws IOException {
        state.arrays(x, y, walked, lastX, lastY, lastTime);
        if (hasLevels) {
            state.arrays(level, lastLevel);
        }
        inside = state.of(inside);
    }

    boolean hasSpeed(int i) {
        return seconds[i] > 0;
    }

    double speed(int i) {
        return length(i) / seconds[i];
    }
}
