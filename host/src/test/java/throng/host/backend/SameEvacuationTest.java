package throng.host.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static throng.host.Evacuation.box;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import throng.host.Buildings;
import throng.host.Needs;
import throng.host.Runs;
import throng.host.engine.Engine;
import throng.host.model.ModelFactory;
import throng.kernels.Kernel;
import throng.kernels.Program;
import throng.scenarios.Scenario;

/** One result on every back end, with every kernel of an evacuation at work. */
class SameEvacuationTest {
    private static final BackendRequest REFERENCE = BackendRequest.of(BackendRequest.Kind.REFERENCE);
    private static final BackendRequest DEVICE = BackendRequest.of(BackendRequest.Kind.TORNADO);
    private static final int STEPS = 600;
    static final String VENUE = """
            plan:
              walkable: %s
              obstacles: [%s, %s, {area: 'POLYGON ((1 10, 8 11, 8 11.35, 1 10.35, 1 10))', repeat: 8, step: [0, 0.8]}]
            exits: [{id: east, area: %s, maxFlow: 1.5}, {id: north, area: %s, opens: 3, closes: 15}, {area: %s}]
            waypoints: [{id: bar, at: [13, 3], radius: 2, wait: {min: 1, max: 4}, places: 5}]
            doors:
              - {id: capped, line: 'LINESTRING (10.1 8, 10.1 9)', maxFlow: 1, opens: 1}
              - {id: back, line: 'LINESTRING (10.1 18, 10.1 20)', oneWay: 0, closes: 12}
            stairs: [{area: %s, up: 20}]
            people:
              - {count: 700, delay: {min: 0, max: 3}, groups: [0.5, 0.3, 0.2], radius: {min: 0.17, max: 0.2}}
              - {count: 60, rate: 8, area: %s, via: [bar], exit: east}
              - {count: 10, rate: 1, from: 2, area: %8$s, heading: 0}
              - {count: 20, radius: 0.3, via: [bar], exit: none, area: 'POLYGON ((12 5, 20 5, 20 12, 12 12, 12 5))'}
              - {positions: "x,y,enters\\n15,15,2\\n15.1,15,2\\n4,4,1"}
            """.formatted(
                    box(0, 0, 30, 20),
                    box(10, 0, 10.2, 8),
                    box(10, 9, 10.2, 18),
                    box(29, 4, 30, 6),
                    box(20, 19.9, 22, 20),
                    box(0, 19, 1, 20),
                    box(22, 0, 26, 20),
                    box(7, 5, 9, 7));
    private static final String SMOKE = """
            smoke:
              extinction: [[0, 0], [20, 2]]
              co: 2000
              zones: [{area: %s, extinction: 5, temperature: [[0, 20], [6, 400]]}]
            """.formatted(box(0, 6, 14, 14));

    private static final String[] FRIGHT = {
        "emotion.contagion=density", "triggers=[{time: 10, at: [24, 8], radius: 3, hazard: true}]"
    };

    @BeforeAll
    static void useTheTwinsFromTheFirstStep() {
        CpuBackend.PORTABLE_ITEMS.set(0);
    }

    private static Scenario scenario(String name) {
        return switch (name) {
            case "venue" -> Runs.text(VENUE, FRIGHT);
            case "smoke" -> Runs.text(VENUE + SMOKE, FRIGHT);
            case "crush" -> Runs.text(VENUE, "people.0.urgency={min: 0, max: 1}", "contact.lean=400");
            case "long steps" -> Runs.text(VENUE, "stepsPerSecond=15", "people.0.count=1500");
            case "long steps upstairs" ->
                Runs.text(Buildings.BUSY, "stepsPerSecond=15", "triggers=[]", "emotion.contagion=none");
            case "building" -> Runs.text(Buildings.BUSY);
            default -> Runs.builtIn(name);
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"venue", "building", "counterflow", "smoke", "crush", "long steps", "long steps upstairs"})
    void allBackEndsAgree(String name) {
        String expected = Runs.hash(scenario(name), REFERENCE, STEPS);
        assertThat(Runs.hash(scenario(name), BackendRequest.cpu(3), STEPS)).isEqualTo(expected);
        if (name.equals("venue") || Boolean.getBoolean("throng.thorough")) {
            Needs.device();
            assertThat(Runs.hash(scenario(name), DEVICE, STEPS)).isEqualTo(expected);
        }
    }

    @Test
    void theVenueUsesEveryExitAndFrightensPeople() {
        try (Engine engine = Runs.start(scenario("venue"))) {
            Runs.advance(engine, STEPS);
            assertThat(Arrays.stream(engine.outcome().outcomes().exit()).distinct())
                    .contains(0, 1, 2);
            assertThat(engine.outcome().everPanicked()).isPositive();
        }
    }

    @Test
    void aRunThatIsAmendedAndMovedBetweenBackEndsEndsAsIfItHadBeenSoFromTheStart() {
        Scenario amended = Runs.text(VENUE, "triggers=[{time: 4, at: [24, 8], radius: 3}]", "exits.east.closes=5");
        String expected = Runs.hash(amended, REFERENCE, 240);
        assertThat(amendedOnTheWay(amended, BackendRequest.cpu(2))).isEqualTo(expected);
        Needs.device();
        assertThat(amendedOnTheWay(amended, DEVICE)).isEqualTo(expected);
    }

    private static String amendedOnTheWay(Scenario amended, BackendRequest middle) {
        try (Engine engine = ModelFactory.start(Runs.text(VENUE), REFERENCE)) {
            Runs.advance(engine, 90);
            engine.amend(amended);
            engine.switchTo(middle);
            Runs.advance(engine, 90);
            engine.switchTo(REFERENCE);
            Runs.advance(engine, 60);
            return engine.outcome().stateHash();
        }
    }

    @Test
    void aKernelThatCannotRunOnTheDeviceIsAnErrorAndNeverRunsOnTheHost() {
        Needs.device();
        Kernel unknown = new Kernel() {
            @Override
            public int items() {
                return 1;
            }

            @Override
            public Worker portable() {
                throw new AssertionError("ran on the host");
            }
        };
        var program = new Program(List.of(unknown), List.of(new int[1]), List.of());
        assertThatThrownBy(() -> BackendChoice.resolve(DEVICE, 1).open(program))
                .isInstanceOf(BackendException.class)
                .hasMessageContaining("could not compile");
        assertThat(System.getProperty("tornado.recover.bailout")).isEqualTo("False");
    }

    @Test
    void aStepAllocatesNothing() {
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        try (Engine engine = ModelFactory.start(scenario("venue"), REFERENCE)) {
            Runs.advance(engine, 400);
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int step = 0; step < 100; step++) {
                engine.step();
            }
            assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(1000);
        }
    }
}
