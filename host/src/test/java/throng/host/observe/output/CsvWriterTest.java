package throng.host.observe.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class CsvWriterTest {

    @Test
    void aNumberHasTheDigitsThatBigDecimalGivesIt() {
        SplittableRandom random = new SplittableRandom(1);
        for (int n = 0; n < 5000; n++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(-8, 22));
            int decimals = random.nextInt(8);
            assertThat(CsvWriter.fixed(value, decimals))
                    .isEqualTo(BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals)
                            .toPlainString());
        }
    }
}
