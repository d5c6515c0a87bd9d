package throng.host.job.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import throng.host.backend.BackendRequest;
import throng.host.engine.Checkpointable;
import throng.host.engine.Engine;
import throng.host.engine.FrameObserver;
import throng.host.engine.FrameStream;
import throng.host.engine.RunStatus;
import throng.host.engine.Runner;
import throng.host.engine.ThreadBudget;
import throng.host.engine.ThreadBudget.FileJob;
import throng.host.model.ModelFactory;
import throng.host.observe.measure.Building;
import throng.host.observe.measure.MeasuredRun;
import throng.host.observe.output.LevelFiles;
import throng.host.observe.output.MeasurementFiles;
import throng.host.observe.output.ModelResultFiles;
import throng.host.observe.output.PeopleCsv;
import throng.host.observe.output.RunFolder;
import throng.host.observe.output.RunSummary;
import throng.host.observe.output.SmokeFiles;
import throng.host.observe.output.TimeSeriesCsv;
import throng.host.observe.output.TrajectorySqlite;
import throng.host.observe.output.TrajectoryText;
import throng.host.observe.report.RunReport;
import throng.scenarios.Scenario;
import throng.scenarios.input.Notes;
import throng.scenarios.tree.TreeWriter;

/**
 * A run that writes its results into a folder. The folder is not touched until all has been set up and found to fit.
 */
public final class RecordedRun {
    private static final double MOST_ROWS = 1e7;
    private static final double[] ROUND_RATES = {10, 5, 2, 1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01};

    private final Scenario scenario;
    private final RunFolder folder;
    private final RetentionOptions retention;
    private final BackendRequest request;
    private final ThreadBudget threads;
    private final RunListener listener;
    private final MemoryEstimate memory;
    private final HeapTrimmer heapTrimmer = new HeapTrimmer();
    private @Nullable Checkpoint head;
    private @Nullable Checkpointer checkpointer;

    /** Makes the folder and the run ready for the first step, and returns the header for its checkpoints. */
    @FunctionalInterface
    private interface Initializer {
        Checkpoint open(Engine engine, Checkpointable run) throws IOException;
    }

    public RecordedRun(
            Scenario scenario,
            RunFolder folder,
            RetentionOptions retention,
            BackendRequest request,
            RunListener listener) {
        this.scenario = scenario;
        this.folder = folder;
        this.retention = retention;
        this.request = request;
        threads = new ThreadBudget(request.threads());
        this.listener = listener;
        memory = new MemoryEstimate(scenario);
    }

    /** Runs from the start, in place of whatever results the folder holds. */
    public RunSummary start() throws IOException {
        return start(null);
    }

    /** The same, with the notes of the input that the scenario was once read from. */
    RunSummary start(@Nullable List<String> notes) throws IOException {
        try (FolderLock lock = new FolderLock(folder)) {
            return record((engine, _) -> {
                lock.take();
                folder.create();
                String text = TreeWriter.yaml(scenario.resolved());
                Checkpoint first = Checkpoint.first(
                        text, retention, notes == null ? engine.notes().marked() : notes);
                first.write(folder.file(RunFolder.CHECKPOINT), _ -> {});
                folder.write(RunFolder.SCENARIO, text);
                return first;
            });
        }
    }

    /**
     * Goes on from the folder's checkpoint. If that throws {@link throng.host.engine.RestoreException}, no result has
     * changed.
     */
    RunSummary resume(Checkpoint checkpoint) throws IOException {
        return record((_, run) -> {
            if (checkpoint.holdsState()) {
                Checkpoint.restore(folder.file(RunFolder.CHECKPOINT), run);
            } else {
                folder.removeFrames();
            }
            return checkpoint.with(retention);
        });
    }

    private RunSummary record(Initializer initializer) throws IOException {
        memory.refuseIfHopeless();
        try {
            return run(initializer);
        } catch (OutOfMemoryError e) {
            if (head == null) {
                throw memory.refusal();
            }
            throw e;
        }
    }

    private RunSummary run(Initializer initializer) throws IOException {
        Finished ended = simulate(initializer);
        heapTrimmer.collect();
        RunSummary summary = ended.summary().apply(ended.run().measured());
        List<FileJob> files = new ArrayList<>();
        files.add(() -> folder.write(RunFolder.REPORT, RunReport.html(summary)));
        files.addAll(MeasurementFiles.jobs(
                summary.measurements(),
                summary.smoke().map(ended.peopleCsv()::with).orElse(ended.peopleCsv()),
                folder));
        files.add(() -> LevelFiles.write(summary.measurements(), summary.lifts(), folder));
        summary.smoke()
                .ifPresent(smoke -> files.add(() -> folder.write(
                        RunFolder.MARGIN, out -> SmokeFiles.write(smoke.map(), Building.of(scenario), out))));
        summary.modelResults().ifPresent(own -> files.add(() -> ModelResultFiles.write(own, folder)));
        threads.forEachFile(files, scenario.headCount());
        // Last, since a summary tells that the results are complete.
        folder.write(RunFolder.SUMMARY, TreeWriter.json(summary.tree()));
        if (summary.status() != RunStatus.INTERRUPTED) {
            folder.removeLeftovers();
        }
        return summary;
    }

    /** What outlives the engine, whose memory the results need. */
    private record Finished(MeasuredRun.Stepped run, Function<MeasuredRun, RunSummary> summary, PeopleCsv peopleCsv) {}

    private Finished simulate(Initializer initializer) throws IOException {
        double fps = fps(scenario);
        try (Engine engine = ModelFactory.start(scenario, request)) {
            MeasuredRun.Stepped run;
            try (FrameStream output = FrameStream.within(threads, fps, engine.agents(), writers(engine, fps))) {
                run = MeasuredRun.step(engine, List.of(output), watcher(initializer, fps), threads);
            } finally {
                // It holds on to the frames, whose memory the results need.
                checkpointer = null;
            }
            return new Finished(
                    run,
                    RunSummary.awaiting(
                            engine,
                            fps,
                            Notes.parse(Objects.requireNonNull(head).notes())),
                    PeopleCsv.of(engine.agents()));
        }
    }

    private List<FrameObserver> writers(Engine engine, double fps) {
        List<FrameObserver> writers = new ArrayList<>();
        if (retention.trajectory()) {
            writers.add(new TrajectorySqlite(folder.file(RunFolder.TRAJECTORY), scenario, engine.agents(), fps));
        }
        if (retention.trajectory() && scenario.output().text()) {
            writers.add(new TrajectoryText(
                    folder.file(RunFolder.TRAJECTORY_TEXT), engine.agents().origin(), fps, scenario.hasLevels()));
        }
        // Last, so that a frame in the time series is in the trajectories too.
        writers.add(new TimeSeriesCsv(folder.file(RunFolder.TIME_SERIES), Building.of(scenario)));
        return writers;
    }

    private Runner.Watcher watcher(Initializer initializer, double fps) {
        return new Runner.Watcher() {
            @Override
            public void begin(Engine engine, Checkpointable run) throws IOException {
                DiskEstimate.of(
                                scenario,
                                fps,
                                retention.trajectory(),
                                engine.agents().quantities().size())
                        .check(folder)
                        .ifPresent(listener::note);
                memory.warning().ifPresent(listener::note);
                head = initializer.open(engine, run);
                checkpointer = new Checkpointer(folder.file(RunFolder.CHECKPOINT), head, run, listener::note);
                listener.started(engine);
            }

            @Override
            public boolean shouldContinue(Engine engine) {
                heapTrimmer.collectIfGrown();
                boolean wanted = listener.shouldContinue(engine);
                if (checkpointer != null && (!wanted || checkpointer.isDue())) {
                    checkpointer.save(engine.steps());
                }
                return wanted;
            }
        };
    }

    /** The user's rate, or the highest round one at which the trajectory stays within ten million rows. */
    public static double fps(Scenario scenario) {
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
