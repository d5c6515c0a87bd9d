package throng.host.job.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import throng.host.backend.BackendRequest;
import throng.host.observe.output.RunFolder;
import throng.scenarios.Scenario;
import throng.scenarios.read.ScenarioReader;

/** A crowd large enough that measuring is shared out, and that the trajectory is written page by page. */
class OutputThreadsTest {

    private static final Scenario CROWD = ScenarioReader.load(
            "mixing",
            List.of(
                    "people.crowd.count=9000",
                    "duration=0.2",
                    "output.fps=30",
                    "measure={fps: 10, lines: [{id: a, line: 'LINESTRING (20 0, 20 60)'}, {id: b, line: 'LINESTRING (0 30, 60 30)'}]}"));

    @TempDir
    Path folder;

    private Path run(String name, int threads, Stopper stopper) throws IOException {
        Path out = folder.resolve(name);
        BackendRequest request = new BackendRequest(BackendRequest.Kind.REFERENCE, threads, false);
        new RecordedRun(CROWD, RunFolder.at(out, false), new RetentionOptions(true, 0), request, stopper).start();
        return out;
    }

    @Test
    void neitherTheNumberOfThreadsNorAResumeChangesAFile() throws Exception {
        Path alone = run("alone", 1, Stopper.never());
        Path shared = run("shared", 8, Stopper.interruptAt(4));
        Stopper resumed = Stopper.never().resume(shared);
        assertThat(resumed.firstStep).isEqualTo(4);
        Stored.assertSame(shared, alone);
    }
}
