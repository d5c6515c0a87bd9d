package throng.host.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import throng.host.Needs;
import throng.host.Runs;
import throng.host.engine.Engine;
import throng.host.engine.Model;
import throng.host.model.ModelFactory;
import throng.host.model.crowd.CrowdModel;
import throng.kernels.HostPhase;
import throng.kernels.Program;
import throng.kernels.crowd.Constants;
import throng.kernels.crowd.CrowdBuffers;
import throng.scenarios.Scenario;

/** What the device is sent, and how often it compiles. */
class DevicePathTest {
    private static final BackendRequest REFERENCE = BackendRequest.of(BackendRequest.Kind.REFERENCE);
    private static final BackendRequest DEVICE = BackendRequest.of(BackendRequest.Kind.TORNADO);

    private static Scenario mixing(int seed) {
        return Runs.builtIn("mixing", "people.crowd.count=400", "seed=" + seed);
    }

    @Test
    void aPoolCompilesOnceForAllSeeds() {
        Needs.device();
        try (BackendPool pool = new BackendPool()) {
            for (int seed = 1; seed <= 3; seed++) {
                assertThat(Runs.hash(mixing(seed), DEVICE.pooled(pool), 20))
                        .isEqualTo(Runs.hash(mixing(seed), REFERENCE, 20));
            }
            assertThat(pool.compilations()).isOne();
        }
    }

    @Test
    void aTriggerThatIsAddedDuringARunCompilesNothing() {
        Needs.device();
        String first = "{time: 0.1, at: [3, 3], radius: 2}";
        Scenario before = Runs.builtIn("mixing", "people.crowd.count=400", "triggers=[" + first + "]");
        Scenario after = Runs.builtIn(
                "mixing", "people.crowd.count=400", "triggers=[" + first + ", {time: 0.5, at: [-3, -3], radius: 2}]");
        try (BackendPool pool = new BackendPool();
                Engine engine = ModelFactory.start(before, DEVICE.pooled(pool))) {
            Runs.advance(engine, 10);
            engine.amend(after);
            Runs.advance(engine, 20);
            assertThat(pool.compilations()).isOne();
            assertThat(engine.outcome().stateHash())
                    .isEqualTo(Runs.hash(after, REFERENCE, 30))
                    .isNotEqualTo(Runs.hash(before, REFERENCE, 30));
        }
    }

    @Test
    void aDeviceGetsTheHostsOrdersInEveryStep() {
        Needs.device();
        assertThat(slowedByTheHost(DEVICE)).isEqualTo(slowedByTheHost(REFERENCE));
        assertThat(slowedByTheHost(REFERENCE)).isNotEqualTo(Runs.hash(mixing(1), REFERENCE, 20));
    }

    /** The host sets the speed limit from where somebody is. */
    private static String slowedByTheHost(BackendRequest request) {
        CrowdModel model = new CrowdModel(mixing(1));
        CrowdBuffers b = model.buffers();
        HostPhase hostPhase = HostPhase.everyStep(
                () -> b.constants()[Constants.LEAST_LIMIT] = 2 + b.state()[7] % 1, List.of(b.constants()));
        Program plain = model.program();
        Program program = new Program(plain.phases(), plain.buffers(), plain.observed(), Optional.of(hostPhase));
        try (Backend backend = BackendChoice.resolve(request, 1).open(program)) {
            for (int step = 0; step < 20; step++) {
                backend.step();
            }
            backend.fetch();
            return model.outcome().stateHash();
        }
    }

    @ParameterizedTest
    @CsvSource({"mixing, 7", "venue, 11"})
    void theLaunchesOfAStepNeitherTransferNorCompileWhilePeopleComeAndGo(String crowd, int launches) {
        Needs.device();
        Model model = ModelFactory.build(crowd.equals("venue") ? Runs.text(SameEvacuationTest.VENUE) : mixing(1));
        try (Backend backend = BackendChoice.resolve(DEVICE, 1).open(model.program())) {
            backend.step();
            for (int step = 0; step < 60; step++) {
                StepProfile profile = backend.profiledStep();

                assertThat(profile.compileNanos()).isZero();
                assertThat(profile.launches()).isEqualTo(launches);
                // TornadoVM sends each launch its grid size, three longs.
                assertThat(profile.transferredBytes()).isEqualTo(launches * 3L * Long.BYTES);
            }
        }
    }

    @Test
    void routingCostsOneRoundTripASecond() {
        Scenario scenario = Runs.builtIn("bottleneck");
        Program program = ModelFactory.build(scenario).program();
        Backend reference = new ReferenceBackend(program);
        List<String> transfers = new ArrayList<>();
        Backend device = new Backend() {
            @Override
            public void step() {
                reference.step();
            }

            @Override
            public StepProfile profiledStep() {
                return reference.profiledStep();
            }

            @Override
            public void fetch() {
                transfers.add("fetch");
            }

            @Override
            public void sendOrders() {
                transfers.add("orders");
            }
        };
        try (Backend backend = new HostPhaseBackend(program.hostPhase().orElseThrow(), device, 1)) {
            backend.step();
            transfers.clear();
            for (int step = 0; step < 2 * scenario.stepsPerSecond(); step++) {
                backend.step();
            }
        }
        assertThat(transfers).containsExactly("fetch", "orders", "fetch", "orders");
    }
}
