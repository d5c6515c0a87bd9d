package throng.scenarios.read;

import throng.scenarios.Scenario;
import throng.scenarios.input.Problem;

/** The steps a second of a crowd whose scenario names none. docs/walking.md says what a long step changes. */
public final class DefaultTimeStep {
    public static final int USUAL_RATE = 30;
    static final int LONG_RATE = 15;
    static final String NOTE = "a calm evacuation of 10,000 or more people takes " + LONG_RATE
            + " steps a second, which is several times as fast and raises peak densities a little; set stepsPerSecond to "
            + USUAL_RATE
            + " for the step that smaller crowds take";

    static final String WARNING = "stepsPerSecond is lower than evacuations are validated with, which is " + LONG_RATE
            + ", and " + USUAL_RATE + " with emotion or urgency; flows through narrow doors and forces may be wrong";

    /** A smaller crowd runs faster than real time anyway. */
    private static final int LEAST_CROWD = 10_000;

    private DefaultTimeStep() {}

    /** Whether this is the note by which a scenario says that it takes long steps without having asked for them. */
    public static boolean announcesLongSteps(Problem note) {
        return note.cause().equals(NOTE);
    }

    /** Whether the scenario's steps are longer than those with which its kind of crowd is validated. */
    public static boolean isTooLong(Scenario scenario) {
        return isEvacuation(scenario) && scenario.stepsPerSecond() < (isCalm(scenario) ? LONG_RATE : USUAL_RATE);
    }

    /** Emotion and contact forces are validated at the usual step only, and frames may not outnumber steps. */
    static boolean mayBeLong(Scenario scenario) {
        return isEvacuation(scenario)
                && isCalm(scenario)
                && scenario.headCount() >= LEAST_CROWD
                && scenario.output().fps().orElse(0) <= LONG_RATE;
    }

    private static boolean isEvacuation(Scenario scenario) {
        return scenario.model() == Scenario.ModelName.CROWD && !scenario.exits().isEmpty();
    }

    private static boolean isCalm(Scenario scenario) {
        return !scenario.emotional() && !scenario.hasUrgency();
    }
}
