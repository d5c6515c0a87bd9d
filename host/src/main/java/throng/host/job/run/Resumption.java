package throng.host.job.run;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import throng.host.backend.BackendRequest;
import throng.host.engine.CannotRestore;
import throng.host.engine.Status;
import throng.host.observe.output.Phrases;
import throng.host.observe.output.RunFolder;
import throng.host.observe.output.StoredSummary;
import throng.host.observe.output.Summary;
import throng.host.observe.recording.StoredTrajectories;
import throng.scenarios.BadInput;
import throng.scenarios.Place;
import throng.scenarios.Scenario;
import throng.scenarios.formats.TextFiles;
import throng.scenarios.read.ScenarioReader;
import throng.scenarios.tree.TreeWriter;

/**
 * Brings a stopped run to its end. Where its checkpoint is of no use, the run is made again in a folder within its own,
 * whose results replace the stored ones once they are complete. That run can be stopped and resumed like any other.
 */
public final class Resumption {
    private final RunFolder top;
    private final OptionalDouble checkpointSeconds;
    private final BackendRequest request;
    private final Audience audience;

    /** Without an interval for checkpoints, the run keeps the one it had. */
    public Resumption(RunFolder folder, OptionalDouble checkpointSeconds, BackendRequest request, Audience audience) {
        top = folder;
        this.checkpointSeconds = checkpointSeconds;
        this.request = request;
        this.audience = audience;
    }

    /** Empty if the run had come to its end already. */
    public Optional<Summary> run() throws IOException {
        if (!StoredSummary.isComplete(top.path()) && !Files.isRegularFile(top.file(RunFolder.SCENARIO))) {
            throw new BadInput(
                    new Place("--resume " + top.path(), 0),
                    "there is no " + RunFolder.SCENARIO + ", so no run has begun in this folder");
        }
        try (FolderLock lock = new FolderLock(top)) {
            lock.take();
            return finish(top);
        }
    }

    private Optional<Summary> finish(RunFolder folder) throws IOException {
        if (StoredSummary.isComplete(folder.path())) {
            folder.removeLeftovers();
            return Optional.empty();
        }
        RunFolder rerun = folder.rerun();
        boolean begun = Files.exists(rerun.file(RunFolder.CHECKPOINT)) || StoredSummary.isComplete(rerun.path());
        Optional<Summary> summary = begun ? finish(rerun) : Optional.of(carryOn(folder));
        if (StoredSummary.isComplete(rerun.path())) {
            folder.adoptRerun();
        } else if (folder.equals(top)
                && Files.exists(rerun.path())
                && summary.orElseThrow().status() == Status.INTERRUPTED) {
            audience.note("the new results so far are in " + rerun.path() + ", and the earlier ones are as they were");
        }
        return summary;
    }

    private Summary carryOn(RunFolder folder) throws IOException {
        String source = top.file(RunFolder.SCENARIO).toString();
        Scenario scenario = ScenarioReader.load(source, List.of());
        StoredTrajectories.checkFormats(folder);
        Checkpoint checkpoint = null;
        List<String> notes = null;
        try {
            checkpoint = Checkpoint.read(folder.file(RunFolder.CHECKPOINT));
            List<String> texts = List.of(
                    TextFiles.read(top.file(RunFolder.SCENARIO), new Place(source, 0)),
                    TreeWriter.yaml(scenario.resolved()));
            if (texts.stream().map(Fingerprints::of).noneMatch(checkpoint.scenario()::equals)) {
                throw new CannotRestore(RunFolder.SCENARIO + " has been changed");
            }
            notes = checkpoint.notes();
            if (!checkpoint.build().equals(Fingerprints.BUILD)) {
                throw new CannotRestore("the checkpoint"
                        + (checkpoint.holdsState()
                                ? " at " + Phrases.seconds((double) checkpoint.step() / scenario.stepsPerSecond())
                                : "")
                        + " is from another build of throng, whose steps may differ");
            }
            return new RecordedRun(scenario, folder, keeping(checkpoint, folder), request, audience).resume(checkpoint);
        } catch (CannotRestore e) {
            audience.note(
                    e.getMessage() + ", so the run is made again from the start. The stored results stay until the"
                            + " new ones are complete");
            return new RecordedRun(scenario, folder.rerun(), keeping(checkpoint, folder), request, audience)
                    .start(notes);
        }
    }

    private Keeping keeping(@Nullable Checkpoint checkpoint, RunFolder folder) {
        Keeping before = checkpoint != null
                ? checkpoint.keeping()
                : new Keeping(
                        Files.exists(folder.file(RunFolder.TRAJECTORY))
                                || !Files.exists(folder.file(RunFolder.TIME_SERIES)),
                        Keeping.USUAL_SECONDS);
        return new Keeping(before.trajectory(), checkpointSeconds.orElse(before.checkpointSeconds()));
    }
}
