package throng.scenarios;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Geometry;

/**
 * Everything that decides a run.
 *
 * @param floor where people can be: one or more polygons, whose holes are obstacles
 * @param fps frames a second of the trajectory, where the user chose
 * @param notes what the reader left out or assumed, for the user to see
 * @param resolved the file's tree with every default and override filled in; reading it gives this scenario again
 */
public record Scenario(
        String name,
        String description,
        ModelName model,
        double duration,
        int stepsPerSecond,
        long seed,
        Geometry floor,
        List<Population> people,
        Movement movement,
        Emotion emotion,
        List<Trigger> triggers,
        OptionalDouble fps,
        List<Problem> notes,
        Map<String, Object> resolved) {

    /** The newest version of the scenario format. */
    public static final int FORMAT = 1;

    /** The models that a scenario can ask for. */
    public enum ModelName {
        CROWD
    }

    public int headCount() {
        return people.stream().mapToInt(Population::count).sum();
    }

    /** The number of steps that reach a time. */
    public int stepsUntil(double seconds) {
        return (int) Math.ceil(seconds * stepsPerSecond - 1e-6);
    }
}
