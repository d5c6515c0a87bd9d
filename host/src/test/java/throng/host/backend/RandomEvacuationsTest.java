package throng.host.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import throng.host.Runs;
import throng.host.engine.Engine;
import throng.host.model.ModelFactory;
import throng.scenarios.Scenario;

/** The twins give the portable kernels' bits in random evacuations, with long steps and with usual ones. */
class RandomEvacuationsTest {
    private static final boolean THOROUGH = Boolean.getBoolean("throng.thorough");
    private static final int SECONDS = THOROUGH ? 40 : 16;

    @BeforeAll
    static void useTheTwinsFromTheFirstStep() {
        CpuBackend.PORTABLE_ITEMS.set(0);
    }

    static IntStream seeds() {
        return IntStream.rangeClosed(1, THOROUGH ? 48 : 5);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void cpuAgreesWithTheReferenceEverySecond(int seed) {
        int rate = seed % 5 < 2 && seed > 1 ? 30 : 15;
        RandomEvacuations drawn = new RandomEvacuations(seed);
        Scenario scenario = Runs.text(drawn.text(), drawn.overrides("stepsPerSecond=" + rate));
        try (Engine reference = ModelFactory.start(scenario, BackendRequest.of(BackendRequest.Kind.REFERENCE));
                Engine cpu = ModelFactory.start(scenario, BackendRequest.cpu(1 + seed % 3))) {
            for (int second = 1; second <= SECONDS; second++) {
                if (second == SECONDS / 2
                        && seed % 4 == 1
                        && scenario.triggers().isEmpty()) {
                    Scenario amended = Runs.text(
                            drawn.text(),
                            drawn.overrides(
                                    "stepsPerSecond=" + rate,
                                    "exits.east.closes=" + second,
                                    "triggers=[{time: " + (second + 4) + ", at: [8, 8], radius: 3}]"));
                    reference.amend(amended);
                    cpu.amend(amended);
                }
                Runs.advance(reference, rate);
                Runs.soundness(cpu).accept(Runs.advance(cpu, rate));
                assertThat(cpu.outcome().stateHash())
                        .as("after %d s", second)
                        .isEqualTo(reference.outcome().stateHash());
            }
        }
    }
}
