package throng.host.engine;

import java.util.List;

/**
 * Who takes part in a run, and where. Arrays are indexed by id.
 *
 * @param population each person's index into {@code populations}
 * @param emotional whether anybody can feel anything
 */
public record Cast(Origin origin, List<String> populations, int[] population, float[] radius, boolean emotional) {
    public int size() {
        return population.length;
    }
}
