package throng.kernels.crowd.motion;

import throng.kernels.KernelMath;
import throng.kernels.Scratch;
import throng.kernels.SquareRoot;
import throng.kernels.crowd.AgentKernel;
import throng.kernels.crowd.Constants;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.Neighbours;
import throng.kernels.crowd.Sleeping;
import throng.kernels.crowd.State;
import throng.kernels.crowd.StepParameters;
import throng.kernels.crowd.Work;

/**
 * For each person: the velocity nearest their wish that meets no wall and no neighbour within the time horizon, by
 * optimal reciprocal collision avoidance (ORCA).
 */
public record Avoid(CrowdBuffers b) implements AgentKernel {
    public static void apply(
            int i,
            int[] run,
            float[] constants,
            float[] state,
            int[] tags,
            float[] work,
            int[] near,
            float[] next,
            @Scratch("HalfPlanes.SCRATCH") float[] scratch) {
        int stride = run[StepParameters.STRIDE];
        float limit = work[Work.SPEED_LIMIT * stride + i];
        scratch[HalfPlanes.VELOCITY] = 0f;
        scratch[HalfPlanes.VELOCITY + 1] = 0f;
        int asleep = Sleeping.isAsleep(i, run, constants, state, tags);
        if (Math.min(limit, 1 - asleep) > 0f) {
            int walls = near[Neighbours.WALLS * stride + i];
            for (int k = 0; k < walls; k++) {
                // A wall does not give way, so its half-plane is taken around standing still, which is always safe.
                float gap = work[(Work.WALL_DISTANCE + k) * stride + i] - work[Work.WALL_RADIUS * stride + i];
                HalfPlanes.set(
                        scratch,
                        k,
                        work[(Work.WALL_NX + k) * stride + i],
                        work[(Work.WALL_NY + k) * stride + i],
                        Math.max(gap, 0f) * -constants[Constants.INVERSE_WALL_HORIZON]);
            }
            int people = near[Neighbours.COUNT * stride + i];
            for (int k = 0; k < people; k++) {
                avoidPerson(i, near[k * stride + i], stride, constants, state, work, scratch, walls + k);
            }
            HalfPlanes.solve(
                    scratch,
                    walls,
                    walls + people,
                    limit,
                    work[Work.WISH_X * stride + i],
                    work[Work.WISH_Y * stride + i]);
        }
        next[State.VX * stride + i] = KernelMath.flush(scratch[HalfPlanes.VELOCITY]);
        next[State.VY * stride + i] = KernelMath.flush(scratch[HalfPlanes.VELOCITY + 1]);
        if (asleep > 0) {
            next[State.VX * stride + i] = state[State.VX * stride + i];
            next[State.VY * stride + i] = state[State.VY * stride + i];
        }
    }

    /** The half-plane in which person i does their half of avoiding j. */
    private static void avoidPerson(
            int i, int j, int stride, float[] constants, float[] state, float[] work, float[] scratch, int k) {
        float vx = state[State.VX * stride + i];
        float vy = state[State.VY * stride + i];
        float px =
                KernelMath.wrap(state[State.X * stride + j] - state[State.X * stride + i], constants[Constants.PERIOD]);
        float py = state[State.Y * stride + j] - state[State.Y * stride + i];
        float relativeX = vx - state[State.VX * stride + j];
        float relativeY = vy - state[State.VY * stride + j];
        float reach =
                state[State.RADIUS * stride + i] + work[Work.MARGIN * stride + i] + state[State.RADIUS * stride + j];
        float distanceSquared = px * px + py * py;
        float legSquared = distanceSquared - reach * reach;

        // People who are too close already have one step to part. w leads from the centre of the disc that cuts off
        // the cone of colliding velocities to the relative velocity.
        float inverseTime = legSquared > 0f ? constants[Constants.INVERSE_HORIZON] : constants[Constants.INVERSE_DT];
        float wx = relativeX - px * inverseTime;
        float wy = relativeY - py * inverseTime;
        float wSquared = wx * wx + wy * wy;
        if (wSquared < KernelMath.NEGLIGIBLE) {
            // No direction stands out, as for two people at one point: they take opposite ones.
            wx = i < j ? -0x1p-9f : 0x1p-9f;
            wy = 0f;
            wSquared = 0x1p-18f;
        }
        float toward = wx * px + wy * py;
        float nx;
        float ny;
        float change;
        if (Math.min(legSquared, Math.max(toward, reach * reach * wSquared - toward * toward)) > 0f) {
            // The nearest way out of the cone is through one of its legs.
            float leg = SquareRoot.sqrt(legSquared);
            float side = px * wy - py * wx > 0f ? leg : -leg;
            float inverse = 1f / distanceSquared;
            nx = -(px * reach + py * side) * inverse;
            ny = (px * side - py * reach) * inverse;
            change = -(relativeX * nx + relativeY * ny);
        } else {
            // It is through the disc.
            float length = SquareRoot.sqrt(wSquared);
            float inverse = 1f / length;
            nx = wx * inverse;
            ny = wy * inverse;
            change = reach * inverseTime - length;
        }
        HalfPlanes.set(scratch, k, nx, ny, vx * nx + vy * ny + 0.5f * change);
    }

    @Override
    public int grain() {
        return 128;
    }

    @Override
    public boolean vectorised() {
        return true;
    }

    @Override
    public Worker fast() {
        return new AvoidSimd(b, portable());
    }
}
