package throng.kernels.crowd.motion;

import throng.kernels.Kernel;
import throng.kernels.KernelMath;
import throng.kernels.crowd.AgentKernel;
import throng.kernels.crowd.AgentTraits;
import throng.kernels.crowd.Constants;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.IntState;
import throng.kernels.crowd.Neighbours;
import throng.kernels.crowd.State;
import throng.kernels.crowd.StepParameters;
import throng.kernels.crowd.Work;
import throng.kernels.crowd.route.BodyWidth;

/**
 * For each person who is going somewhere: how fast they want to go, how closely they will follow, and how far they have
 * turned their shoulders to squeeze past somebody. Panic raises the speed and takes the time gap away.
 */
public record DesiredSpeed(CrowdBuffers b) implements AgentKernel {

    /** A body yields up to this many of its radii. */
    static final float MOST_SQUEEZE = 1.8f;

    /** In metres a second: a rise in speed that is only the give and take of steady walking. */
    static final float UNSTEADY = 0.1f;

    static final float LEAST_TIME_GAP = 0.01f;

    public static void apply(
            int i,
            int[] run,
            float[] constants,
            float[] state,
            int[] tags,
            float[] traits,
            int[] plans,
            int[] history,
            int[] near,
            float[] work,
            float[] next) {
        int stride = run[StepParameters.STRIDE];
        next[State.RECENT_SPEED * stride + i] = 0f;
        if (near[Neighbours.TARGET * stride + i] != Neighbours.STANDING) {
            int id = tags[IntState.ID * stride + i];
            float panic = next[State.PANIC * stride + i];
            float free =
                    Math.max(traits[id * AgentTraits.SIZE + AgentTraits.SPEED], panic * constants[Constants.MAX_SPEED]);
            float radius = state[State.RADIUS * stride + i];

            // Coming out of a queue, people follow more closely for a while. So a door passes more than a corridor.
            float recent = state[State.RECENT_SPEED * stride + i];
            float made = Walk.progress(i, stride, state, work);
            float hurry = 1f + constants[Constants.HURRY] * Math.max(0f, made - recent - UNSTEADY);
            next[State.RECENT_SPEED * stride + i] =
                    KernelMath.flush(recent + (made - recent) * constants[Constants.MEMORY_SHARE]);
            work[Work.PER_GAP * stride + i] =
                    Math.min(hurry * work[Work.CLOSING_UP * stride + i], constants[Constants.MOST_CLOSING])
                            / Math.max(constants[Constants.TIME_GAP] * (1f - panic), LEAST_TIME_GAP);

            float overdue = state[State.IMPATIENCE * stride + i] - constants[Constants.PATIENCE];
            work[Work.MARGIN * stride + i] = -Math.min(
                    Math.max(0f, overdue * constants[Constants.SQUEEZE]) + work[Work.YIELDING * stride + i] * radius,
                    MOST_SQUEEZE * radius);
            work[Work.WANTED * stride + i] =
                    free * GroupCohesion.keepTogether(i, id, run, state, tags, traits, plans, history, near, work);
            work[Work.SPEED_LIMIT * stride + i] = Math.max(KernelMath.flush(free), constants[Constants.LEAST_LIMIT]);
            work[Work.WALL_RADIUS * stride + i] = BodyWidth.wallRadius(radius);
        }
    }

    /** This phase and {@link Walk} read the routes of others. */
    @Override
    public boolean canFuseWith(Kernel before) {
        return false;
    }

    @Override
    public boolean vectorised() {
        return true;
    }

    @Override
    public Worker fast() {
        return new DesiredSpeedSimd(b, portable());
    }
}
