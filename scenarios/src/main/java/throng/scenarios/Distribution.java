package throng.scenarios;

/** How a quantity varies from person to person. */
public sealed interface Distribution {
    double min();

    double max();

    default boolean isZero() {
        return min() == 0 && max() == 0;
    }

    /** The same for everybody. */
    record Fixed(double value) implements Distribution {
        @Override
        public double min() {
            return value;
        }

        @Override
        public double max() {
            return value;
        }
    }

    /** Even between two values. */
    record Uniform(double min, double max) implements Distribution {}

    /** Normal, with values outside the limits drawn again. */
    record Normal(double mean, double sd, double min, double max) implements Distribution {}
}
