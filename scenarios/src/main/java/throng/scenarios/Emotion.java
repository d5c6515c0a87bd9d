package throng.scenarios;

/** The constants of emotion. Rates are per 1/30 s, as in the paper. docs/crowd.md explains each. */
public record Emotion(
        Contagion contagion,
        double beta,
        double omega,
        double theta,
        double tauMax,
        double attentionBias,
        double panicRadius,
        double neutralRadius,
        double intrusionGate,
        double fleeTurn,
        Push push,
        Doses durupinar) {

    /** How emotion spreads, each with the beta that it implies. */
    public enum Contagion {
        NONE(0.5),
        ABSORPTION(0.5),
        AMPLIFICATION(0.6),
        DAMPENING(0.4),
        DENSITY(0.5),
        DURUPINAR(0.5);

        private final double beta;

        Contagion(double beta) {
            this.beta = beta;
        }

        public double beta() {
            return beta;
        }
    }

    /** Pushing, which is part of the density-emotion link. */
    public record Push(double force, double reach, double angle, double hindered, double recovery) {}

    /** The doses of Durupinar's contagion. */
    public record Doses(double mean, double sd, double memory) {}
}
