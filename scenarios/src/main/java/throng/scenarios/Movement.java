package throng.scenarios;

/** The constants of perception and collision avoidance. docs/scenario.md explains each. */
public record Movement(
        double sight,
        int neighbours,
        double horizon,
        double wallHorizon,
        double maxSpeed,
        SpeedLimit speedLimit,
        double personalSpace) {

    /** How fast somebody may go to avoid a collision. */
    public enum SpeedLimit {
        PREFERRED,
        MAX
    }
}
