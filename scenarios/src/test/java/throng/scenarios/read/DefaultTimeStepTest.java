package throng.scenarios.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import throng.scenarios.Scenario;
import throng.scenarios.input.Problem;

class DefaultTimeStepTest {
    private static final String SQUARE = """
            plan: {walkable: "POLYGON ((0 0, 100 0, 100 100, 0 100, 0 0))"}
            exits: [{area: "POLYGON ((0 0, 1 0, 1 100, 0 100, 0 0))"}]
            people: [{id: crowd, count: 10000}]
            """;

    @Test
    void aLargeCalmEvacuationTakesLongStepsAndSaysSo() {
        Scenario scenario = ScenarioReader.parse(SQUARE, "square", List.of());
        assertThat(scenario.stepsPerSecond()).isEqualTo(15);
        assertThat(scenario.resolved()).containsEntry("stepsPerSecond", 15L);
        assertThat(scenario.notes()).anyMatch(note -> note.cause().contains("15 steps a second"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "people.crowd.count=9999",
                "stepsPerSecond=30",
                "output.fps=20",
                "exits=[]",
                "people.crowd.urgency=0.2",
                "emotion.contagion=density",
                "triggers=[{time: 1, at: [5, 5], radius: 2}]"
            })
    void anyOtherCrowdTakesTheUsualStep(String override) {
        Scenario scenario = ScenarioReader.parse(SQUARE, "square", List.of(override));
        assertThat(scenario.stepsPerSecond()).isEqualTo(30);
        assertThat(scenario.notes()).noneMatch(note -> note.cause().contains("steps a second"));
    }

    @Test
    void programsThatCountStepsKeepTheUsualOneUnlessTheyAskForAnother() {
        assertThat(ScenarioReader.load("egress", List.of()).stepsPerSecond()).isEqualTo(15);
        assertThat(ScenarioReader.loadWithUsualStep("egress", List.of()).stepsPerSecond())
                .isEqualTo(30);
        assertThat(ScenarioReader.loadWithUsualStep("egress", List.of("stepsPerSecond=15"))
                        .stepsPerSecond())
                .isEqualTo(15);
    }

    @Test
    void aStepLongerThanIsValidatedGetsAWarning() {
        assertThat(warnings("stepsPerSecond=15")).isEmpty();
        assertThat(warnings("stepsPerSecond=14")).singleElement().asString().contains("validated");
        assertThat(warnings("stepsPerSecond=20", "people.crowd.urgency=0.2"))
                .anyMatch(text -> text.contains("validated"));
    }

    private static List<String> warnings(String... overrides) {
        return ScenarioReader.parse(SQUARE, "square", List.of(overrides)).notes().stream()
                .filter(Problem::isWarning)
                .map(Problem::cause)
                .toList();
    }
}
