package throng.host.job.validate;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import throng.host.backend.BackendRequest;
import throng.host.cli.Cli;

class ValidationTest {
    /** The validations that only the thorough suite runs in full. */
    private static final String SLOW =
            "(room|nist|imo)-.*|crush-(alley|stage)|stair-(flow|merge|office)|rimea-(04|08|09)|panic";

    @TestFactory
    Stream<DynamicTest> everyFigureHoldsWithTheDefaults() {
        ValidationRunner trials = new ValidationRunner(BackendRequest.cpu(2), 1, List.of(), false, null);
        // The rooms run a hundred trials of each case, and here a fifth of that.
        Stream<Validation> quick = Stream.concat(
                Validation.all().stream()
                        .filter(validation ->
                                !validation.name().matches(SLOW) || VerificationTest.QUICK.contains(validation.name())),
                RoomValidation.validations(20).stream());
        return (Boolean.getBoolean("throng.thorough") ? Validation.all().stream() : quick)
                // Running a held-out replay while tuning would spoil it as a prediction.
                .filter(validation -> Boolean.getBoolean("throng.heldOut") || !validation.matches("replays-predicted"))
                .map(validation -> DynamicTest.dynamicTest(
                        validation.name(),
                        () -> assertThat(validation.figures().apply(trials))
                                .anyMatch(figure -> figure.verdict() == ValidationCheck.Verdict.HOLDS)
                                .noneMatch(figure -> figure.verdict() == ValidationCheck.Verdict.MISSED)));
    }

    @Test
    @EnabledIfSystemProperty(named = "throng.thorough", matches = "true")
    void doorsCorridorsAndStairsHoldWithLongStepsToo() {
        Cli run = Cli.run("validate", "bottleneck", "corridor", "counterflow", "levels", "--set", "stepsPerSecond=15");
        assertThat(run.code()).as(run.out()).isZero();
    }

    @Test
    void theCommandShowsAMissAndExitsWithOne() {
        assertThat(Cli.run("validate", "rimea-01").code()).isZero();
        Cli slow = Cli.run("validate", "rimea-01", "--set", "people.walker.speed=1");
        assertThat(slow.code()).isEqualTo(1);
        assertThat(slow.out()).containsPattern("26 to 34 +40(\\.\\d+)? +MISSED");
        assertThat(Cli.run("validate", "rimea-17").code()).isEqualTo(2);
    }

    @Test
    void aReplayIsMarkedAsFittedAndDrawn(@TempDir Path folder) {
        Cli run = Cli.run("validate", "replay-040_c_56_h-", "--set", "duration=12", "--out", folder.toString());
        assertThat(run.out()).containsPattern("flow, people a second +1.17 .* MISSED, fitted");
        assertThat(folder.resolve("replay-040_c_56_h-.svg")).isNotEmptyFile();
    }

    @Test
    void theFittedAndThePredictedReplaysAreApart() {
        assertThat(named("replays-predicted"))
                .containsExactlyInAnyOrder("replay-030_c_56_h0", "replay-crossing", "replay-uo-100-180-180");
        assertThat(named("replays-fitted")).hasSize(6).doesNotContainAnyElementsOf(named("replays-predicted"));
        assertThat(named("replays")).hasSize(9);
    }

    @Test
    void aCrowdThatStandsStillMissesAtEveryDensity() {
        for (int density = 1; density <= 6; density++) {
            assertThat(CrowdValidation.inBand(density, 0.01).verdict()).isEqualTo(ValidationCheck.Verdict.MISSED);
        }
    }

    @Test
    void theChoiceOfRouteMissesIfMostTakeTheLongOne() {
        Cli run = Cli.run(
                "validate", "rimea-14", "--set", "stairs.ascent.upFactor=0.1", "--set", "stairs.ascent.downFactor=0.1");
        assertThat(run.out()).containsPattern("over the stairs .* MISSED");
    }

    private static List<String> named(String group) {
        return Validation.all().stream()
                .filter(validation -> validation.matches(group))
                .map(Validation::name)
                .toList();
    }
}
