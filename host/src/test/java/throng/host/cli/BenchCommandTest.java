package throng.host.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import throng.host.Runs;
import throng.host.backend.BackendRequest;
import throng.host.job.bench.BenchRunner;

class BenchCommandTest {
    @TempDir
    Path out;

    @Test
    void everyBackEndPresentIsTimedAndEndsWhereAPlainRunDoes() throws Exception {
        Cli bench = Cli.run("bench", "--people", 200, "--seconds", 0, "--threads", 2, "--duration", 0, "--out", out);
        assertThat(bench.code()).as(bench.err()).isZero();
        assertThat(bench.out()).contains("reference", "cpu:1", "cpu:2", "Avoid", "the same result");
        JsonNode summary = Cli.summary(out);
        String plain = Runs.hash(
                Runs.builtIn("mixing", BenchRunner.overrides(200).toArray(String[]::new)), BackendRequest.cpu(1), 90);
        assertThat(summary.get("results").findValuesAsText("stateHash"))
                .hasSizeGreaterThan(2)
                .containsOnly(plain);
        assertThat(summary.fieldNames()).toIterable().contains("commit", "processor", "java");
        assertThat(Files.readAllLines(out.resolve("bench.csv")))
                .hasSize(1 + summary.get("results").size());
        assertThat(out.resolve("report.html")).content().contains("Throughput");
    }

    @Test
    void wholeRunsShowWhatIsNotSteppingAndEndWhereAPlainRunDoes() throws Exception {
        Cli bench = Cli.run(
                "bench",
                "--people",
                50,
                "--seconds",
                0,
                "--backend",
                "cpu",
                "--threads",
                2,
                "--evacuation",
                "bottleneck",
                "--duration",
                0.1,
                "--out",
                out);
        assertThat(bench.code()).as(bench.err()).isZero();
        assertThat(bench.out())
                .contains("A run of mixing, cut short after 0.1 s", "A run of bottleneck, cut short", "not stepping");
        JsonNode runs = Cli.summary(out).get("runs");
        String plain = Runs.hash(Runs.builtIn("bottleneck", "duration=0.1"), BackendRequest.cpu(1), 3);
        assertThat(runs.findValuesAsText("stateHash")).hasSize(4).endsWith(plain, plain);
        for (JsonNode run : runs) {
            List<Double> rest = Stream.of("setUpSeconds", "frameSeconds", "outputSeconds")
                    .map(part -> run.get(part).asDouble())
                    .toList();
            assertThat(rest).allMatch(seconds -> seconds > 0);
            assertThat(run.get("cutShort").asBoolean()).isTrue();
            assertThat(run.get("shareNotStepping").asDouble())
                    .isCloseTo(
                            (rest.get(0) + rest.get(1) + rest.get(2))
                                    / run.get("totalSeconds").asDouble(),
                            within(0.005));
        }
        assertThat(Files.readAllLines(out.resolve("bench-runs.csv"))).hasSize(5);
        assertThat(out.resolve("report.html")).content().contains("Where the time goes");
    }

    @Test
    void aCrowdOfNobodyIsRefusedBeforeAnythingRuns() {
        Cli bench = Cli.run("bench", "--people", "1000,0", "--out", out);
        assertThat(bench.code()).isEqualTo(2);
        assertThat(bench.err()).contains("--people 0");
        assertThat(out).isEmptyDirectory();
    }
}
