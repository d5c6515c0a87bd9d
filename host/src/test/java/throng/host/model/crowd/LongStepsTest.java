package throng.host.model.crowd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static throng.host.Evacuation.box;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import throng.host.Runs;
import throng.host.backend.Backend;
import throng.host.backend.BackendChoice;
import throng.host.backend.BackendRequest;
import throng.host.backend.SampleCrowds;
import throng.host.engine.Engine;
import throng.host.engine.Frame;
import throng.host.model.SelfTestCrowds;
import throng.kernels.Program;
import throng.kernels.crowd.AgentKernel;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.Sleeping;
import throng.kernels.crowd.StepParameters;

/** Long steps, held bearings and sleep, against the usual step that has none of them. */
class LongStepsTest {
    /** Eight rows of seats on both sides of a gangway. */
    private static final String STAND = """
            plan:
              walkable: POLYGON ((0 -11, 16 -11, 16 6.4, 0 6.4, 0 -11))
              obstacles:
                - {area: "POLYGON ((0 -0.175, 7 -0.175, 7 0.175, 0 0.175, 0 -0.175))", repeat: 9, step: [0, 0.8]}
                - {area: "POLYGON ((9 -0.175, 16 -0.175, 16 0.175, 9 0.175, 9 -0.175))", repeat: 9, step: [0, 0.8]}
            stairs: [{up: 90, area: "POLYGON ((7 0, 9 0, 9 6.4, 7 6.4, 7 0))"}]
            exits: [{area: "POLYGON ((0 -11, 16 -11, 16 -10, 0 -10, 0 -11))"}]
            people:
              - count: 220
                placement: seats
                step: [0.5, 0.8]
                area: MULTIPOLYGON (((0 0, 7 0, 7 6.4, 0 6.4, 0 0)), ((9 0, 16 0, 16 6.4, 9 6.4, 9 0)))
            """;

    @Test
    void aStandEmptiesAsWithTheUsualStepThoughManySleep() {
        Evacuation usual = evacuate(30);
        Evacuation longSteps = evacuate(15);
        assertThat(usual.shareAsleep()).isZero();
        assertThat(longSteps.shareAsleep()).isGreaterThan(0.25);
        assertThat(longSteps.seconds()).isCloseTo(usual.seconds(), withinPercentage(6));
        assertThat(longSteps.personSeconds()).isCloseTo(usual.personSeconds(), withinPercentage(6));
    }

    @Test
    void nobodySleepsOnceAFrightIsPossible() {
        try (Engine engine = Runs.start(Runs.text(STAND, "stepsPerSecond=15"))) {
            Runs.advance(engine, 301);
            assertThat(asleep(engine)).isPositive();
            engine.amend(Runs.text(STAND, "stepsPerSecond=15", "triggers=[{time: 21, at: [8, 3], radius: 3}]"));
            assertThat(asleep(engine)).isZero();
            Runs.soundness(engine).accept(Runs.advance(engine, 60));
            assertThat(engine.outcome().everPanicked()).isPositive();
        }
    }

    @Test
    void thoseWhoSetOffInACrowdFollowTheirNeighboursAsWithTheUsualStep() {
        assertThat(makingForTheKnownExit(15)).isCloseTo(makingForTheKnownExit(30), within(15L));
    }

    /** Of 260 who know only the west exit, and stand among 60 who have set off for the east one. */
    private static long makingForTheKnownExit(int stepsPerSecond) {
        String hall = """
                plan: {walkable: %s}
                exits: [{id: west, area: %s}, {id: east, area: %s}]
                people:
                  - {count: 260, area: %s, exitChoice: {following: 60, knows: [west]}, delay: 2}
                  - {count: 60, area: %4$s, exit: east}
                """.formatted(box(0, 0, 70, 8), box(0, 0, 1, 8), box(69, 0, 70, 8), box(24, 0, 36, 8));
        try (Engine engine = Runs.start(Runs.text(hall, "seed=6", "stepsPerSecond=" + stepsPerSecond))) {
            Frame frame = Runs.advance(engine, 20 * stepsPerSecond);
            return IntStream.range(0, frame.count)
                    .filter(i -> frame.vx[i] < -0.5)
                    .count();
        }
    }

    @Test
    void theDeviceSelfTestHasSleepers() {
        SampleCrowds.Sample queue = new SelfTestCrowds()
                .samples().stream()
                        .filter(sample -> sample.name().equals("queue"))
                        .findFirst()
                        .orElseThrow();
        Program program = queue.program().get();
        try (Backend backend = BackendChoice.resolve(BackendRequest.cpu(1), 1).open(program)) {
            for (int step = 0; step < 61; step++) {
                backend.step();
            }
        }
        assertThat(asleep(((AgentKernel) program.phases().getFirst()).b())).isGreaterThan(20);
    }

    private record Evacuation(double seconds, double personSeconds, double shareAsleep) {}

    private static Evacuation evacuate(int stepsPerSecond) {
        try (Engine engine = Runs.start(Runs.text(STAND, "stepsPerSecond=" + stepsPerSecond))) {
            Consumer<Frame> soundness = Runs.soundness(engine);
            double inside = 0;
            double asleep = 0;
            while (!engine.model().isEmpty() && engine.time() < 400) {
                Frame frame = Runs.advance(engine, 5);
                soundness.accept(frame);
                inside += frame.count;
                asleep += asleep(engine);
            }
            return new Evacuation(engine.time(), 5 * inside / stepsPerSecond, asleep / inside);
        }
    }

    private static int asleep(Engine engine) {
        return asleep(((CrowdModel) engine.model()).buffers());
    }

    private static int asleep(CrowdBuffers b) {
        return IntStream.range(0, b.run()[StepParameters.INSIDE])
                .map(i -> Sleeping.isAsleep(i, b.run(), b.constants(), b.state(), b.tags()))
                .sum();
    }
}
