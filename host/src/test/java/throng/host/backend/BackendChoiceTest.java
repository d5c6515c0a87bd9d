package throng.host.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import throng.kernels.Kernel;
import throng.kernels.Program;

class BackendChoiceTest {
    private static final BackendRequest AUTO = BackendRequest.of(BackendRequest.Kind.AUTO);
    private static final Accelerator.Device PROCESSOR = new Accelerator.Device(0, "processor", "OpenCL", false, 1);
    private static final Accelerator.Device CARD = new Accelerator.Device(1, "card", "OpenCL", true, 1);
    private static final BackendChoice.Connector NO_SDK = () -> {
        throw new Unavailable("there is no SDK");
    };

    private record Machine(List<Accelerator.Device> devices) implements Accelerator {
        @Override
        public Backend open(Program program, Device device) {
            throw new UnsupportedOperationException();
        }
    }

    @Test
    void autoTakesAGpuOnlyForALargeCrowdAndSaysWhy() {
        BackendChoice.Connector both = () -> new Machine(List.of(PROCESSOR, CARD));
        assertThat(BackendChoice.resolve(AUTO, 1_000_000, both).explanation()).startsWith("tornado, on card");
        assertThat(BackendChoice.resolve(AUTO, 100, both).explanation())
                .startsWith("cpu")
                .contains("too small");
        assertThat(BackendChoice.resolve(AUTO, 1_000_000, () -> new Machine(List.of(PROCESSOR)))
                        .explanation())
                .startsWith("cpu")
                .contains("no GPU");
        assertThat(BackendChoice.resolve(AUTO, 1_000_000, NO_SDK).explanation())
                .startsWith("cpu")
                .contains("there is no SDK");
    }

    @Test
    void tornadoWithoutAnSdkFailsAndSaysHowToGetOne() {
        assertThatThrownBy(() -> BackendChoice.resolve(BackendRequest.of(BackendRequest.Kind.TORNADO), 10, NO_SDK))
                .isInstanceOf(BackendFailure.class)
                .hasMessageContaining("sdk install tornadovm");
    }

    @Test
    void aTeamRunsEveryItemOnceWhateverTheSizes() {
        try (Team team = new Team(5)) {
            for (int items = 0; items < 3000; items += 7) {
                int[] visits = new int[items];
                Kernel.Worker[] workers = new Kernel.Worker[5];
                Arrays.fill(workers, (Kernel.Worker) (from, to) -> {
                    for (int i = from; i < to; i++) {
                        visits[i]++;
                    }
                });
                team.run(workers, items, 1);
                assertThat(Arrays.stream(visits).filter(count -> count == 1).count())
                        .isEqualTo(items);
            }
        }
    }

    @Test
    void aKernelThatThrowsFailsTheStep() {
        try (Team team = new Team(2)) {
            Kernel.Worker broken = (_, _) -> {
                throw new IllegalStateException("broken");
            };
            assertThatThrownBy(() -> team.run(new Kernel.Worker[] {broken, broken}, 1000, 1))
                    .hasMessageContaining("broken");
        }
    }
}
