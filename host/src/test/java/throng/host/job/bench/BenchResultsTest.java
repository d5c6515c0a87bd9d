package throng.host.job.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import throng.host.backend.Accelerator;
import throng.host.backend.BackendRequest;
import throng.host.backend.BackendRequest.Kind;
import throng.host.backend.StepProfile;

class BenchResultsTest {
    private static final List<Accelerator.Device> DEVICES = List.of(
            new Accelerator.Device(0, "card", "OpenCL", "1.0", true, 1, 1),
            new Accelerator.Device(1, "other", "OpenCL", "1.0", true, 1, 1));
    private static final List<BackendVariant> ALL =
            BackendVariant.all(new BackendRequest(Kind.AUTO, 4, false), DEVICES);
    private static final BackendVariant CPU = ALL.get(2);
    private static final BackendVariant CARD = ALL.get(3);

    private static BenchTiming timing(BackendVariant variant, int people, double seconds, String hash) {
        return new BenchTiming(variant, people, 1, seconds, 1, 0, 0, 0, new StepProfile(Map.of(), 0, 0, 0), hash);
    }

    /** The CPU takes a microsecond a person. */
    private static BenchResults against(IntToDoubleFunction deviceSeconds, String deviceHash) {
        List<BenchTiming> timings = new ArrayList<>();
        for (int people = 1000; people <= 1_000_000; people *= 10) {
            timings.add(timing(CPU, people, people * 1e-6, "aaaaaaaa"));
            timings.add(timing(CARD, people, deviceSeconds.applyAsDouble(people), deviceHash));
        }
        return new BenchResults(Map.of(), timings, List.of(), List.of(), List.of());
    }

    @Test
    void aDeviceWithAFixedCostOvertakesWhereTheCpuTakesAsLong() {
        assertThat(against(_ -> 0.03, "aaaaaaaa").overtakesAt(CARD)).hasValue(30_000);
    }

    @Test
    void aDeviceThatFallsBehindAgainHasNotOvertaken() {
        BenchResults results = against(people -> people == 100_000 ? 0.01 : 10, "aaaaaaaa");
        assertThat(results.overtakesAt(CARD)).isEmpty();
        assertThat(results.verdicts().getLast()).contains("does not overtake", "1,000,000");
    }

    @Test
    void anotherResultIsNamed() {
        BenchResults results = against(_ -> 1e-9, "bbbbbbbb");
        assertThat(results.allAgree()).isFalse();
        assertThat(results.verdicts()).first().asString().contains("DIFFER");
        assertThat(BenchTables.speeds(results).getLast().getLast()).contains("DIFFERS");
    }

    @Test
    void aWholeRunWithAnotherResultIsNamedToo() {
        BenchResults results = new BenchResults(
                Map.of(),
                List.of(timing(CPU, 10, 1, "aaaaaaaa")),
                List.of(
                        new RunTiming(CPU, "mixing", 10, 1, false, 1, 1, 1, 1, 300, "cccccccc"),
                        new RunTiming(CPU, "hall", 10, 1, false, 2, 4, 3, 1, 300, "aaaaaaaa"),
                        new RunTiming(CARD, "hall", 10, 1, false, 2, 2, 3, 1, 300, "bbbbbbbb")),
                List.of(),
                List.of());
        assertThat(results.runs()).map(results::agrees).containsExactly(true, true, false);
        assertThat(results.isSound()).isFalse();
        assertThat(BenchTables.wholeRuns(results, "hall").getLast()).contains("8.00", "75 %", "bbbbbbbb DIFFERS");
    }

    @Test
    void aChosenDeviceRunsBesideTheBestCpuBackEnd() {
        assertThat(ALL)
                .map(BackendVariant::name)
                .containsExactly("reference", "cpu:1", "cpu:4", "tornado:0", "tornado:1");
        assertThat(BackendVariant.all(BackendRequest.cpu(4).onDevice(1), DEVICES))
                .map(BackendVariant::name)
                .containsExactly("cpu:4", "tornado:1");
    }

    @Test
    void theReferenceHasOneThreadForItsOutputsTooSoThatItComparesWithOneThreadOfCpu() {
        assertThat(BackendVariant.all(
                        BackendRequest.of(BackendRequest.Kind.AUTO).withThreads(4), List.of()))
                .extracting(variant -> variant.request().threads())
                .containsExactly(1, 1, 4);
    }
}
