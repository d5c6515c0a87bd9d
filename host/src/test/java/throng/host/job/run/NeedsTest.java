package throng.host.job.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import throng.host.Runs;
import throng.host.cli.Cli;
import throng.host.model.ModelFactory;
import throng.host.observe.output.RunFolder;
import throng.scenarios.Scenario;
import throng.scenarios.input.BadInputException;
import throng.scenarios.input.SourceLocation;

class NeedsTest {
    private static final SourceLocation OUT = new SourceLocation("out", 0);

    @TempDir
    Path folder;

    @Test
    void whatARunWritesLiesBetweenTheLeastAndTheMostThatWasForeseen() throws Exception {
        for (Scenario scenario : List.of(
                Runs.builtIn(
                        "open-square", "people.crowd.count=400", "duration=4", "output.fps=30", "output.text=true"),
                Runs.builtIn("proxemic-plane", "duration=30"))) {
            Path run = folder.resolve(scenario.model().name());
            Stopper.never().start(scenario, run);

            DiskEstimate need = DiskEstimate.of(scenario, RecordedRun.fps(scenario), true, 0);
            assertThat((double) RunFolder.toResume(run).resultBytes()).isBetween(need.least(), need.most());
        }
    }

    @Test
    void anEvacuationThatMayEndEarlyIsWarnedOfAndNotRefused() {
        DiskEstimate need = DiskEstimate.of(Runs.text(ResumeTest.HALL, "duration=86400"), 10, true, 0);

        assertThat(need.check(10_000_000, OUT)).get().asString().contains("may need up to 4.3 GB", "room for 10 MB");
        assertThat(need.check(5_000_000_000L, OUT)).isEmpty();
        assertThatThrownBy(() -> need.check(100_000, OUT)).isInstanceOf(BadInputException.class);
    }

    @Test
    void aRunThatCannotFitOnTheDiskIsRefusedWithItsSizeAndWritesNothing() {
        assumeTrue(folder.toFile().getUsableSpace() < 1.8e12, "this disk is large enough");
        Path out = folder.resolve("out");
        Cli run = Cli.run("run", "may4", "--set", "duration=86400", "--set", "output.fps=30", "--out", out);

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).containsPattern("the results need about 2,94.\\.. GB of disk");
        assertThat(out).doesNotExist();
    }

    @Test
    void aRunThatCannotFitInMemoryIsRefusedWithItsSizeAndWritesNothing() throws Exception {
        Path out = folder.resolve("out");
        assertThat(Runs.forked(
                        List.of("-Xmx64m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"),
                        "run",
                        "mixing",
                        "--set",
                        "people.crowd.count=150000",
                        "--out",
                        out.toString()))
                .containsPattern("needs about \\d+ MB of memory, and Java may take 6. MB")
                .endsWith("exit 2");
        assertThat(out).doesNotExist();
    }

    @Test
    void theEstimateForWalkersCoversTheirBuffersAndIsLessThanTwiceThem() {
        Scenario walkers = Runs.builtIn("mixing", "people.crowd.count=100000", "walking.timeGap=1");
        long buffers = ModelFactory.build(walkers).program().wholeState().stream()
                .mapToLong(array -> 4L * Array.getLength(array))
                .sum();
        long besides = 30_000_000;
        assertThat(new MemoryEstimate(walkers, buffers + besides).refusal()).hasMessageContaining("needs about");
        assertThat(new MemoryEstimate(walkers, 2 * buffers + besides).refusal())
                .hasMessageContaining("needs more than");
    }
}
