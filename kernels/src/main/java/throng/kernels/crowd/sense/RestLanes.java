package throng.kernels.crowd.sense;

import static jdk.incubator.vector.FloatVector.fromArray;
import static throng.kernels.crowd.Lanes.FLOATS;
import static throng.kernels.crowd.Lanes.WIDTH;

import jdk.incubator.vector.FloatVector;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.Plan;
import throng.kernels.crowd.Run;
import throng.kernels.crowd.Site;
import throng.kernels.crowd.State;
import throng.kernels.crowd.Tag;
import throng.kernels.crowd.Trait;
import throng.kernels.crowd.Tuning;

/**
 * Finds people whose step comes out the same whoever their neighbours are, so that these need not be looked for. Such
 * a person stands, has not been shoved, and feels nothing, and neither does anybody in sight.
 */
final class RestLanes {
    private final CrowdBuffers b;
    private final int[] run;
    private final int stride;

    RestLanes(CrowdBuffers b) {
        this.b = b;
        run = b.run();
        stride = b.stride();
    }

    /** Whether anybody can rest in this step. */
    boolean isPossible() {
        float[] tuning = b.tuning();
        boolean crowdingFrightens = tuning[Tuning.OMEGA] != 0f && tuning[Tuning.INTRUSION_GATE_SQUARED] <= 0f;
        return tuning[Tuning.LEAST_LIMIT] <= 0f
                && run[Run.DOSE_STEPS] == 0
                && !crowdingFrightens
                && !Site.anyGoesOff(run, b.site().triggers());
    }

    /** Whether all in these places have nowhere to go, or have not started yet. */
    boolean stand(int from, int to) {
        boolean walking = Tag.anybodyWalks(run);
        for (int i = from; i < to; i++) {
            if (!(walking ? waitsToStart(i) : hasNoHeading(i))) {
                return false;
            }
        }
        return true;
    }

    private boolean waitsToStart(int i) {
        int[] tags = b.tags();
        return run[Run.STEP] < tags[Tag.UNTIL * stride + i]
                && tags[Tag.LEG * stride + i]
                        == b.routes().plans()[Plan.person(tags[Tag.ID * stride + i], run) + Plan.FIRST_LEG];
    }

    private boolean hasNoHeading(int i) {
        int me = b.tags()[Tag.ID * stride + i] * Trait.SIZE;
        return b.traits()[me + Trait.HEADING_X] == 0f && b.traits()[me + Trait.HEADING_Y] == 0f;
    }

    /** Whether nobody in these places, or up to a vector further on, feels, pushes or has been shoved. */
    boolean areCalm(int from, int to) {
        if (run[Run.STATE_COLUMNS] == State.BODY_COLUMNS) {
            return true;
        }
        float[] state = b.state();
        FloatVector stir = FloatVector.zero(FLOATS);
        for (int i = from; i < to; i += WIDTH) {
            stir = stir.add(fromArray(FLOATS, state, State.VALENCE * stride + i).abs())
                    .add(fromArray(FLOATS, state, State.AROUSAL * stride + i).abs())
                    .add(fromArray(FLOATS, state, State.PANIC * stride + i))
                    .add(fromArray(FLOATS, state, State.PUSH * stride + i))
                    .add(fromArray(FLOATS, state, State.SHOVE_X * stride + i).abs())
                    .add(fromArray(FLOATS, state, State.SHOVE_Y * stride + i).abs());
        }
        return stir.eq(0f).allTrue();
    }
}
