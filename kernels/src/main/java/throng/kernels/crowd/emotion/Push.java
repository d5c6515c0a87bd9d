package throng.kernels.crowd.emotion;

import throng.kernels.Real;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.Near;
import throng.kernels.crowd.PersonKernel;
import throng.kernels.crowd.Run;
import throng.kernels.crowd.State;
import throng.kernels.crowd.Tag;
import throng.kernels.crowd.Trait;
import throng.kernels.crowd.Tuning;
import throng.kernels.crowd.Work;

/**
 * For each person: the pushes that they take (equation 9) and give. Somebody in panic who makes too little of the
 * speed they wished for pushes everybody in front of them within arm's reach.
 */
public record Push(CrowdBuffers b) implements PersonKernel {
    public static void apply(
            int i,
            int[] run,
            float[] tuning,
            float[] state,
            int[] tags,
            float[] traits,
            int[] near,
            float[] work,
            float[] next) {
        int stride = run[Run.STRIDE];
        int count = near[Near.COUNT * stride + i];
        float forceX = 0f;
        float forceY = 0f;
        float force = 0f;
        for (int k = 0; k < count; k++) {
            int j = near[k * stride + i];
            float push = state[State.PUSH * stride + j];
            if (push > 0f) {
                float dx = state[State.X * stride + i] - state[State.X * stride + j];
                float dy = state[State.Y * stride + i] - state[State.Y * stride + j];
                float distance = Real.length(dx, dy);
                float facingX = state[State.FACING_X * stride + j];
                float facingY = state[State.FACING_Y * stride + j];
                float inFront = dx * facingX + dy * facingY - distance * tuning[Tuning.PUSH_COS];
                float landed = Math.min(tuning[Tuning.PUSH_REACH] - distance, inFront) > 0f ? push : 0f;
                forceX += landed * facingX;
                forceY += landed * facingY;
                force += landed;
            }
        }
        float inverseMass = traits[tags[Tag.ID * stride + i] * Trait.SIZE + Trait.INVERSE_MASS];
        float impulse = inverseMass * tuning[Tuning.DT];
        float shoveX = Real.flush(state[State.SHOVE_X * stride + i] * tuning[Tuning.SHOVE_KEPT] + forceX * impulse);
        float shoveY = Real.flush(state[State.SHOVE_Y * stride + i] * tuning[Tuning.SHOVE_KEPT] + forceY * impulse);
        float share = 0f;
        if (Math.abs(shoveX) + Math.abs(shoveY) > 0f) {
            share = room(i, stride, tuning, state, near, shoveX, shoveY);
        }
        next[State.SHOVE_X * stride + i] = shoveX * share;
        next[State.SHOVE_Y * stride + i] = shoveY * share;
        work[Work.PUSHED * stride + i] = force * inverseMass;

        float panic = state[State.PANIC * stride + i];
        float enough = tuning[Tuning.PUSH_HINDERED] * panic * tuning[Tuning.MAX_SPEED];
        float vx = state[State.VX * stride + i];
        float vy = state[State.VY * stride + i];
        next[State.PUSH * stride + i] = vx * vx + vy * vy < enough * enough ? panic * tuning[Tuning.PUSH_FORCE] : 0f;
    }

    /** The share of a shove that there is room for: half of each gap, since the neighbour may be shoved too. */
    private static float room(
            int i, int stride, float[] tuning, float[] state, int[] near, float shoveX, float shoveY) {
        float share = Math.min(1f, tuning[Tuning.MAX_SPEED] / Real.length(shoveX, shoveY));
        int count = near[Near.COUNT * stride + i];
        for (int k = 0; k < count; k++) {
            int j = near[k * stride + i];
            float dx = state[State.X * stride + j] - state[State.X * stride + i];
            float dy = state[State.Y * stride + j] - state[State.Y * stride + i];
            float distance = Real.length(dx, dy);
            float gap = Math.max(0f, distance - state[State.RADIUS * stride + i] - state[State.RADIUS * stride + j]);
            // Both sides are scaled by the distance.
            float closing = (shoveX * dx + shoveY * dy) * tuning[Tuning.DT];
            float allowed = 0.5f * gap * distance;
            if (closing > allowed) {
                share = Math.min(share, allowed / closing);
            }
        }
        return share;
    }

    @Override
    public Worker portable() {
        return (from, to) -> {
            for (int i = from; i < to; i++) {
                apply(i, b.run(), b.tuning(), b.state(), b.tags(), b.traits(), b.near(), b.work(), b.next());
            }
        };
    }

    @Override
    public boolean vectorised() {
        return true;
    }

    @Override
    public Worker fast() {
        return new PushLanes(b, portable());
    }
}
