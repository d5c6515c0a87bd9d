package throng.scenarios.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelJobsTest {
    @Test
    void resultsComeInOrderAlsoFromJobsWithinJobs() {
        assertThat(ParallelJobs.map(
                        200,
                        n -> ParallelJobs.map(n, k -> 2 * k + 1).stream()
                                .mapToInt(odd -> odd)
                                .sum()))
                .isEqualTo(IntStream.range(0, 200).mapToObj(n -> n * n).toList());
    }

    @Test
    void theFailureIsThatOfTheFirstJobEvenIfALaterOneFailsSooner() {
        assertThatThrownBy(() -> ParallelJobs.run(50, n -> {
                    int sum = IntStream.range(0, n == 0 ? 3_000_000 : 0).sum();
                    throw new IllegalStateException("job " + n + " with " + sum);
                }))
                .hasMessageStartingWith("job 0 ");
    }
}
