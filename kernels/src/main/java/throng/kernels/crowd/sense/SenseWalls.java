package throng.kernels.crowd.sense;

import throng.kernels.KernelMath;
import throng.kernels.SquareRoot;
import throng.kernels.crowd.AgentKernel;
import throng.kernels.crowd.Constants;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.IntState;
import throng.kernels.crowd.Neighbours;
import throng.kernels.crowd.SiteBuffers;
import throng.kernels.crowd.Sleeping;
import throng.kernels.crowd.State;
import throng.kernels.crowd.StepParameters;
import throng.kernels.crowd.Work;

/**
 * For each person: the walls within reach, each as the line through its nearest point that faces the person. A segment
 * lies wholly behind that line, so whoever stays in front of it cannot touch the segment. Walls are taken nearest
 * first, and those behind a line already taken are passed over, so a finely drawn curve costs one line.
 */
public record SenseWalls(CrowdBuffers b) implements AgentKernel {
    static final float TOLERANCE = 1e-3f;
    private static final int BITS = 30;
    static final float FAR = 1e9f;

    public static void apply(
            int i,
            int[] run,
            float[] constants,
            float[] state,
            int[] tags,
            float[] walls,
            int[] wallIndex,
            float[] work,
            int[] near) {
        int stride = run[StepParameters.STRIDE];
        int cell = tags[IntState.CELL * stride + i];
        int from = wallIndex[cell];
        int to = wallIndex[cell + 1];
        float reach = constants[Constants.WALL_REACH];
        float x = state[State.X * stride + i];
        float y = state[State.Y * stride + i];
        float open = reach;
        int count = 0;
        // Each wall found earns one more round; the round after the last line only measures what is left.
        int rounds = Math.min(1 - Sleeping.isAsleep(i, run, constants, state, tags), to - from);
        // A bit for each of the first segments that is known to be out of reach or hidden.
        int passed = 0;
        for (int round = 0; round < rounds; round++) {
            float nearestSquared = reach * reach;
            int nearest = -1;
            for (int s = from; s < to; s++) {
                int bit = (1 << Math.min(s - from, BITS)) & ((1 << BITS) - 1);
                if ((passed & bit) == 0) {
                    int wall = wallIndex[s];
                    float distanceSquared = distanceSquared(x, y, walls, wall);
                    if (distanceSquared < nearestSquared) {
                        float exposed = exposure(x, y, walls, wall, work, stride, i, count);
                        nearest = exposed > TOLERANCE ? wall : nearest;
                        nearestSquared = exposed > TOLERANCE ? distanceSquared : nearestSquared;
                        passed |= exposed > TOLERANCE ? 0 : bit;
                    } else {
                        passed |= distanceSquared < reach * reach ? 0 : bit;
                    }
                }
            }
            if (Math.min(nearest + 1, Work.MAX_WALLS - count) > 0) {
                store(x, y, walls, nearest, work, stride, count * stride + i);
                count++;
                rounds++;
            } else {
                open = SquareRoot.sqrt(nearestSquared);
            }
        }
        near[Neighbours.WALLS * stride + i] = count;
        work[Work.OPEN_DISTANCE * stride + i] = open;
    }

    /** To the segment, or far for a segment seen from behind: its obstacle has a nearer side. */
    private static float distanceSquared(float x, float y, float[] walls, int wall) {
        float dx = x - walls[wall + SiteBuffers.WALL_X];
        float dy = y - walls[wall + SiteBuffers.WALL_Y];
        float along = dx * walls[wall + SiteBuffers.WALL_ALONG_X] + dy * walls[wall + SiteBuffers.WALL_ALONG_Y];
        float across = dy * walls[wall + SiteBuffers.WALL_ALONG_X] - dx * walls[wall + SiteBuffers.WALL_ALONG_Y];
        float beyond = along - KernelMath.clamp(along, 0f, walls[wall + SiteBuffers.WALL_LENGTH]);
        return across < -TOLERANCE ? FAR : across * across + beyond * beyond;
    }

    /** How far the segment sticks out in front of the line that hides it best. */
    private static float exposure(
            float x, float y, float[] walls, int wall, float[] work, int stride, int i, int count) {
        float ax = walls[wall + SiteBuffers.WALL_X] - x;
        float ay = walls[wall + SiteBuffers.WALL_Y] - y;
        float bx = ax + walls[wall + SiteBuffers.WALL_ALONG_X] * walls[wall + SiteBuffers.WALL_LENGTH];
        float by = ay + walls[wall + SiteBuffers.WALL_ALONG_Y] * walls[wall + SiteBuffers.WALL_LENGTH];
        float least = FAR;
        for (int k = 0; k < count; k++) {
            float nx = work[(Work.WALL_NX + k) * stride + i];
            float ny = work[(Work.WALL_NY + k) * stride + i];
            float front = Math.max(ax * nx + ay * ny, bx * nx + by * ny);
            least = Math.min(least, front + work[(Work.WALL_DISTANCE + k) * stride + i]);
        }
        return least;
    }

    private static void store(float x, float y, float[] walls, int wall, float[] work, int stride, int at) {
        float ux = walls[wall + SiteBuffers.WALL_ALONG_X];
        float uy = walls[wall + SiteBuffers.WALL_ALONG_Y];
        float dx = x - walls[wall + SiteBuffers.WALL_X];
        float dy = y - walls[wall + SiteBuffers.WALL_Y];
        float along = dx * ux + dy * uy;
        // Somebody exactly on the wall counts as just in front of it.
        float across = Math.max(dy * ux - dx * uy, KernelMath.NEGLIGIBLE);
        float beyond = along - KernelMath.clamp(along, 0f, walls[wall + SiteBuffers.WALL_LENGTH]);
        float distance = KernelMath.length(across, beyond);
        work[Work.WALL_NX * stride + at] = (beyond * ux - across * uy) / distance;
        work[Work.WALL_NY * stride + at] = (beyond * uy + across * ux) / distance;
        work[Work.WALL_DISTANCE * stride + at] = distance;
    }

    @Override
    public boolean vectorised() {
        return true;
    }

    @Override
    public Worker fast() {
        return new SenseWallsSimd(b, portable());
    }
}
