package throng.kernels.crowd.emotion;

import throng.kernels.Chance;
import throng.kernels.Real;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.Near;
import throng.kernels.crowd.PersonKernel;
import throng.kernels.crowd.Run;
import throng.kernels.crowd.State;
import throng.kernels.crowd.Tag;
import throng.kernels.crowd.Trait;
import throng.kernels.crowd.Tuning;

/**
 * For each person: fear under Durupinar's contagion, which stands in for {@link Contagion} and {@link Feel}. The
 * uninfected take random doses from infected, expressive neighbours, and their fear grows while the doses that they
 * remember exceed their threshold. Fear f is stored as valence -f and arousal f.
 */
public record Infect(CrowdBuffers b) implements PersonKernel {
    public static void apply(
            int i,
            int[] run,
            float[] tuning,
            float[] state,
            int[] tags,
            float[] traits,
            float[] triggers,
            int[] near,
            float[] doses,
            float[] next) {
        int stride = run[Run.STRIDE];
        int id = tags[Tag.ID * stride + i];
        int me = id * Trait.SIZE;
        float dt = tuning[Tuning.DT];
        float threshold = traits[me + Trait.INFECTION_THRESHOLD];
        float fear = state[State.AROUSAL * stride + i];
        int susceptible = fear > threshold ? 0 : 1;

        float dose = 0f;
        int senders = susceptible * near[Near.COUNT * stride + i];
        for (int k = 0; k < senders; k++) {
            float shown = state[State.SIGNAL * stride + near[k * stride + i]];
            if (shown > 0f) {
                float size = tuning[Tuning.DOSE_MEAN]
                        + tuning[Tuning.DOSE_SD] * Chance.bell(run[Run.SEED], run[Run.STEP], id, k);
                dose += Math.max(0f, size) * shown;
            }
        }
        int memory = run[Run.DOSE_STEPS];
        int people = run[Run.PEOPLE];
        doses[run[Run.STEP] % memory * people + id] = dose * tuning[Tuning.RATE];
        float remembered = 0f;
        for (int m = 0; m < memory; m++) {
            remembered += doses[m * people + id];
        }

        float growth = remembered > threshold ? remembered * dt : 0f;
        fear = fear * (1f - traits[me + Trait.NEUROTICISM] * dt) + growth + Feel.fright(i, run, state, triggers);
        express(i, stride, Real.flush(Real.clamp(fear, 0f, 1f)), traits, me, next);
    }

    /** Writes a fear, with the panic and the expression that follow from it for the person whose traits start at me. */
    public static void express(int i, int stride, float fear, float[] traits, int me, float[] next) {
        float threshold = traits[me + Trait.INFECTION_THRESHOLD];
        next[State.VALENCE * stride + i] = -fear;
        next[State.AROUSAL * stride + i] = fear;
        next[State.PANIC * stride + i] = Math.max(0f, fear - threshold) / (1f - threshold);
        next[State.SIGNAL * stride + i] =
                fear > Math.max(threshold, traits[me + Trait.EXPRESSION_THRESHOLD]) ? fear : 0f;
    }

    @Override
    public Worker portable() {
        float[] triggers = b.site().triggers();
        return (from, to) -> {
            for (int i = from; i < to; i++) {
                apply(i, b.run(), b.tuning(), b.state(), b.tags(), b.traits(), triggers, b.near(), b.doses(), b.next());
            }
        };
    }
}
