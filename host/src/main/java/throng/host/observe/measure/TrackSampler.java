package throng.host.observe.measure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import throng.host.engine.CheckpointCodec;

/**
 * Keeps the tracks of a few people, evenly spaced by id, in bounded memory. Points are spaced by distance, not by time,
 * so a long wait costs no detail. A track that is full drops every other point and doubles its spacing.
 */
final class TrackSampler {
    static final int MOST_PEOPLE = 60;
    static final int MOST_POINTS = 256;

    /** In metres. */
    private static final float FIRST_SPACING = 0.2f;

    private final MeasurementSetup setup;
    private final int[] ids;
    private final BitSet sampled = new BitSet();
    private final int[] points;
    private final float[] spacing;

    /** {@link #capacity} for each track. The last one in use is the latest position, however near the one before. */
    private final float[] x;

    private final float[] y;
    private final int[] level;
    private final int capacity;

    TrackSampler(MeasurementSetup setup) {
        this.setup = setup;
        int tracks = Math.min(MOST_PEOPLE, setup.people());
        ids = IntStream.range(0, tracks)
                .map(track -> (int) ((long) track * setup.people() / tracks))
                .toArray();
        Arrays.stream(ids).forEach(sampled::set);
        // The way down a tower is long, and each map shows only a small part of it.
        capacity = setup.building().hasLevels() ? 4 * MOST_POINTS : MOST_POINTS;
        level = new int[tracks * capacity];
        points = new int[tracks];
        spacing = new float[tracks];
        Arrays.fill(spacing, FIRST_SPACING);
        x = new float[tracks * capacity];
        y = new float[tracks * capacity];
    }

    void add(Displacements moves) {
        for (int i = 0; i < moves.count; i++) {
            if (sampled.get(moves.id[i])) {
                extend(Arrays.binarySearch(ids, moves.id[i]), moves.levelOf(i), moves.x[i], moves.y[i]);
            }
        }
    }

    private void extend(int track, int on, float toX, float toY) {
        int last = track * capacity + points[track] - 1;
        if (points[track] >= 2
                && level[last] == level[last - 1]
                && level[last] == on
                && Math.hypot(x[last] - x[last - 1], y[last] - y[last - 1]) < spacing[track]) {
            points[track]--;
        } else if (points[track] == capacity) {
            if (setup.period() > 0 || setup.periodY() > 0) {
                // With wider spacing, a step could not be told from a jump across the boundary.
                return;
            }
            thin(track);
        }
        int next = track * capacity + points[track]++;
        x[next] = toX;
        y[next] = toY;
        level[next] = on;
    }

    private void thin(int track) {
        int first = track * capacity;
        points[track] /= 2;
        spacing[track] *= 2;
        for (int p = 1; p < points[track]; p++) {
            x[first + p] = x[first + 2 * p];
            y[first + p] = y[first + 2 * p];
            level[first + p] = level[first + 2 * p];
        }
    }

    void transfer(CheckpointCodec state) throws IOException {
        state.arrays(points, spacing, x, y);
        if (setup.building().hasLevels()) {
            state.arrays(level);
        }
    }

    /** Those who have not appeared yet have no track. */
    List<SampledTrack> result() {
        return IntStream.range(0, ids.length)
                .filter(track -> points[track] > 0)
                .mapToObj(this::track)
                .toList();
    }

    private SampledTrack track(int track) {
        List<List<Coordinate>> pieces = new ArrayList<>();
        List<Integer> levels = new ArrayList<>();
        int first = track * capacity;
        for (int p = first; p < first + points[track]; p++) {
            if (p == first
                    || level[p] != level[p - 1]
                    || jumps(x[p] - x[p - 1], setup.period())
                    || jumps(y[p] - y[p - 1], setup.periodY())) {
                pieces.add(new ArrayList<>());
                levels.add(level[p]);
            }
            pieces.getLast().add(setup.origin().user(x[p], y[p]));
        }
        return new SampledTrack(ids[track], pieces, levels);
    }

    private static boolean jumps(double step, double period) {
        return period > 0 && Math.abs(step) > period / 2;
    }
}
