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

class StandingsTest {
    private static final List<Accelerator.Device> DEVICES = List.of(
            new Accelerator.Device(0, "card", "OpenCL", true, 1, 1),
            new Accelerator.Device(1, "other", "OpenCL", true, 1, 1));
    private static final List<Contender> ALL = Contender.all(new BackendRequest(Kind.AUTO, 4, false), DEVICES);
    private static final Contender CPU = ALL.get(2);
    private static final Contender CARD = ALL.get(3);

    private static Lap lap(Contender contender, int people, double seconds, String hash) {
        return new Lap(contender, people, 1, seconds, 1, 0, 0, 0, new StepProfile(Map.of(), 0, 0, 0), hash);
    }

    /** The CPU takes a microsecond a person. */
    private static Standings against(IntToDoubleFunction deviceSeconds, String deviceHash) {
        List<Lap> laps = new ArrayList<>();
        for (int people = 1000; people <= 1_000_000; people *= 10) {
            laps.add(lap(CPU, people, people * 1e-6, "aaaaaaaa"));
            laps.add(lap(CARD, people, deviceSeconds.applyAsDouble(people), deviceHash));
        }
        return new Standings(Map.of(), laps, List.of());
    }

    @Test
    void aDeviceWithAFixedCostOvertakesWhereTheCpuTakesAsLong() {
        assertThat(against(_ -> 0.03, "aaaaaaaa").overtakesAt(CARD)).hasValue(30_000);
    }

    @Test
    void aDeviceThatFallsBehindAgainHasNotOvertaken() {
        Standings standings = against(people -> people == 100_000 ? 0.01 : 10, "aaaaaaaa");
        assertThat(standings.overtakesAt(CARD)).isEmpty();
        assertThat(standings.verdicts().getLast()).contains("does not overtake", "1,000,000");
    }

    @Test
    void anotherResultIsNamed() {
        Standings standings = against(_ -> 1e-9, "bbbbbbbb");
        assertThat(standings.allAgree()).isFalse();
        assertThat(standings.verdicts()).first().asString().contains("DIFFER");
        assertThat(BenchTables.speeds(standings).getLast().getLast()).contains("DIFFERS");
    }

    @Test
    void aChosenDeviceRunsBesideTheBestCpuBackEnd() {
        assertThat(ALL).map(Contender::name).containsExactly("reference", "cpu:1", "cpu:4", "tornado:0", "tornado:1");
        assertThat(Contender.all(BackendRequest.cpu(4).onDevice(1), DEVICES))
                .map(Contender::name)
                .containsExactly("cpu:4", "tornado:1");
    }
}
