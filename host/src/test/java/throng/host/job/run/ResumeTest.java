package throng.host.job.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import throng.host.Buildings;
import throng.host.Needs;
import throng.host.Runs;
import throng.host.backend.BackendRequest;
import throng.host.backend.BackendRequest.Kind;
import throng.host.cli.Cli;
import throng.host.engine.RunStatus;
import throng.host.observe.output.RunFolder;
import throng.scenarios.BuiltIns;
import throng.scenarios.Scenario;

class ResumeTest {
    /** All that has state: queues, a source, a fright, a crush, lines, an area, and map cells that a wall divides. */
    static final String HALL = """
            plan: {walkable: "POLYGON ((0 0, 9 0, 9 6, 0 6, 0 0), (4.4 1, 4.6 1, 4.6 4, 4.4 4, 4.4 1))"}
            exits:
              - {id: east, area: "POLYGON ((8.5 2, 9 2, 9 4, 8.5 4, 8.5 2))", maxFlow: 4}
              - {id: north, area: "POLYGON ((6 5.5, 8 5.5, 8 6, 6 6, 6 5.5))", maxFlow: 6}
            people:
              - {id: packed, count: 30, area: "POLYGON ((1.5 1, 4.2 1, 4.2 4, 1.5 4, 1.5 1))", delay: {min: 0, max: 2}}
              - {id: beyond, positions: [[4.85, 2.5]], delay: 4}
              - {id: late, count: 6, rate: 2, area: "POLYGON ((0 5, 2 5, 2 6, 0 6, 0 5))"}
            emotion: {contagion: density}
            triggers: [{time: 1, at: [2, 2], radius: 1}]
            measure:
              lines: [{id: gap, line: "LINESTRING (4.5 4, 4.5 6)"}, {id: through, line: "LINESTRING (3 0, 3 6)"}]
              areas: [{id: west, area: "POLYGON ((2 0, 4 0, 4 6, 2 6, 2 0))"}]
            output: {fps: 4, text: true}
            """;

    /** A stairwell and a lift, with a line at a flight's end. */
    private static final String HOUSE = """
            plan:
              levels:
                - {id: ground, walkable: "POLYGON ((0 0, 10 0, 10 6, 0 6, 0 0))"}
                - {id: floor, z: 3, repeat: 2, height: 3, walkable: "POLYGON ((0 0, 10 0, 10 6, 0 6, 0 0))"}
            stairwells: [{id: east, line: "LINESTRING (5 0, 5 2.5)", direction: 0}]
            lifts: [{id: lift, lobby: "POLYGON ((2 3, 5 3, 5 6, 2 6, 2 3))", discharge: ground}]
            exits: [{id: main, level: ground, area: "POLYGON ((0 0, 1 0, 1 6, 0 6, 0 0))"}]
            people:
              - {id: staff, level: floor, count: 20, lifts: avoid}
              - {id: chairs, level: floor2, count: 2, wheelchair: true}
            measure:
              lines: [{id: foot, level: ground, line: "LINESTRING (5 0, 5 2.5)"}]
              areas: [{id: lobby, level: floor2, area: "POLYGON ((2 3, 5 3, 5 6, 2 6, 2 3))"}]
            output: {fps: 2, text: true}
            """;

    private static final int STOP = 70;

    @TempDir
    static Path shared;

    @TempDir
    Path folder;

    @BeforeAll
    static void runTheHall() throws IOException {
        Stopper.never().start(Runs.text(HALL), shared.resolve("whole"));
        Stopper.interruptAt(STOP).start(Runs.text(HALL), shared.resolve("stopped"));
    }

    private Path stopped() throws IOException {
        return Stored.copy(shared.resolve("stopped"), folder.resolve("run"));
    }

    static Stream<Named<Scenario>> everyKindOfState() {
        return Stream.of(
                Named.of("crowd", Runs.text(HALL)),
                Named.of("levels", Runs.text(HOUSE)),
                Named.of(
                        "known exits under a design",
                        Runs.text(
                                HALL,
                                "design=imo",
                                "duration=6",
                                "people.packed.exitChoice={knows: 0.5, following: 10}")),
                Named.of(
                        "long steps",
                        Runs.text(
                                Buildings.BUSY,
                                "stepsPerSecond=15",
                                "triggers=[]",
                                "emotion.contagion=none",
                                "duration=10")),
                Named.of("remembered doses", Runs.text(HALL, "emotion.contagion=durupinar", "duration=4")),
                Named.of("a stall", Runs.text(HALL, "exits.east.closes=3", "exits.north.closes=3", "stallAfter=4")),
                Named.of("proxemic", Runs.builtIn("proxemic-plane", "duration=6", "proxemic.redraw=true")),
                Named.of("groups", Runs.builtIn("group-corridor", "people.eastward.groupSize=5")),
                Named.of("room", Runs.builtIn("fuller-lower", "room.strategies.around-others.after=1")));
    }

    @ParameterizedTest
    @MethodSource("everyKindOfState")
    void aRunThatIsInterruptedAndCrashesOnChangingBackEndsWritesWhatAnUnbrokenOneDoes(Scenario scenario)
            throws Exception {
        assertResumes(scenario, Kind.CPU);
    }

    static List<String> builtIns() {
        return Boolean.getBoolean("throng.thorough") ? List.copyOf(BuiltIns.NAMES) : List.of("rimea-01");
    }

    @ParameterizedTest
    @MethodSource("builtIns")
    void soDoesABuiltIn(String name) throws Exception {
        assertResumes(
                name.equals("district")
                        ? Runs.builtIn(name, "duration=4", "output.fps=1", "people.crowd.count=20000")
                        : Runs.builtIn(name, "duration=4", "output.fps=1"),
                Kind.CPU);
    }

    @ParameterizedTest
    @MethodSource("everyKindOfState")
    void soDoesOneThatMovesToADeviceAndBack(Scenario scenario) throws Exception {
        assumeTrue(Boolean.getBoolean("throng.thorough"), "compiles the kernels twice");
        Needs.device();
        assertResumes(scenario, Kind.TORNADO);
    }

    private void assertResumes(Scenario scenario, Kind other) throws Exception {
        int steps = Stopper.never()
                .start(scenario, folder.resolve("whole"))
                .outcome()
                .steps();
        Path run = folder.resolve("run");

        assertThat(Stopper.interruptAt(steps / 4).start(scenario, run).status()).isEqualTo(RunStatus.INTERRUPTED);
        assertThat(Stopper.interruptAt(steps * 3 / 5).on(other).resume(run).firstStep)
                .isEqualTo(steps / 4);
        assertThatThrownBy(() -> Stopper.crashAt(steps - 1).resume(run)).hasMessage(Stopper.CRASH);
        Stopper last = Stopper.never().resume(run);

        assertThat(last.firstStep).isEqualTo(steps * 3 / 5);
        assertThat(last.notes).isEmpty();
        Stored.assertSame(run, folder.resolve("whole"));
    }

    @Test
    void aRunThatCrashesBeforeItsFirstCheckpointStartsAgainWithItsOptions() throws Exception {
        Path run = folder.resolve("run");
        Stopper crash = Stopper.crashAt(40);
        RecordedRun lean = new RecordedRun(
                Runs.text(HALL),
                RunFolder.at(run, false),
                new RetentionOptions(false, 0),
                BackendRequest.cpu(1),
                crash);
        assertThatThrownBy(lean::start).hasMessage(Stopper.CRASH);

        assertThat(Cli.run("run", "--resume", run, "--quiet")).isEqualTo(new Cli(0, "", ""));

        assertThat(Stored.contents(shared.resolve("whole"))).containsAllEntriesOf(Stored.contents(run));
        assertThat(Stored.names(run)).contains(RunFolder.SUMMARY).noneMatch(name -> name.startsWith("trajectories"));
    }

    @ParameterizedTest
    @CsvSource({
        "build, is from another build of throng",
        "flipped, the checkpoint is damaged",
        "halved, the checkpoint is damaged",
        "timeseries.csv, timeseries.csv is missing or has been changed",
        "trajectories.sqlite, trajectories.sqlite is missing or has been changed",
        "checkpoint.bin, there is no checkpoint"
    })
    void aCheckpointThatIsOfNoUseIsNamedAndTheRunIsMadeAgain(String harm, String cause) throws Exception {
        Path run = stopped();
        harm(run, harm);

        Stopper again = Stopper.never().resume(run);

        assertThat(again.notes).singleElement().asString().contains(cause, "made again from the start");
        assertThat(again.firstStep).isZero();
        Stored.assertSame(run, shared.resolve("whole"));
    }

    private static void harm(Path run, String harm) throws IOException {
        Path file = run.resolve(RunFolder.CHECKPOINT);
        Checkpoint head = Checkpoint.read(file);
        byte[] bytes = Files.readAllBytes(file);
        switch (harm) {
            case "build" ->
                new Checkpoint("another", head.scenario(), head.retention(), head.notes(), STOP).write(file, _ -> {});
            case "flipped" -> {
                bytes[bytes.length / 2] ^= 1;
                Files.write(file, bytes);
            }
            case "halved" -> Files.write(file, Arrays.copyOf(bytes, bytes.length / 2));
            case RunFolder.TIME_SERIES ->
                Files.writeString(
                        run.resolve(harm), Files.readString(run.resolve(harm)).replace(',', ';'));
            default -> Files.delete(run.resolve(harm));
        }
    }

    @Test
    void theStoredResultsStayUntilThoseThatAreMadeAgainAreComplete() throws Exception {
        Path run = stopped();
        harm(run, "build");
        Map<String, String> before = Stored.contents(run);

        assertThat(Stopper.interruptAt(STOP + 20).resume(run).notes)
                .last()
                .asString()
                .contains("resume.part");
        assertThatThrownBy(() -> Stopper.crashAt(STOP + 40).resume(run)).hasMessage(Stopper.CRASH);
        assertThat(Stored.contents(run)).containsAllEntriesOf(before);

        assertThat(Stopper.never().resume(run).firstStep).isEqualTo(STOP + 20);
        Stored.assertSame(run, shared.resolve("whole"));
    }

    @Test
    void aKillWhileTheNewResultsReplaceTheOldLosesNone() throws Exception {
        Path run = stopped();
        Path rerun = Stored.copy(shared.resolve("whole"), run.resolve("resume.part"));
        for (String name : Stored.names(shared.resolve("stopped"))) {
            if (!name.equals(RunFolder.SCENARIO)) {
                Files.delete(run.resolve(name));
            }
        }
        for (String name : List.of(RunFolder.TIME_SERIES, RunFolder.TRAJECTORY)) {
            Files.move(rerun.resolve(name), run.resolve(name));
        }

        assertThat(Cli.run("run", "--resume", run).out()).contains("This run is complete");
        Stored.assertSame(run, shared.resolve("whole"));
    }

    @Test
    void anEditedScenarioIsRunFromTheStart() throws Exception {
        Path run = stopped();
        Path scenario = run.resolve(RunFolder.SCENARIO);
        Files.writeString(scenario, Files.readString(scenario).replace("duration: 600", "duration: 1"));

        assertThat(Cli.run("run", "--resume=" + run).err()).contains("scenario.yaml has been changed");
        assertThat(Cli.summary(run).get("steps").asInt()).isEqualTo(30);
    }

    @Test
    void theNotesOfTheOriginalInputSurvive() throws Exception {
        Scenario noted = Runs.text(HALL, "duration=1");
        Path run = folder.resolve("run");
        Stopper.interruptAt(5).start(noted, run);
        Path file = run.resolve(RunFolder.CHECKPOINT);
        Checkpoint head = Checkpoint.read(file);
        new Checkpoint(head.build(), head.scenario(), head.retention(), List.of("plan.dxf: metres é"), -1)
                .write(file, _ -> {});

        Stopper.never().resume(run);

        assertThat(Cli.summary(run).get("notes").toString()).isEqualTo("[\"plan.dxf: metres é\"]");
    }

    @Test
    void aResumeThatMakesNoSenseIsRefusedAndChangesNothing() throws Exception {
        Path run = stopped();
        assertRefused(Cli.run("run", "--resume", run, "--seed", 2, "may4"), "leave out 'may4', --seed");
        assertRefused(Cli.run("run", "--resume", run, "--checkpoint-every", -1), "0 or more");
        assertRefused(Cli.run("run", "--resume", folder), "no run has begun");
        assertRefused(Cli.run("run", "--resume", folder.resolve("none")), "no such folder");
        assertRefused(Cli.run("run"), "Missing required parameter: '<scenario>'");
        assertRefused(Cli.run("run", "rimea-01", "--out", run), "--resume finishes it");
        try (FolderLock running = new FolderLock(RunFolder.toResume(run))) {
            running.take();
            assertRefused(Cli.run("run", "--resume", run), "still writing");
            assertRefused(Cli.run("run", "rimea-01", "--out", run, "--force"), "still writing");
        }
        Stored.assertSame(run, shared.resolve("stopped"));
    }

    private static void assertRefused(Cli result, String cause) {
        assertThat(result.code()).isEqualTo(2);
        assertThat(result.err()).contains(cause);
    }
}
