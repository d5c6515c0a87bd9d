package throng.kernels.crowd.motion;

import throng.kernels.Real;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.PersonKernel;
import throng.kernels.crowd.Run;
import throng.kernels.crowd.State;
import throng.kernels.crowd.Tag;
import throng.kernels.crowd.Trait;
import throng.kernels.crowd.Tuning;
import throng.kernels.crowd.Work;

/**
 * For each person: where they want to go, and how fast. The calm keep their heading or their place, and their personal
 * space. People in panic flee at the speed of equation 7, and give their personal space up.
 */
public record Steer(CrowdBuffers b) implements PersonKernel {
    public static void apply(
            int i,
            int[] run,
            float[] tuning,
            float[] state,
            int[] tags,
            float[] traits,
            float[] triggers,
            int[] near,
            float[] work,
            float[] next) {
        int stride = run[Run.STRIDE];
        int me = tags[Tag.ID * stride + i] * Trait.SIZE;
        float panic = next[State.PANIC * stride + i];
        float headingX = traits[me + Trait.HEADING_X];
        float headingY = traits[me + Trait.HEADING_Y];
        float speed = 0f;
        if (panic > 0f) {
            Flight.faceThreat(i, run, tuning, state, triggers, -1f, next);
            Flight.turnToRoom(i, stride, tuning, state, near, work, next);
            speed = panic * tuning[Tuning.MAX_SPEED];
        } else if (Math.min(Math.abs(headingX) + Math.abs(headingY), run[Run.STEP] + 1 - tags[Tag.UNTIL * stride + i])
                > 0f) {
            next[State.FACING_X * stride + i] = headingX;
            next[State.FACING_Y * stride + i] = headingY;
            speed = traits[me + Trait.SPEED];
        } else {
            Flight.faceThreat(i, run, tuning, state, triggers, 1f, next);
        }
        work[Work.WISH_X * stride + i] = next[State.FACING_X * stride + i] * speed;
        work[Work.WISH_Y * stride + i] = next[State.FACING_Y * stride + i] * speed;
        work[Work.SPEED_LIMIT * stride + i] = Real.flush(Math.max(speed, tuning[Tuning.LEAST_LIMIT]));
        work[Work.WALL_RADIUS * stride + i] = state[State.RADIUS * stride + i];
        work[Work.MARGIN * stride + i] = panic > 0f ? 0f : tuning[Tuning.PERSONAL_SPACE];
    }

    @Override
    public Worker portable() {
        float[] triggers = b.site().triggers();
        return (from, to) -> {
            for (int i = from; i < to; i++) {
                apply(i, b.run(), b.tuning(), b.state(), b.tags(), b.traits(), triggers, b.near(), b.work(), b.next());
            }
        };
    }

    @Override
    public boolean vectorised() {
        return true;
    }

    @Override
    public Worker fast() {
        return new SteerLanes(b, portable());
    }
}
