package throng.host.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import throng.host.Runs;

class CommandLineTest {
    private static final String WALKER = """
            duration: 2
            plan: {walkable: "POLYGON ((395131 5268347, 395151 5268347, 395151 5268357, 395131 5268357, 395131 5268347))"}
            people: [{id: "x'); DROP TABLE geometry; --", positions: [[395133, 5268352]], heading: 0, speed: 1.5}]
            output: {fps: 4}
            """;

    @TempDir
    Path folder;

    private Cli smallRun(Path out, Object... more) {
        List<Object> args = new ArrayList<>(
                List.of("run", "open-square", "--set", "people.crowd.count=300", "--set", "duration=3", "--out", out));
        args.addAll(List.of(more));
        return Cli.run(args.toArray());
    }

    @Test
    void aRunWritesItsFilesAndItsScenarioRepeatsIt() throws Exception {
        Path first = folder.resolve("what? 100% é#1");
        Cli run = smallRun(first, "--seed", 7);
        assertThat(run.code()).isZero();
        assertThat(run.err()).contains("Back end: cpu").containsOnlyOnce("100%");
        JsonNode summary = Cli.summary(first);
        assertThat(summary.at("/people/total").asInt()).isEqualTo(300);
        assertThat(summary.get("agentSteps").asInt()).isEqualTo(300 * 90);
        assertThat(summary.get("seed").asInt()).isEqualTo(7);
        assertThat(summary.get("evacuationSeconds").isNull()).isTrue();
        assertThat(Files.readAllLines(first.resolve("timeseries.csv"))).hasSize(1 + 31);
        assertThat(Cli.query(first, "SELECT count(*) FROM trajectory_data")).containsExactly("" + 31 * 300);
        assertThat(Cli.query(first, "SELECT count(DISTINCT id) FROM throng_emotion WHERE panic > 0"))
                .containsExactly(
                        "" + Math.round(300 * summary.at("/panic/everFraction").asDouble()));

        Path second = folder.resolve("again");
        assertThat(Cli.run(
                        "run",
                        first.resolve("scenario.yaml"),
                        "--out",
                        second,
                        "--no-trajectory",
                        "--quiet",
                        "--set",
                        "output.fps=0.5"))
                .isEqualTo(new Cli(0, "", ""));
        assertThat(Cli.summary(second).get("stateHash")).isEqualTo(summary.get("stateHash"));
        assertThat(Cli.summary(second).get("panic")).isEqualTo(summary.get("panic"));
        assertThat(second.resolve("trajectories.sqlite")).doesNotExist();
    }

    @Test
    void theTrajectoryIsJuPedSimsFormatInTheUsersCoordinatesAtExactFrameTimes() throws Exception {
        Path out = folder.resolve("out");
        assertThat(Cli.run("run", Files.writeString(folder.resolve("s.yaml"), WALKER), "--out", out)
                        .code())
                .isZero();
        assertThat(Cli.query(out, "SELECT * FROM metadata"))
                .contains("version,2", "fps,4.0", "xmin,395131.0", "ymax,5268357.0");
        assertThat(Cli.query(out, "SELECT count(*) FROM frame_data JOIN geometry ON hash = geometry_hash"))
                .containsExactly("9");
        assertThat(Cli.query(out, "SELECT population FROM throng_people"))
                .containsExactly("x'); DROP TABLE geometry; --");
        List<String> xs = Cli.query(out, "SELECT pos_x FROM trajectory_data ORDER BY frame");
        for (int frame = 0; frame <= 8; frame++) {
            assertThat(Double.parseDouble(xs.get(frame))).isCloseTo(395_133 + 1.5 * frame / 4, within(2e-4));
        }
    }

    @Test
    void badInputExitsWithTwoAndLeavesNothing() throws Exception {
        Path file = Files.writeString(folder.resolve("s.yaml"), WALKER + "sed: 3\n");
        Path out = folder.resolve("out");
        Cli typo = Cli.run("run", file, "--out", out);
        assertThat(typo.code()).isEqualTo(2);
        assertThat(typo.err())
                .startsWith(file + ":5: unknown key 'sed'; did you mean 'seed'?")
                .hasLineCount(1);
        assertThat(smallRun(out, "--set", "people.crowd.count=20000").code()).isEqualTo(2);
        assertThat(smallRun(out, "--threads", 0).code()).isEqualTo(2);
        assertThat(smallRun(out, "--backend", "cuda").code()).isEqualTo(2);
        assertThat(out).doesNotExist();
    }

    @Test
    void earlierResultsAreReplacedOnlyByForceAndOtherFilesStay() throws Exception {
        smallRun(folder);
        Path mine = Files.writeString(folder.resolve("notes.txt"), "mine");
        assertThat(smallRun(folder).err()).contains("--force");
        assertThat(smallRun(folder, "--force", "--set", "duration=x").code()).isEqualTo(2);
        assertThat(folder.resolve("trajectories.sqlite")).exists();
        assertThat(smallRun(folder, "--force", "--no-trajectory").code()).isZero();
        assertThat(folder.resolve("trajectories.sqlite")).doesNotExist();
        assertThat(mine).hasContent("mine");
    }

    @Test
    void aCopyFromInitPassesCheckAndIsNotOverwritten() {
        Path copy = folder.resolve("mine.yaml");
        assertThat(Cli.run("list").out()).contains("may4", "open-square", "mixing");
        assertThat(Cli.run("init", "open-square", "--out", copy).code()).isZero();
        assertThat(copy).hasContent(Cli.run("init", "open-square").out());
        assertThat(Cli.run("check", copy).out()).contains("2,750 people");
        assertThat(Cli.run("init", "mixing", "--out", copy).code()).isEqualTo(2);
    }

    @Test
    void aJvmWithoutTornadoRefusesThatBackEndAndWritesNothing() throws Exception {
        Path out = folder.resolve("out");
        assertThat(Runs.forked(List.of(), "run", "mixing", "--backend", "tornado", "--out", out.toString()))
                .contains("sdk install tornadovm")
                .doesNotContain("\tat ")
                .endsWith("exit 1");
        assertThat(out).doesNotExist();
    }
}
