package throng.host.view.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import throng.host.Runs;
import throng.host.backend.BackendRequest;
import throng.host.cli.Cli;
import throng.host.view.scene.DisplaySettings;
import throng.host.view.scene.Graphics;
import throng.host.view.scene.LiveFrameSource;
import throng.host.view.scene.Overlay;
import throng.scenarios.Emotion;
import throng.scenarios.Scenario;

class SessionTest {
    @TempDir
    Path folder;

    private final List<String> said = new CopyOnWriteArrayList<>();
    private LiveFrameSource frameSource;
    private ViewerSession session;

    private void open(String... overrides) {
        open(Graphics.room(overrides));
    }

    private void open(LiveFrameSource source) {
        frameSource = source;
        session = new ViewerSession(
                frameSource, BackendRequest.cpu(1), DisplaySettings.PLAIN, true, folder, new StatusMessage(said::add));
    }

    @AfterEach
    void close() {
        session.close();
    }

    private void settle() throws Exception {
        Graphics.await("the player is idle", () -> {
            session.tick(0.2);
            return session.isStill();
        });
    }

    private void playUntil(double time) throws Exception {
        session.togglePause();
        Graphics.await("the time has come", () -> {
            session.tick(0.05);
            return session.snapshot().frame.time >= time || session.snapshot().status != null;
        });
        session.togglePause();
        settle();
    }

    @ParameterizedTest
    @ValueSource(strings = {"absorption", "none"})
    void aSavedScenarioRepeatsWhatWasClicked(String contagion) throws Exception {
        open("emotion.contagion=" + contagion, "duration=8");
        playUntil(0.5);
        session.scream(0, new Coordinate(510.123456, 104.5), 3);
        playUntil(1.5);
        session.closeExit(0);
        session.switchTo(BackendRequest.Kind.REFERENCE);
        session.scream(0, new Coordinate(514, 104), 3);
        session.save();
        playUntil(8);

        assertThat(session.snapshot().staticScene.backend()).isEqualTo("reference");
        assertThat(frameSource.engine().outcome().everPanicked()).isPositive();
        assertThat(frameSource.engine().scenario().exits().getFirst().closes()).isBetween(1.5, 8.0);
        assertThat(Cli.run("run", folder.resolve("clicked.yaml"), "--out", folder.resolve("again"), "--threads", 1)
                        .code())
                .isZero();
        assertThat(Cli.summary(folder.resolve("again")).get("stateHash").asText())
                .isEqualTo(frameSource.engine().outcome().stateHash());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bottleneck",
                "corridor",
                "proxemic-line",
                "proxemic-plane",
                "group-corridor",
                "group-diagram",
                "arafat-1",
                "classroom",
                "lecture-hall",
                "fuller-lower",
                "random-room"
            })
    void everyToolAndParameterActsOrSaysWhyNotInEveryModel(String builtIn) throws Exception {
        Scenario scenario = Runs.builtIn(builtIn);
        open(new LiveFrameSource(Runs.start(scenario)));
        session.scream(0, scenario.floor().getInteriorPoint().getCoordinate(), 3);
        if (!scenario.exits().isEmpty()) {
            session.closeExit(0);
        }
        session.save();
        settle();

        assertThat(said).hasSize(scenario.exits().isEmpty() ? 2 : 3);
        assertThat(MouseController.Tool.SCREAM.worksIn(session.snapshot().staticScene))
                .isEqualTo(scenario.lattice() == null);
        for (Overlay overlay : Overlay.values()) {
            if (session.snapshot().staticScene.offers(overlay)) {
                session.setDisplay(DisplaySettings.PLAIN.with(overlay));
                settle();
            }
        }
        session.switchTo(BackendRequest.Kind.REFERENCE);
        for (AdjustableParameter parameter : AdjustableParameter.values()) {
            if (parameter.appliesTo(scenario)) {
                session.turn(parameter, 1);
            }
        }
        session.restart();
        session.step(1);
        settle();
        assertThat(session.snapshot().frame.time).isPositive();
    }

    @Test
    void aCrowdOnALayoutOfCellsCanHaveAnExitClosed() throws Exception {
        open(new LiveFrameSource(Runs.start(Runs.text("""
                duration: 6
                plan: {grid: {width: 30, height: 30, exits: 2}}
                people: [{id: crowd, count: 10}]
                """))));
        playUntil(0.5);
        session.closeExit(1);
        session.save();
        playUntil(6);

        assertThat(frameSource.engine().scenario().exits().get(1).closes()).isBetween(0.5, 6.0);
        Cli.run("run", folder.resolve("clicked.yaml"), "--out", folder.resolve("again"), "--threads", 1);
        assertThat(Cli.summary(folder.resolve("again")).get("stateHash").asText())
                .isEqualTo(frameSource.engine().outcome().stateHash());
    }

    @Test
    void savingNeverReplacesAFile() throws Exception {
        open();
        Files.writeString(folder.resolve("clicked.yaml"), "mine");
        session.save();
        settle();

        assertThat(folder.resolve("clicked.yaml")).hasContent("mine");
        assertThat(folder.resolve("clicked-2.yaml")).content().contains("name: Room");
    }

    @ParameterizedTest
    @ValueSource(ints = {15, 30})
    void aFrightWithLongStepsGetsAWarning(int rate) throws Exception {
        open("stepsPerSecond=" + rate);
        session.scream(0, new Coordinate(510, 104), 3);
        settle();
        assertThat(said.stream().anyMatch(words -> words.contains("not validated")))
                .isEqualTo(rate == 15);
    }

    @Test
    void aStepIsOneStepAndARestartForgetsTheClicks() throws Exception {
        open();
        session.step(1);
        session.step(1);
        session.scream(0, new Coordinate(510, 104), 3);
        settle();
        assertThat(session.snapshot().frame.time).isEqualTo(2 / 30.0);
        assertThat(session.snapshot().staticScene.geometry().triggers()).hasSize(1);

        session.restart();
        settle();
        assertThat(session.snapshot().frame.time).isZero();
        assertThat(session.snapshot().staticScene.geometry().triggers()).isEmpty();
    }

    @Test
    void parametersChangeByNotchesAndComeBack() throws Exception {
        open();
        for (int notch = 0; notch < 3; notch++) {
            session.turn(AdjustableParameter.PEOPLE, 1);
        }
        session.turn(AdjustableParameter.CONTAGION, 1);
        session.turn(AdjustableParameter.SEED, 1);
        session.turn(AdjustableParameter.DURATION, 1);
        session.turn(AdjustableParameter.DURATION, -1);
        settle();

        Scenario scenario = session.snapshot().staticScene.scenario();
        assertThat(session.snapshot().frame.count).isEqualTo(90);
        assertThat(scenario.constant("emotion.beta")).isEqualTo(Emotion.Contagion.AMPLIFICATION.beta());
        assertThat(scenario.seed()).isEqualTo(2);
        assertThat(scenario.duration()).isEqualTo(30);
    }

    @Test
    void whatCannotBeDoneIsSaidAndTheRunGoesOn() throws Exception {
        open("people.guests.count=380", "people.guests.groups=null", "exits.west.opens=20");
        session.turn(AdjustableParameter.PEOPLE, 1);
        session.scream(0, new Coordinate(0, 0), 3);
        session.closeExit(0);
        session.step(1);
        settle();

        assertThat(said)
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("Not done: ").contains("guests"),
                        line -> assertThat(line).contains("further from the floor"),
                        line -> assertThat(line).contains("closed already"));
        assertThat(session.snapshot().frame.count).isEqualTo(385);
        assertThat(session.snapshot().frame.time).isPositive();
    }

    @Test
    void theClockFollowsTheSpeedAndFallsBetweenSteps() throws Exception {
        open();
        session.changeSpeed(-2);
        session.togglePause();
        Graphics.await("the first step is shown", () -> {
            session.tick(1e-12);
            return session.snapshot().frame.time > 0;
        });
        session.tick(0.04);

        assertThat(session.playback().clock()).isCloseTo(0.01, within(1e-5));
        assertThat(session.snapshot().frame.time).isEqualTo(1 / 30.0);
    }
}
