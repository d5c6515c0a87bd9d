package throng.kernels.crowd.emotion;

import throng.kernels.Real;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.PersonKernel;
import throng.kernels.crowd.Run;
import throng.kernels.crowd.Site;
import throng.kernels.crowd.State;
import throng.kernels.crowd.Tag;
import throng.kernels.crowd.Trait;
import throng.kernels.crowd.Tuning;
import throng.kernels.crowd.Work;

/** For each person: the new valence and arousal, from regulation, contagion and stimuli, and the panic they make. */
public record Feel(CrowdBuffers b) implements PersonKernel {
    public static void apply(
            int i,
            int[] run,
            float[] tuning,
            float[] state,
            int[] tags,
            float[] traits,
            float[] triggers,
            float[] work,
            float[] next) {
        int stride = run[Run.STRIDE];
        int me = tags[Tag.ID * stride + i] * Trait.SIZE;
        float rate = tuning[Tuning.RATE];
        float valence = state[State.VALENCE * stride + i];
        float arousal = state[State.AROUSAL * stride + i];

        // Regulation, equations 4 and 5.
        float strengthSquared = valence * valence + arousal * arousal;
        float age = strengthSquared > tuning[Tuning.NEUTRAL_SQUARED]
                ? state[State.EMOTION_AGE * stride + i] + tuning[Tuning.DT]
                : 0f;
        if (strengthSquared > 0f) {
            float kept = Math.max(0f, 1f - rate * Real.tanhStep(age - traits[me + Trait.REGULATION_TIME]));
            valence *= kept;
            arousal *= kept;
        }

        // Intrusion and pushes, equations 8 and 10.
        float stimulus = fright(i, run, state, triggers)
                + rate
                        * (tuning[Tuning.OMEGA] * work[Work.INTRUSION * stride + i]
                                + tuning[Tuning.THETA] * work[Work.PUSHED * stride + i]);
        float channel = Math.min(1f, rate * work[Work.CHANNEL * stride + i] * traits[me + Trait.SUSCEPTIBILITY]);
        float beta = tuning[Tuning.BETA];
        valence += channel * influence(work[Work.GROUP_VALENCE * stride + i], valence, beta) - stimulus;
        arousal += channel * influence(work[Work.GROUP_AROUSAL * stride + i], arousal, beta) + stimulus;
        valence = Real.flush(Real.clamp(valence, -1f, 1f));
        arousal = Real.flush(Real.clamp(arousal, -1f, 1f));

        next[State.EMOTION_AGE * stride + i] = age;
        express(i, stride, tuning, valence, arousal, traits[me + Trait.EXPRESSIVITY], next);
    }

    /** Writes an emotion, with the panic (equation 7) and the attention that follow from it. */
    public static void express(
            int i, int stride, float[] tuning, float valence, float arousal, float expressivity, float[] next) {
        float fromTerrorSquared = (valence + 1f) * (valence + 1f) + (arousal - 1f) * (arousal - 1f);
        next[State.VALENCE * stride + i] = valence;
        next[State.AROUSAL * stride + i] = arousal;
        next[State.PANIC * stride + i] = Math.max(0f, 1f - fromTerrorSquared / tuning[Tuning.PANIC_RADIUS_SQUARED]);
        next[State.SIGNAL * stride + i] =
                Real.length(Math.abs(valence) * expressivity + 0.5f, Math.abs(arousal) * expressivity + 0.5f);
    }

    /** The pull of the group's emotion on one's own. A beta of 0.5 absorbs, more amplifies, less dampens. */
    static float influence(float group, float own, float beta) {
        float pull = beta * group - (1f - beta) * own;
        if (group * own >= 0f) {
            float g = Math.abs(group);
            float q = Math.abs(own);
            float size = beta * (g + q - g * q) + (1f - beta) * g * q;
            pull = (group + own < 0f ? -size : size) - own;
        }
        return pull;
    }

    /** The summed intensity of the triggers that go off in this step within their radius of the person. */
    static float fright(int i, int[] run, float[] state, float[] triggers) {
        int stride = run[Run.STRIDE];
        float sum = 0f;
        int end = run[Run.TRIGGERS] * Site.TRIGGER_SIZE;
        for (int t = 0; t < end; t += Site.TRIGGER_SIZE) {
            if ((int) triggers[t + Site.TRIGGER_STEP] == run[Run.STEP]) {
                float distance = Real.length(
                        triggers[t + Site.TRIGGER_X] - state[State.X * stride + i],
                        triggers[t + Site.TRIGGER_Y] - state[State.Y * stride + i]);
                float intensity = triggers[t + Site.TRIGGER_INTENSITY];
                sum += distance > triggers[t + Site.TRIGGER_RADIUS] ? 0f : intensity;
            }
        }
        return sum;
    }

    @Override
    public Worker portable() {
        float[] triggers = b.site().triggers();
        return (from, to) -> {
            for (int i = from; i < to; i++) {
                apply(i, b.run(), b.tuning(), b.state(), b.tags(), b.traits(), triggers, b.work(), b.next());
            }
        };
    }

    @Override
    public boolean vectorised() {
        return true;
    }

    @Override
    public Worker fast() {
        return new FeelLanes(b, portable());
    }
}
