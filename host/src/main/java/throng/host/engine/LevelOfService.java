package throng.host.engine;

/** Fruin's levels of service for walkways, from free walking to shuffling. */
public enum LevelOfService {
    A(3.25),
    B(2.32),
    C(1.39),
    D(0.93),
    E(0.46),
    F(0);

    private static final LevelOfService[] LEVELS = values();

    private final double leastSpace;

    LevelOfService(double leastSpace) {
        this.leastSpace = leastSpace;
    }

    /** In people per m²; infinite for the last level. */
    public double highestDensity() {
        return 1 / leastSpace;
    }

    public static LevelOfService of(double density) {
        return LEVELS[indexOf(density)];
    }

    /** The place of a density's level among all, from A on. */
    public static int indexOf(double density) {
        int level = 0;
        while (density * LEVELS[level].leastSpace > 1) {
            level++;
        }
        return level;
    }
}
