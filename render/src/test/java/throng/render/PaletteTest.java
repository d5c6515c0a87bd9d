package throng.render;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PaletteTest {
    /** The luminance of linear red, green and blue: to most eyes, and roughly to eyes with no red or no green cones. */
    private static final double[][] EYES = {{0.21, 0.72, 0.07}, {0.11, 0.81, 0.08}, {0.29, 0.65, 0.06}};

    @ParameterizedTest
    @EnumSource(
            names = {"CLASSES", "REGIONS"},
            mode = EnumSource.Mode.EXCLUDE)
    void orderedPalettesGrowLighterForEveryKindOfEye(Palette palette) {
        for (double[] eye : EYES) {
            for (int stop = 1; stop < palette.size(); stop++) {
                assertThat(luminance(palette.item(stop), eye))
                        .as("stop %d", stop)
                        .isGreaterThan(1.2 * luminance(palette.item(stop - 1), eye));
            }
        }
    }

    @Test
    void sharesBeyondTheEndsTakeTheEndsColours() {
        assertThat(Palette.HEAT.at(-3)).isEqualTo(Palette.HEAT.item(0));
        assertThat(Palette.HEAT.at(3)).isEqualTo(Palette.HEAT.item(Palette.HEAT.size() - 1));
    }

    private static double luminance(int colour, double[] eye) {
        return eye[0] * Math.pow(Theme.red(colour), 2.2)
                + eye[1] * Math.pow(Theme.green(colour), 2.2)
                + eye[2] * Math.pow(Theme.blue(colour), 2.2);
    }
}
