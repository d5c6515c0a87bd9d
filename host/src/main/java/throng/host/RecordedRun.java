package throng.host;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import throng.host.engine.Engine;
import throng.host.engine.FrameStream;
import throng.host.engine.Observer;
import throng.host.engine.Runner;
import throng.host.measure.MeasuredRun;
import throng.host.output.ExhibitFiles;
import throng.host.output.MeasurementFiles;
import throng.host.output.Roster;
import throng.host.output.RunFolder;
import throng.host.output.Summary;
import throng.host.output.TimeSeriesCsv;
import throng.host.output.TrajectorySqlite;
import throng.host.output.TrajectoryText;
import throng.host.report.Report;
import throng.scenarios.Scenario;
import throng.scenarios.tree.TreeWriter;

/** A run that writes its results into a folder. */
public final class RecordedRun {
    private static final double MOST_ROWS = 1e7;
    private static final double[] ROUND_RATES = {10, 5, 2, 1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01};

    private RecordedRun() {}

    public static Summary run(Engine engine, RunFolder folder, boolean trajectory, Runner.Watcher watcher)
            throws IOException {
        Scenario scenario = engine.scenario();
        double fps = fps(scenario);
        folder.create();
        folder.write(RunFolder.SCENARIO, TreeWriter.yaml(scenario.resolved()));
        List<Observer> observers = new ArrayList<>();
        observers.add(new TimeSeriesCsv(folder.file(RunFolder.TIME_SERIES)));
        if (trajectory) {
            observers.add(
                    new TrajectorySqlite(folder.file(RunFolder.TRAJECTORY), scenario.floor(), engine.cast(), fps));
        }
        if (trajectory && scenario.output().text()) {
            observers.add(new TrajectoryText(
                    folder.file(RunFolder.TRAJECTORY_TEXT), engine.cast().origin(), fps));
        }
        MeasuredRun run;
        try (FrameStream output = new FrameStream(fps, engine.cast().size(), observers)) {
            run = MeasuredRun.of(engine, List.of(output), watcher);
        }
        Summary summary = Summary.of(engine, run, fps);
        MeasurementFiles.write(run.measurements(), Roster.of(engine.cast()), folder);
        if (summary.exhibit().isPresent()) {
            ExhibitFiles.write(summary.exhibit().get(), folder);
        }
        folder.write(RunFolder.REPORT, Report.html(summary));
        folder.write(RunFolder.SUMMARY, TreeWriter.json(summary.tree()));
        return summary;
    }

    /** The user's rate, or the highest round one at which the trajectory stays within ten million rows. */
    static double fps(Scenario scenario) {
        double most = MOST_ROWS / (scenario.headCount() * scenario.duration());
        if (scenario.stepsPerSecond() < ROUND_RATES[0] && scenario.stepsPerSecond() <= most) {
            // With steps this long, each gets a frame.
            return scenario.output().fps().orElse(scenario.stepsPerSecond());
        }
        return scenario.output()
                .fps()
                .orElse(Arrays.stream(ROUND_RATES)
                        .filter(rate -> rate <= most)
                        .findFirst()
                        .orElse(most));
    }
}
