package throng.host.model.smoke;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static throng.host.Evacuation.box;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import throng.host.Runs;
import throng.host.backend.BackendRequest;
import throng.host.engine.Engine;
import throng.host.engine.Frame;
import throng.host.engine.MarginMap;
import throng.host.engine.Quantity;
import throng.host.engine.RunStatus;
import throng.host.engine.SmokeOutcome;
import throng.host.model.ModelFactory;
import throng.host.observe.measure.MeasuredRun;
import throng.host.observe.output.ResultText;
import throng.host.observe.output.RunSummary;
import throng.scenarios.Scenario;

/** Smoke that is given by hand, against figures worked out by hand or by FDS. */
class SmokeEffectsTest {
    private static final String CORRIDOR = """
            stepsPerSecond: 10
            plan: {walkable: 'POLYGON ((0 0, 40 0, 40 2, 0 2, 0 0))'}
            exits: [{id: east, area: 'POLYGON ((39 0, 40 0, 40 2, 39 2, 39 0))'}]
            people: [{id: one, positions: [[15, 1]], speed: 1.25}]
            """;
    private static final String WEST_TOO =
            "exits=[{id: east, area: 'POLYGON ((39 0, 40 0, 40 2, 39 2, 39 0))'}, {id: west, area: 'POLYGON ((0 0, 1 0, 1 2, 0 2, 0 0))'}]";

    static RunSummary run(Scenario scenario) {
        try (Engine engine = ModelFactory.start(scenario, BackendRequest.of(BackendRequest.Kind.REFERENCE))) {
            return RunSummary.of(engine, MeasuredRun.of(engine), 0, engine.notes());
        }
    }

    private static RunSummary corridor(String... overrides) {
        return run(Runs.text(CORRIDOR, overrides));
    }

    @ParameterizedTest
    @CsvSource({
        "fds-evac, 1, 1.14908",
        "fds-evac, 7.5, 0.49310",
        "fds-evac, 20, 0.125",
        "frantzich-nilsson, 4, 0.478",
        "fridolf, 1, 0.91",
        "fridolf, 0.5, 1.25",
        "fridolf-lit, 4, 0.91",
        "jin, 1, 0.5",
        "jin-irritant, 0.3, 0.65",
        "purser, 2, 0.54775",
        "purser, 0, 1.25",
        "none, 5, 1.25"
    })
    void aWalkerHasTheSpeedOfTheLaw(String law, double extinction, double speed) {
        Frame frame =
                Runs.after(Runs.text(CORRIDOR, "smoke={extinction: " + extinction + ", speedLaw: " + law + "}"), 20);
        assertThat((double) frame.vx[0]).isCloseTo(speed, withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.5994 | o2: 9.772709, co2: 3.430594, co: 3241.86",
                "0.97403 | o2: 9.021848, co2: 1.918864, co: 2455.82, no: 134.87, hcn: 265.33",
                "0.0082584 | no2: 1.14, hcl: 68.33, hbr: 68.33, hf: 52.15, so2: 7.19, acrolein: 2.70, formaldehyde: 13.49",
                "0.51369 | o2: 10.305454, co2: 0.746276, co: 1660.45, no: 89.34, no2: 0.57, hcn: 203.96, hcl: 34.17, hbr: 34.17, hf: 26.07, so2: 3.60, acrolein: 1.35, formaldehyde: 6.74"
            })
    void theDoseIsThatOfFdsAfterAHundredSeconds(double expected, String gases) {
        RunSummary s = corridor("smoke={" + gases + "}", "duration=100", "people.one.delay=1000");
        assertThat((double) s.smoke().orElseThrow().gasDose()[0]).isCloseTo(expected, withinPercentage(0.1));
    }

    @Test
    void roundingCostsNothingOverManySteps() {
        // A plain float sum of these steps is 0.02 % off.
        try (Engine engine = ModelFactory.start(
                Runs.text(CORRIDOR, "smoke={no: 50}", "stepsPerSecond=120", "duration=200", "people.one.delay=2000"),
                BackendRequest.of(BackendRequest.Kind.REFERENCE))) {
            Runs.advance(engine, 24_000);
            assertThat((double) engine.model().smoke().orElseThrow().gasDose()[0])
                    .isCloseTo(200 / 60.0 * 50 / 1500, withinPercentage(1e-4));
        }
    }

    @Test
    void aRampedDoseIsItsIntegral() {
        RunSummary s = corridor("smoke={co: [[10, 0], [40, 6000], [40, 0]]}", "duration=60", "people.one.delay=1000");
        double integral = 2.7641667e-5 * Math.pow(6000, 1.036) / 2.036 * 0.5;
        assertThat((double) s.smoke().orElseThrow().gasDose()[0]).isCloseTo(integral, withinPercentage(0.5));
    }

    @Test
    void somebodyStopsAtTheLimitAndIsNotEvacuated() {
        // 5e7 x 300^-3.4 minutes.
        RunSummary s = corridor("smoke={temperature: 300}");
        SmokeOutcome smoke = s.smoke().orElseThrow();
        assertThat(smoke.incapacitated()[0]).isCloseTo(11.35, within(0.1));
        assertThat(s.status()).isEqualTo(RunStatus.INCAPACITATED);
        assertThat(s.measurements().evacuationSeconds()).isNaN();
        assertThat(s.measurements().standing().getFirst().at().x).isCloseTo(15 + 1.25 * 11.35, within(0.3));
        assertThat(ResultText.answer(s)).isEqualTo("1 of 1 person was incapacitated and did not get out");
        assertThat(smoke.map().leastMargin()).isNegative();
    }

    @Test
    void othersGetRoundTheIncapacitated() {
        RunSummary s = corridor(
                "people=[{positions: [[20, 1]], delay: 500}, {positions: [[5, 1], [4, 1], [3, 1]], delay: 5}]",
                "smoke={zones: [{area: 'POLYGON ((19 0, 21 0, 21 2, 19 2, 19 0))', temperature: [[3, 600], [3, 20]]}]}");
        assertThat(s.status()).isEqualTo(RunStatus.INCAPACITATED);
        assertThat(s.measurements().left().count()).isEqualTo(3);
        assertThat(s.measurements().walked()[0]).isZero();
        assertThat(s.outcome().outcomes().started()[0]).isNaN();
    }

    @Test
    void aSlowWalkerInThickSmokeHasNotStalled() {
        RunSummary s = corridor("smoke={extinction: 20}", "people.one.speed=0.25", "people.one.positions=[[36, 1]]");
        assertThat(s.measurements().evacuationSeconds()).isCloseTo(120, within(1.0));
    }

    @ParameterizedTest
    @CsvSource({"15, 5, 0", "15, 0, 1", "4, 5, 1"})
    void smokeOnTheWayTurnsPeopleButNotThoseWhoArePastIt(int x, int avoidance, int exit) {
        RunSummary s = corridor(
                WEST_TOO,
                "people.one.positions=[[" + x + ", 1]]",
                "smoke={avoidance: " + avoidance
                        + ", zones: [{area: 'POLYGON ((6 0, 12 0, 12 2, 6 2, 6 0))', extinction: 2}]}");
        assertThat(s.outcome().outcomes().exit()[0]).isEqualTo(exit);
    }

    @Test
    void flickeringSmokeMakesNobodyDither() {
        String flicker = IntStream.range(0, 30)
                .mapToObj(n -> "[" + 2 * n + ", " + 2 * (n % 2) + "]")
                .collect(Collectors.joining(", "));
        RunSummary s = corridor(
                WEST_TOO,
                "people.one.positions=[[19, 1]]",
                "smoke={zones: [{area: 'POLYGON ((2 0, 8 0, 8 2, 2 2, 2 0))', extinction: [" + flicker + "]}]}");
        assertThat(s.outcome().outcomes().exit()[0]).isZero();
        assertThat(s.measurements().walked()[0]).isLessThan(33);
    }

    @Test
    void theMarginIsTheTimeOfTheLimitLessThatOfTheLastVisit() {
        RunSummary s = corridor("smoke={speedLaw: none, extinction: [[0, 0], [100, 2.3]]}");
        MarginMap map = s.smoke().orElseThrow().map();
        assertThat(map.leastMargin()).isCloseTo(10 - 24 / 1.25, within(0.15));
        // One row of cells, from where the walker is after 10 s to the exit.
        assertThat(map.negativeArea()).isCloseTo(0.6 * (39 - 27.5), within(0.4));
    }

    @Test
    void smokeBehindAWallIsNotHeldAgainstAWalkerInTheSameCell() {
        String wall = "plan.obstacles=['POLYGON ((10 1.35, 30 1.35, 30 1.4, 10 1.4, 10 1.35))']";
        String smoke = "smoke={avoidance: 0, speedLaw: none, cell: %s, zones: [{area: %s, extinction: 1}]}";
        // The walker has the larger part of a cell of 0.8 m, and the smaller part of one of 1.1 m.
        for (double cell : new double[] {0.8, 1.1}) {
            String start = "people.one.positions=[[15, 1.12]]";
            MarginMap behind = corridor(wall, start, smoke.formatted(cell, box(20, 1.4, 22, 2)))
                    .smoke()
                    .orElseThrow()
                    .map();
            MarginMap beside = corridor(wall, start, smoke.formatted(cell, box(20, 1.2, 22, 1.35)))
                    .smoke()
                    .orElseThrow()
                    .map();
            assertThat(behind.leastMargin()).isPositive();
            assertThat(beside.leastMargin()).isBetween(-7.0, -5.0);
        }
    }

    @Test
    void aMarginWithSomebodyStillInsideIsWarnedOf() {
        String ahead = "smoke={zones: [{area: " + box(30, 0, 32, 2) + ", extinction: 1}]}";
        assertThat(corridor(ahead, "duration=5").notes().warnings().toString()).contains("RSET is not known");
        assertThat(corridor(ahead, "stepsPerSecond=15").notes().warnings()).isEmpty();
    }

    @Test
    void thickSmokeSlowsThoseWhoLeanToo() {
        Frame frame = Runs.after(
                Runs.text(
                        CORRIDOR,
                        "people=[{count: 12, speed: 1.25, urgency: 1, area: " + box(10, 0, 11.6, 2) + "}]",
                        "smoke={extinction: 20}"),
                50);
        assertThat(IntStream.range(0, frame.count)
                        .mapToDouble(i -> frame.vx[i])
                        .max()
                        .orElseThrow())
                .isBetween(0.1, 0.13);
    }

    @Test
    void theIncapacitatedDoNotLean() {
        Scenario hot = Runs.text(
                CORRIDOR,
                "people=[{count: 12, urgency: 1, area: " + box(10, 0, 11.6, 2) + "}]",
                "doors=[{line: 'LINESTRING (12 0, 12 2)', opens: 500}]",
                "smoke={temperature: [[4, 20], [4, 2000]]}");
        assertThat(greatestForce(hot, 39)).isGreaterThan(50);
        assertThat(greatestForce(hot, 100)).isLessThan(10);
    }

    private static double greatestForce(Scenario scenario, int steps) {
        try (Engine engine = Runs.start(scenario)) {
            Frame frame = Runs.advance(engine, steps);
            int force = engine.agents().quantities().stream()
                    .map(Quantity::name)
                    .toList()
                    .indexOf("force");
            return SmokeOutcome.greatest(frame.values[force]);
        }
    }

    @Test
    void otherModelsRefuseSmoke() {
        assertThatThrownBy(() -> Runs.text(CORRIDOR, "model=groups", "smoke={extinction: 1}"))
                .hasMessageContaining("only the model crowd takes smoke");
    }
}
