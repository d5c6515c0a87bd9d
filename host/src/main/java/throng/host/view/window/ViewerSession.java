package throng.host.view.window;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import throng.host.backend.BackendRequest;
import throng.host.model.ModelFactory;
import throng.host.view.edit.DraftFile;
import throng.host.view.scene.DisplaySettings;
import throng.host.view.scene.FrameSource;
import throng.host.view.scene.LiveFrameSource;
import throng.host.view.scene.Overlay;
import throng.host.view.scene.RecordedFrameSource;
import throng.host.view.scene.ScenarioEdits;
import throng.host.view.scene.Snapshot;
import throng.render.hud.TimeChart;
import throng.render.levels.LevelStack;
import throng.scenarios.BuiltIns;
import throng.scenarios.Scenario;
import throng.scenarios.read.DefaultTimeStep;
import throng.scenarios.read.ScenarioReader;
import throng.scenarios.text.MessageText;
import throng.scenarios.tree.TreeWriter;

/** What the user can do to a run. The panel and the keys both act through this. */
final class ViewerSession implements AutoCloseable {
    private static final double SLOWEST = 1 / 16.0;
    private static final double FASTEST = 64;

    private final PlaybackThread playback;
    private final StatusMessage statusMessage;
    private final Path folder;
    private DisplaySettings display;
    private Snapshot snapshot;
    private double seekTarget = Double.NaN;
    private boolean editRequested;

    // These belong to the playback thread.
    private BackendRequest request;
    private Map<AdjustableParameter, Integer> notches = Map.of();
    private @Nullable Scenario loaded;

    /** The scenario with the user's parameters and without their clicks; null in a replay. */
    private volatile @Nullable Scenario adjusted;

    private volatile TimeChart chart = new TimeChart();

    /** Incremented when another scenario is loaded. */
    private volatile int loads;

    /** Scenarios are saved into the folder. The session closes the frame source. */
    ViewerSession(
            FrameSource frameSource,
            BackendRequest request,
            DisplaySettings display,
            boolean paused,
            Path folder,
            StatusMessage statusMessage) {
        this.request = request;
        this.display = display;
        this.folder = folder;
        this.statusMessage = statusMessage;
        loaded = frameSource.staticScene().scenario();
        adjusted = loaded;
        if (frameSource instanceof RecordedFrameSource replay) {
            replay.outline(chart);
        }
        playback = new PlaybackThread(frameSource, paused, display.overlay() == Overlay.DISTANCE, statusMessage::say);
        snapshot = playback.tick(0);
    }

    void tick(double seconds) {
        snapshot = playback.tick(seconds);
        if (!playback.isBusy()) {
            float everybody = snapshot.staticScene.agents().size();
            chart.add(snapshot.frame.time, snapshot.frame.count / everybody, snapshot.panicking / everybody);
            if (!Double.isNaN(seekTarget)) {
                moveTo(seekTarget);
                seekTarget = Double.NaN;
            }
        }
    }

    /** Whether nothing will move until the user does something. */
    boolean isStill() {
        return (playback.isPaused() || snapshot.status != null) && playback.isIdle() && Double.isNaN(seekTarget);
    }

    void togglePause() {
        playback.setPaused(!playback.isPaused());
    }

    /** Pauses, and goes one step on or, in a replay, back. */
    void step(int direction) {
        playback.setPaused(true);
        playback.submit(frameSource -> {
            frameSource.advance(
                    frameSource.time() + direction * frameSource.staticScene().interval(), () -> false);
            return frameSource;
        });
    }

    /** Seeks are coalesced: while a frame is being read, only the latest request is kept. */
    void seek(double time) {
        seekTarget = time;
    }

    private void moveTo(double time) {
        playback.submit(frameSource -> {
            frameSource.advance(time, () -> false);
            return frameSource;
        });
    }

    /** Doubles or halves the speed. */
    void changeSpeed(int doublings) {
        playback.setSpeed(Math.clamp(Math.scalb(playback.speed(), doublings), SLOWEST, FASTEST));
    }

    /** From the start, without what was clicked. */
    void restart() {
        if (snapshot.staticScene.isLive()) {
            playback.submit(_ -> start(Objects.requireNonNull(adjusted)));
        } else {
            moveTo(snapshot.staticScene.start());
        }
    }

    @SuppressWarnings("NonAtomicVolatileUpdate")
    void load(String builtIn) {
        playback.submit(_ -> {
            Scenario scenario = ScenarioReader.parse(BuiltIns.text(builtIn), builtIn, List.of());
            FrameSource frameSource = start(scenario);
            loaded = scenario;
            notches = Map.of();
            loads++;
            return frameSource;
        });
    }

    /** Starts again with a parameter one notch up or down. If that cannot be, the run goes on as it was. */
    void turn(AdjustableParameter parameter, int direction) {
        playback.submit(_ -> {
            Scenario original = Objects.requireNonNull(loaded);
            Map<AdjustableParameter, Integer> turned = new HashMap<>(notches);
            turned.merge(parameter, direction, Integer::sum);
            turned.remove(parameter, 0);
            FrameSource frameSource = start(ScenarioEdits.change(
                    original, tree -> turned.forEach((each, by) -> each.turn(original, tree, by))));
            notches = turned;
            return frameSource;
        });
    }

    private FrameSource start(Scenario scenario) {
        FrameSource frameSource = new LiveFrameSource(ModelFactory.start(scenario, request));
        adjusted = scenario;
        warnOfTooLongSteps(scenario);
        chart = new TimeChart();
        return frameSource;
    }

    void switchTo(BackendRequest.Kind kind) {
        editLive(live -> {
            BackendRequest wanted = request.on(kind);
            live.switchTo(wanted);
            request = wanted;
            statusMessage.say("Back end: " + live.engine().backend().explanation());
        });
    }

    void scream(int level, Coordinate at, double radius) {
        editLive(live -> {
            live.scream(level, at, radius);
            LevelStack building = live.staticScene().geometry().building();
            statusMessage.say("A scream at " + MessageText.point(new Coordinate(Math.rint(at.x), Math.rint(at.y)))
                    + (building.isFlat()
                            ? ""
                            : " on " + MessageText.quote(building.level(level).id())));
            warnOfTooLongSteps(live.engine().scenario());
        });
    }

    /** A session keeps the step that it began with, which may have been chosen for a calm crowd. */
    private void warnOfTooLongSteps(Scenario changed) {
        if (changed.emotional() && DefaultTimeStep.isTooLong(changed)) {
            statusMessage.say("Warning: panic is not validated at " + changed.stepsPerSecond()
                    + " steps a second; start with --set stepsPerSecond=" + DefaultTimeStep.USUAL_RATE);
        }
    }

    void closeExit(int index) {
        editLive(live -> {
            live.closeExit(index);
            statusMessage.say("Closed the exit "
                    + MessageText.quote(
                            live.staticScene().geometry().exits().get(index).id()));
        });
    }

    /** Writes the scenario with everything that was clicked, under the first name that is free. */
    void save() {
        editLive(live -> {
            String yaml = TreeWriter.yaml(live.engine().scenario().resolved());

            try {
                if (!Files.isDirectory(folder)) {
                    Files.createDirectories(folder);
                }
                statusMessage.say("Saved " + DraftFile.create(folder, "clicked", yaml));
            } catch (IOException e) {
                statusMessage.say(folder.resolve("clicked.yaml") + " could not be written: " + e);
            }
        });
    }

    private void editLive(Consumer<LiveFrameSource> action) {
        playback.submit(frameSource -> {
            if (frameSource instanceof LiveFrameSource live) {
                action.accept(live);
            } else {
                statusMessage.say("Not done: a replay cannot be changed");
            }
            return frameSource;
        });
    }

    void setDisplay(DisplaySettings next) {
        display = next;
        playback.setWithDistances(next.overlay() == Overlay.DISTANCE);
    }

    DisplaySettings display() {
        return display;
    }

    Snapshot snapshot() {
        return snapshot;
    }

    PlaybackThread playback() {
        return playback;
    }

    TimeChart chart() {
        return chart;
    }

    @Nullable
    Scenario adjusted() {
        return adjusted;
    }

    /** Asks for the editor. A replay has no scenario to edit. */
    void edit() {
        if (adjusted == null) {
            statusMessage.say("Not done: a replay cannot be changed");
        } else {
            editRequested = true;
        }
    }

    boolean isEditRequested() {
        return editRequested;
    }

    int loads() {
        return loads;
    }

    @Override
    public void close() {
        playback.close();
    }
}
