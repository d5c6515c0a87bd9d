package throng.scenarios;

/** The constants of walking with others. docs/walking.md explains each. */
public record Walking(
        double timeGap,

        double hurry,
        double hurryTime,
        double foresight,
        double inertia,
        double keepRight,
        double turnTime,
        double giveWay,
        double giveWayRange,
        double patience,
        double squeeze,
        double clearance,
        double wallCost,
        double crowdAversion,
        double queueAversion) {}
