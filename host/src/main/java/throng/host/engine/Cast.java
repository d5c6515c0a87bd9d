package throng.host.engine;

import java.util.List;

/**
 * Who takes part in a run, and where. Arrays are indexed by id.
 *
 * @param population each person's index into {@code populations}
 * @param group the id of the first member of each person's group; their own if they are alone
 * @param speed the free walking speed
 * @param emotional whether anybody can feel anything
 * @param period the length of a periodic corridor, by which x jumps at its ends; otherwise 0
 */
public record Cast(
        Origin origin,
        List<String> populations,
        int[] population,
        int[] group,
        float[] radius,
        float[] speed,
        boolean emotional,
        double period) {
    public int size() {
        return population.length;
    }
}
