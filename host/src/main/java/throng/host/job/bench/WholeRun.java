package throng.host.job.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import throng.host.engine.Engine;
import throng.host.engine.RunStatus;
import throng.host.job.run.RecordedRun;
import throng.host.job.run.RetentionOptions;
import throng.host.job.run.RunListener;
import throng.host.observe.output.RunFolder;
import throng.host.observe.output.RunSummary;
import throng.scenarios.Scenario;
import throng.scenarios.read.ScenarioReader;

/** A scenario to be timed as {@code throng run} runs it, with its default outputs, in a temporary folder. */
public record WholeRun(String source, List<String> overrides) {

    /** The lowest that a scenario may ask for. */
    private static final double LEAST_FPS = 0.001;

    /**
     * The first seconds of a scenario. Its trajectory keeps the rate of the full length, so that frames and steps stay
     * in proportion.
     */
    public static WholeRun upTo(String source, double seconds) {
        Scenario full = ScenarioReader.load(source, List.of());
        if (seconds >= full.duration()) {
            return new WholeRun(source, List.of());
        }
        double fps = Math.max(RecordedRun.fps(full), LEAST_FPS);
        return new WholeRun(source, List.of("duration=" + plain(seconds), "output.fps=" + plain(fps)));
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).toPlainString();
    }

    public RunTiming time(BackendVariant variant) throws IOException {
        Path scratch = Files.createTempDirectory("throng-bench");
        RunFolder folder = RunFolder.at(scratch, false);
        try {
            Stopwatch watch = new Stopwatch();
            Scenario scenario = ScenarioReader.load(source, overrides);
            RetentionOptions usual = new RetentionOptions(true, RetentionOptions.USUAL_SECONDS);
            RunSummary summary = new RecordedRun(scenario, folder, usual, variant.request(), watch).start();
            double total = watch.now();
            // The listener is not asked after the last step.
            double lastStep = summary.stepSeconds() - watch.stepSeconds;
            boolean endedByTime =
                    summary.status() == RunStatus.TIME_LIMIT || scenario.exits().isEmpty();
            return new RunTiming(
                    variant,
                    source,
                    scenario.headCount(),
                    summary.simulatedSeconds(),
                    endedByTime && !overrides.isEmpty(),
                    watch.setUp,
                    summary.stepSeconds(),
                    watch.latest - watch.setUp - watch.stepSeconds,
                    total - watch.latest - lastStep,
                    summary.outcome().agentSteps(),
                    summary.outcome().stateHash());
        } finally {
            remove(scratch);
        }
    }

    private static void remove(Path folder) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }

    /** Notes when set-up ended, when the run last asked whether to go on, and its time in steps until then. */
    private static final class Stopwatch implements RunListener {
        private final long start = System.nanoTime();
        private double setUp;
        private double latest;
        private double stepSeconds;

        double now() {
            return (System.nanoTime() - start) * 1e-9;
        }

        @Override
        public void note(String text) {}

        @Override
        public void started(Engine engine) {
            setUp = now();
            latest = setUp;
        }

        @Override
        public boolean shouldContinue(Engine engine) {
            latest = now();
            stepSeconds = engine.stepSeconds();
            return true;
        }
    }
}
