package throng.kernels.crowd;

/**
 * Cheap steps for those who wait. Where steps are long, somebody who hardly moves looks round only in every few steps.
 * In the others they sleep, as a resting body does in a physics engine: they sense nobody and no wall, and keep their
 * velocity. All wake in the same steps, so that the lanes of a vector, or a GPU's warp, can skip the work together.
 */
public final class Sleeping {
    /** Everybody is awake in one of so many steps. */
    static final int PERIOD = 4;
    /** In metres a second, and a little over the shuffle in a queue. At 15 steps a second, that is 2 cm in one sleep. */
    static final float SLOWEST_AWAKE = 0.1f;

    private Sleeping() {}

    /** 1 in the steps in which somebody may sleep. Emotion, contact and the choice of exits all need the neighbours. */
    public static int isPossible(int[] run) {
        int needed = run[StepParameters.EMOTIONAL] + run[StepParameters.SUBSTEPS] + run[StepParameters.EXIT_CHOICES];
        return run[StepParameters.LONG_STEPS] * Math.min(Math.max(0, 1 - needed), run[StepParameters.STEP] % PERIOD);
    }

    /** 1 for somebody who waits, in a step in which sleep is possible. */
    public static int isAsleep(int i, int[] run, float[] constants, float[] state, int[] tags) {
        return isPossible(run) * isWaiting(i, run, constants, state, tags);
    }

    /** 1 for somebody slow and patient, who has a link and whose bearing has a range. So nobody sleeps just before a door. */
    public static int isWaiting(int i, int[] run, float[] constants, float[] state, int[] tags) {
        int stride = run[StepParameters.STRIDE];
        // Without long steps the columns may not exist, and the first is read in their place.
        int used = run[StepParameters.LONG_STEPS];
        float vx = state[State.VX * stride + i];
        float vy = state[State.VY * stride + i];
        float still = Math.min(
                SLOWEST_AWAKE * SLOWEST_AWAKE - (vx * vx + vy * vy),
                Math.abs(state[used * State.BEARING_RANGE * stride + i]));
        float patient = constants[Constants.DT] - state[State.IMPATIENCE * stride + i];
        return used * (Math.min(Math.min(still, patient), tags[used * IntState.LINK * stride + i]) > 0f ? 1 : 0);
    }
}
