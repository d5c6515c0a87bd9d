package throng.host.job.bench;

/**
 * Where the wall time of a whole run went, in seconds. The four parts add up to all of it.
 *
 * @param cutShort whether the scenario would have gone on
 * @param setUpSeconds from reading the scenario to the first frame, with a device's compiling and upload
 * @param frameSeconds between steps: fetching and reading frames, and waiting for them to be measured and written
 * @param outputSeconds after the last step: the last frames, the tables, the report and the summary
 */
public record RunTiming(
        BackendVariant variant,
        String scenario,
        int people,
        double simulatedSeconds,
        boolean cutShort,
        double setUpSeconds,
        double stepSeconds,
        double frameSeconds,
        double outputSeconds,
        long personSteps,
        String stateHash) {

    public double totalSeconds() {
        return setUpSeconds + stepSeconds + frameSeconds + outputSeconds;
    }

    /** From 0 to 1. */
    public double shareNotStepping() {
        return 1 - stepSeconds / totalSeconds();
    }

    public double personStepsPerSecond() {
        return personSteps / stepSeconds;
    }
}
