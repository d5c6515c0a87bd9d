package throng.kernels.crowd.sense;

import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static throng.kernels.crowd.Simd.FLOATS;
import static throng.kernels.crowd.Simd.INTS;
import static throng.kernels.crowd.Simd.WIDTH;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import throng.kernels.Kernel;
import throng.kernels.KernelMath;
import throng.kernels.crowd.Constants;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.IntState;
import throng.kernels.crowd.Neighbours;
import throng.kernels.crowd.SiteBuffers;
import throng.kernels.crowd.SleepAwareSimdWorker;
import throng.kernels.crowd.State;
import throng.kernels.crowd.StepParameters;
import throng.kernels.crowd.Work;

/**
 * The vector twin of {@link SenseWalls}. Every lane looks at the segments of all the batch's cells; those of another
 * cell than its own are out of its reach, as long as all are on one level.
 */
final class SenseWallsSimd extends SleepAwareSimdWorker {
    /** A batch with more segments than this is done person by person. */
    private static final int MOST_SEGMENTS = 128;

    /** The nearest segment of each lane: its record, as in {@link SiteBuffers}, and its squared distance. */
    private static final int NEAREST_SQUARED = SiteBuffers.WALL_SIZE * WIDTH;

    private final float[] walls;
    private final int[] wallIndex;
    private final int[] segments = new int[MOST_SEGMENTS];

    /** For each segment, its squared distance from each lane; far once it is hidden. */
    private final float[] squares = new float[MOST_SEGMENTS * WIDTH];

    private final float[] s = new float[NEAREST_SQUARED + WIDTH];
    private final int[] nearest = new int[WIDTH];
    /** For each wall, the last batch that has listed it. */
    private final int[] listedIn;

    private int batches;
    private int count;

    SenseWallsSimd(CrowdBuffers b, Kernel.Worker portable) {
        super(b, portable);
        walls = b.site().walls();
        wallIndex = b.site().wallIndex();
        listedIn = new int[walls.length / SiteBuffers.WALL_SIZE];
    }

    @Override
    protected void batch(int i) {
        if (!isOnOneLevel(i) || !collect(i)) {
            portable.run(i, i + WIDTH);
            return;
        }
        int listed = count;
        count = 0;
        for (int n = 0; n < listed; n++) {
            segments[count] = segments[n];
            count += measure(i, count) ? 1 : 0;
        }
        IntVector.zero(INTS).intoArray(near, Neighbours.WALLS * stride + i);
        for (int k = 0; findNearest() && k < Work.MAX_WALLS; k++) {
            fetchNearest();
            store(i, k);
            hide(i, k);
        }
        fromArray(FLOATS, s, NEAREST_SQUARED).sqrt().intoArray(work, Work.OPEN_DISTANCE * stride + i);
    }

    @Override
    protected void sleep() {
        sleepers.clear(near, Neighbours.WALLS);
        sleepers.set(work, Work.OPEN_DISTANCE, constants[Constants.WALL_REACH]);
    }

    private boolean isOnOneLevel(int i) {
        return run[StepParameters.LEVELS] == 0
                || IntVector.fromArray(INTS, tags, IntState.LEVEL * stride + i)
                        .eq(IntState.level(i, run, tags))
                        .allTrue();
    }

    /** Lists each segment of the batch's cells once. False if there are too many. */
    private boolean collect(int i) {
        if (++batches == 0) {
            Arrays.fill(listedIn, 0);
            batches = 1;
        }
        int listed = 0;
        int cells = IntState.CELL * stride + i;
        int lanes = wallIndex[tags[cells]] == wallIndex[tags[cells + WIDTH - 1] + 1] ? 0 : WIDTH;
        for (int lane = 0, done = IntState.NO_CELL; lane < lanes; done = tags[cells + lane++]) {
            int cell = tags[cells + lane];
            int end = cell == done ? 0 : wallIndex[cell + 1];
            if (listed + end - wallIndex[cell] > MOST_SEGMENTS) {
                return false;
            }
            for (int entry = wallIndex[cell]; entry < end; entry++) {
                int wall = wallIndex[entry] / SiteBuffers.WALL_SIZE;
                segments[listed] = wallIndex[entry];
                listed += listedIn[wall] == batches ? 0 : 1;
                listedIn[wall] = batches;
            }
        }
        count = listed;
        return true;
    }

    /** Says whether the segment is within reach of any lane. */
    private boolean measure(int i, int n) {
        int wall = segments[n];
        float ux = walls[wall + SiteBuffers.WALL_ALONG_X];
        float uy = walls[wall + SiteBuffers.WALL_ALONG_Y];
        FloatVector dx = fromArray(FLOATS, state, State.X * stride + i).sub(walls[wall + SiteBuffers.WALL_X]);
        FloatVector dy = fromArray(FLOATS, state, State.Y * stride + i).sub(walls[wall + SiteBuffers.WALL_Y]);
        FloatVector along = dx.mul(ux).add(dy.mul(uy));
        FloatVector across = dy.mul(ux).sub(dx.mul(uy));
        FloatVector beyond =
                along.sub(along.min(walls[wall + SiteBuffers.WALL_LENGTH]).max(0f));
        FloatVector squared =
                across.mul(across).add(beyond.mul(beyond)).blend(SenseWalls.FAR, across.lt(-SenseWalls.TOLERANCE));
        squared.intoArray(squares, n * WIDTH);
        return squared.lt(constants[Constants.WALL_REACH] * constants[Constants.WALL_REACH])
                .anyTrue();
    }

    /** Says whether any lane has a segment left within reach. */
    private boolean findNearest() {
        FloatVector least =
                FloatVector.broadcast(FLOATS, constants[Constants.WALL_REACH] * constants[Constants.WALL_REACH]);
        IntVector wall = IntVector.broadcast(INTS, -1);
        for (int n = 0; n < count; n++) {
            FloatVector squared = fromArray(FLOATS, squares, n * WIDTH);
            // Of two that are equally near, the first in the table wins, as it does in a cell's list.
            VectorMask<Float> nearer = squared.lt(least)
                    .or(squared.eq(least).and(wall.compare(GT, segments[n]).cast(FLOATS)));
            least = least.blend(squared, nearer);
            wall = wall.blend(segments[n], nearer.cast(INTS));
        }
        least.intoArray(s, NEAREST_SQUARED);
        wall.intoArray(nearest, 0);
        return wall.compare(GE, 0).anyTrue();
    }

    private void fetchNearest() {
        for (int lane = 0; lane < WIDTH; lane++) {
            int wall = Math.max(0, nearest[lane]);
            for (int entry = 0; entry < SiteBuffers.WALL_SIZE; entry++) {
                s[entry * WIDTH + lane] = walls[wall + entry];
            }
        }
    }

    /** A lane that has found nothing stores a line too, but does not count it, and has no segment left to hide. */
    private void store(int i, int k) {
        FloatVector ux = fromArray(FLOATS, s, SiteBuffers.WALL_ALONG_X * WIDTH);
        FloatVector uy = fromArray(FLOATS, s, SiteBuffers.WALL_ALONG_Y * WIDTH);
        FloatVector dx =
                fromArray(FLOATS, state, State.X * stride + i).sub(fromArray(FLOATS, s, SiteBuffers.WALL_X * WIDTH));
        FloatVector dy =
                fromArray(FLOATS, state, State.Y * stride + i).sub(fromArray(FLOATS, s, SiteBuffers.WALL_Y * WIDTH));
        FloatVector along = dx.mul(ux).add(dy.mul(uy));
        FloatVector across = dy.mul(ux).sub(dx.mul(uy)).max(KernelMath.NEGLIGIBLE);
        FloatVector beyond = along.sub(
                along.min(fromArray(FLOATS, s, SiteBuffers.WALL_LENGTH * WIDTH)).max(0f));
        FloatVector distance = across.mul(across).add(beyond.mul(beyond)).sqrt();
        beyond.mul(ux).sub(across.mul(uy)).div(distance).intoArray(work, (Work.WALL_NX + k) * stride + i);
        beyond.mul(uy).add(across.mul(ux)).div(distance).intoArray(work, (Work.WALL_NY + k) * stride + i);
        distance.intoArray(work, (Work.WALL_DISTANCE + k) * stride + i);
        IntVector.fromArray(INTS, near, Neighbours.WALLS * stride + i)
                .blend(k + 1, IntVector.fromArray(INTS, nearest, 0).compare(GE, 0))
                .intoArray(near, Neighbours.WALLS * stride + i);
    }

    /** Hides the segments behind line k, and drops those that no lane sees any more. */
    private void hide(int i, int k) {
        FloatVector x = fromArray(FLOATS, state, State.X * stride + i);
        FloatVector y = fromArray(FLOATS, state, State.Y * stride + i);
        FloatVector nx = fromArray(FLOATS, work, (Work.WALL_NX + k) * stride + i);
        FloatVector ny = fromArray(FLOATS, work, (Work.WALL_NY + k) * stride + i);
        FloatVector distance = fromArray(FLOATS, work, (Work.WALL_DISTANCE + k) * stride + i);
        float reachSquared = constants[Constants.WALL_REACH] * constants[Constants.WALL_REACH];
        int kept = 0;
        for (int n = 0; n < count; n++) {
            int wall = segments[n];
            float length = walls[wall + SiteBuffers.WALL_LENGTH];
            FloatVector ax = FloatVector.broadcast(FLOATS, walls[wall + SiteBuffers.WALL_X])
                    .sub(x);
            FloatVector ay = FloatVector.broadcast(FLOATS, walls[wall + SiteBuffers.WALL_Y])
                    .sub(y);
            FloatVector bx = ax.add(walls[wall + SiteBuffers.WALL_ALONG_X] * length);
            FloatVector by = ay.add(walls[wall + SiteBuffers.WALL_ALONG_Y] * length);
            VectorMask<Float> hidden = ax.mul(nx)
                    .add(ay.mul(ny))
                    .add(distance)
                    .compare(LE, SenseWalls.TOLERANCE)
                    .and(bx.mul(nx).add(by.mul(ny)).add(distance).compare(LE, SenseWalls.TOLERANCE));
            FloatVector squared = fromArray(FLOATS, squares, n * WIDTH).blend(SenseWalls.FAR, hidden);
            squared.intoArray(squares, kept * WIDTH);
            segments[kept] = wall;
            kept += squared.lt(reachSquared).anyTrue() ? 1 : 0;
        }
        count = kept;
    }
}
