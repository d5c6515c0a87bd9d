package throng.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class SimulationTest {
    @Test
    void loadsStepsAndShowsPeopleInTheScenariosCoordinates() {
        try (Simulation simulation = Simulation.load("open-square", "people.crowd.count=900", "duration=2.1")) {
            while (!simulation.isOver()) {
                simulation.step();
            }
            assertThat(simulation.time()).isEqualTo(2.1);
            assertThat(simulation.people())
                    .hasSize(900)
                    .filteredOn(person -> person.panic() > 0)
                    .isNotEmpty()
                    .allMatch(person -> Math.hypot(person.x(), person.y()) < 3.5
                            && person.population().equals("crowd"));
        }
    }

    @Test
    void badInputNamesItsCause() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Simulation.load("may5"))
                .withMessageContaining("did you mean 'may4'");
    }
}
