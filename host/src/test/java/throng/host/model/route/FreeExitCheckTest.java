package throng.host.model.route;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import throng.host.Runs;
import throng.host.model.ModelFactory;

class FreeExitCheckTest {
    /** A door of 2 m passes 26 people in the ten seconds that make no queue. */
    @ParameterizedTest
    @CsvSource({"20, false", "40, true"})
    void peopleOfSeveralProfilesAreCountedOnce(int count, boolean warned) {
        String hall = """
                plan: {walkable: 'POLYGON ((0 0, 20 0, 20 20, 0 20, 0 0))'}
                exits: [{area: 'POLYGON ((9 9, 11 9, 11 11, 9 11, 9 9))'}]
                people: [{count: %d, profile: [{id: quick, share: 0.5, speed: 1.5}, {id: slow, speed: 1}]}]
                """.formatted(count);
        assertThat(ModelFactory.build(Runs.text(hall)).notes().toString().contains("stands free"))
                .isEqualTo(warned);
    }
}
