package throng.kernels.crowd.motion;

import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static throng.kernels.crowd.Lanes.FLOATS;
import static throng.kernels.crowd.Lanes.WIDTH;
import static throng.kernels.crowd.motion.HalfPlanes.FAR;
import static throng.kernels.crowd.motion.HalfPlanes.PARALLEL;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;

/**
 * The vector twin of {@link HalfPlanes}, with the same scratch layout but a vector for each float. A lane that has
 * fewer constraints than the others fills up with 0 >= -1, which changes nothing.
 */
final class HalfPlanesLanes {
    static final int VELOCITY = HalfPlanes.VELOCITY * WIDTH;
    static final int GIVEN = HalfPlanes.GIVEN * WIDTH;
    static final int NY = HalfPlanes.NY * WIDTH;
    static final int BOUND = HalfPlanes.BOUND * WIDTH;
    static final int SIZE = HalfPlanes.SIZE * WIDTH;
    static final int GOAL = HalfPlanes.SCRATCH * WIDTH;
    static final int LIMIT = GOAL + 2 * WIDTH;

    private static final int TRIAL = HalfPlanes.TRIAL * WIDTH;
    private static final int PROJECTED = HalfPlanes.PROJECTED * WIDTH;

    /** For each lane, the constraint at which the program failed: {@code FAR} if none, -1 if the lane is idle. */
    private static final int FAILED = LIMIT + WIDTH;

    private static final int TRIAL_FAILED = FAILED + WIDTH;
    private static final int DEPTH = TRIAL_FAILED + WIDTH;
    private static final int LOW = DEPTH + WIDTH;
    private static final int HIGH = LOW + WIDTH;
    private static final int VIOLATION = HIGH + WIDTH;

    /** The caller fills in the constraints, the goal and the limit. */
    final float[] s = new float[VIOLATION + WIDTH];

    /** Lanes with a limit of zero are idle, and their result is meaningless. */
    void solve(int hard, int count) {
        start();
        nearest(GIVEN, count, VELOCITY, FAILED);
        if (!anyFailed()) {
            return;
        }
        for (int k = hard; k < count; k++) {
            if (startTrial(k)) {
                System.arraycopy(s, GIVEN, s, PROJECTED, hard * SIZE);
                for (int j = hard; j < k; j++) {
                    project(j, k);
                }
                nearest(PROJECTED, k, TRIAL, TRIAL_FAILED);
                acceptTrial(k);
            }
        }
    }

    private void start() {
        FloatVector.broadcast(FLOATS, -1f)
                .blend(FAR, fromArray(FLOATS, s, LIMIT).compare(GT, 0f))
                .intoArray(s, FAILED);
        FloatVector.zero(FLOATS).intoArray(s, DEPTH);
    }

    /** Idle lanes count as solved from here on. */
    private boolean anyFailed() {
        FloatVector failed = fromArray(FLOATS, s, FAILED);
        FloatVector busy = failed.blend(FAR, failed.lt(0f));
        busy.intoArray(s, FAILED);
        return busy.lt(FAR).anyTrue();
    }

    private void measureViolation(int line, int velocity) {
        fromArray(FLOATS, s, line + BOUND)
                .sub(fromArray(FLOATS, s, line)
                        .mul(fromArray(FLOATS, s, velocity))
                        .add(fromArray(FLOATS, s, line + NY).mul(fromArray(FLOATS, s, velocity + WIDTH))))
                .intoArray(s, VIOLATION);
    }

    private void nearest(int lines, int count, int result, int failed) {
        shrinkGoal(result);
        for (int k = 0; k < count; k++) {
            int line = lines + k * SIZE;
            if (anyViolates(line, result, failed)) {
                startChord(line);
                cutChord(lines, line);
                pickOnChord(line, k, result, failed);
            }
        }
    }

    private void shrinkGoal(int result) {
        FloatVector x = fromArray(FLOATS, s, GOAL);
        FloatVector y = fromArray(FLOATS, s, GOAL + WIDTH);
        FloatVector limit = fromArray(FLOATS, s, LIMIT);
        FloatVector length = x.mul(x).add(y.mul(y)).sqrt();
        FloatVector shrink = limit.div(limit.blend(length, limit.lt(length)));
        x.mul(shrink).intoArray(s, result);
        y.mul(shrink).intoArray(s, result + WIDTH);
    }

    private boolean anyViolates(int line, int result, int failed) {
        measureViolation(line, result);
        return fromArray(FLOATS, s, VIOLATION)
                .compare(GT, 0f)
                .and(fromArray(FLOATS, s, failed).eq(FAR))
                .anyTrue();
    }

    private void startChord(int line) {
        FloatVector limit = fromArray(FLOATS, s, LIMIT);
        FloatVector c = fromArray(FLOATS, s, line + BOUND);
        FloatVector halfChordSquared = limit.mul(limit).sub(c.mul(c));
        VectorMask<Float> outside = halfChordSquared.lt(0f);
        FloatVector high = halfChordSquared.blend(0f, outside).sqrt();
        high.intoArray(s, HIGH);
        high.neg().blend(FAR, outside).intoArray(s, LOW);
    }

    private void cutChord(int lines, int line) {
        FloatVector nx = fromArray(FLOATS, s, line);
        FloatVector ny = fromArray(FLOATS, s, line + NY);
        FloatVector c = fromArray(FLOATS, s, line + BOUND);
        FloatVector low = fromArray(FLOATS, s, LOW);
        FloatVector high = fromArray(FLOATS, s, HIGH);
        for (int other = lines; other < line; other += SIZE) {
            FloatVector ox = fromArray(FLOATS, s, other);
            FloatVector oy = fromArray(FLOATS, s, other + NY);
            FloatVector slope = oy.mul(nx).sub(ox.mul(ny));
            FloatVector need =
                    fromArray(FLOATS, s, other + BOUND).sub(c.mul(ox.mul(nx).add(oy.mul(ny))));
            FloatVector t = need.div(slope);
            low = low.blend(t, slope.compare(GT, PARALLEL).and(low.lt(t)))
                    .blend(FAR, slope.abs().compare(LE, PARALLEL).and(need.compare(GT, PARALLEL)));
            high = high.blend(t, slope.lt(-PARALLEL).and(t.lt(high)));
        }
        low.intoArray(s, LOW);
        high.intoArray(s, HIGH);
    }

    private void pickOnChord(int line, int k, int result, int failed) {
        FloatVector nx = fromArray(FLOATS, s, line);
        FloatVector ny = fromArray(FLOATS, s, line + NY);
        FloatVector c = fromArray(FLOATS, s, line + BOUND);
        FloatVector low = fromArray(FLOATS, s, LOW);
        FloatVector high = fromArray(FLOATS, s, HIGH);
        FloatVector x = fromArray(FLOATS, s, result);
        FloatVector y = fromArray(FLOATS, s, result + WIDTH);
        FloatVector failure = fromArray(FLOATS, s, failed);
        VectorMask<Float> busy = fromArray(FLOATS, s, VIOLATION).compare(GT, 0f).and(failure.eq(FAR));
        VectorMask<Float> found = busy.and(low.compare(LE, high));
        FloatVector t = fromArray(FLOATS, s, GOAL + WIDTH)
                .mul(nx)
                .sub(fromArray(FLOATS, s, GOAL).mul(ny));
        t = t.blend(high, high.lt(t));
        t = t.blend(low, t.lt(low));
        x.blend(c.mul(nx).sub(t.mul(ny)), found).intoArray(s, result);
        y.blend(c.mul(ny).add(t.mul(nx)), found).intoArray(s, result + WIDTH);
        failure.blend((float) k, busy.and(high.lt(low))).intoArray(s, failed);
    }

    /** Wakes the lanes in which constraint k is now the most violated, and says whether there are any. */
    private boolean startTrial(int k) {
        int line = GIVEN + k * SIZE;
        measureViolation(line, VELOCITY);
        VectorMask<Float> busy = fromArray(FLOATS, s, VIOLATION)
                .compare(GT, fromArray(FLOATS, s, DEPTH))
                .and(fromArray(FLOATS, s, FAILED).compare(LE, (float) k));
        FloatVector.broadcast(FLOATS, -1f).blend(FAR, busy).intoArray(s, TRIAL_FAILED);
        fromArray(FLOATS, s, line).mul(FAR).intoArray(s, GOAL);
        fromArray(FLOATS, s, line + NY).mul(FAR).intoArray(s, GOAL + WIDTH);
        return busy.anyTrue();
    }

    private void project(int j, int k) {
        int line = GIVEN + k * SIZE;
        int other = GIVEN + j * SIZE;
        int to = PROJECTED + j * SIZE;
        FloatVector mx = fromArray(FLOATS, s, other).sub(fromArray(FLOATS, s, line));
        FloatVector my = fromArray(FLOATS, s, other + NY).sub(fromArray(FLOATS, s, line + NY));
        FloatVector length = mx.mul(mx).add(my.mul(my)).sqrt();
        FloatVector inverse = FloatVector.broadcast(FLOATS, 1f).div(length).blend(0f, length.compare(LE, PARALLEL));
        mx.mul(inverse).intoArray(s, to);
        my.mul(inverse).intoArray(s, to + NY);
        fromArray(FLOATS, s, other + BOUND)
                .sub(fromArray(FLOATS, s, line + BOUND))
                .mul(inverse)
                .intoArray(s, to + BOUND);
    }

    private void acceptTrial(int k) {
        FloatVector outcome = fromArray(FLOATS, s, TRIAL_FAILED);
        VectorMask<Float> solved = outcome.eq(FAR);
        fromArray(FLOATS, s, VELOCITY)
                .blend(fromArray(FLOATS, s, TRIAL), solved)
                .intoArray(s, VELOCITY);
        fromArray(FLOATS, s, VELOCITY + WIDTH)
                .blend(fromArray(FLOATS, s, TRIAL + WIDTH), solved)
                .intoArray(s, VELOCITY + WIDTH);
        measureViolation(GIVEN + k * SIZE, VELOCITY);
        fromArray(FLOATS, s, DEPTH)
                .blend(fromArray(FLOATS, s, VIOLATION), outcome.compare(GT, -1f))
                .intoArray(s, DEPTH);
    }
}
