package throng.scenarios.schema;

import static throng.scenarios.tree.KeyDeclaration.choice;
import static throng.scenarios.tree.KeyDeclaration.number;
import static throng.scenarios.tree.KeyDeclaration.numberOrAuto;
import static throng.scenarios.tree.KeyDeclaration.retired;
import static throng.scenarios.tree.KeyDeclaration.section;
import static throng.scenarios.tree.KeyDeclaration.whole;
import static throng.scenarios.tree.Range.SECONDS;
import static throng.scenarios.tree.Range.SHARE;

import throng.scenarios.Emotion.Contagion;
import throng.scenarios.Movement.SpeedLimit;
import throng.scenarios.tree.KeyDeclaration;

/**
 * The constants of the model {@code crowd}. A number that is declared here needs no other line: it is read, checked,
 * written to the resolved scenario in this order, and available from {@code Scenario.constant}. To take one out of use,
 * replace its line by {@link KeyDeclaration#retired}, so that stored scenarios still load.
 */
final class ConstantKeys {
    static final KeyDeclaration MOVEMENT = section(
            "movement",
            "crowd: how people avoid each other.",
            number("sight", 3, 1, 20, "m", "Metres within which others are perceived."),
            whole("neighbours", 10, 1, 10, "The most people perceived."),
            number("horizon", 1, 0.1, 20, "s", "Seconds that ORCA looks ahead."),
            number("wallHorizon", 0.25, 0.1, 5, "s", "Seconds that ORCA looks ahead for walls."),
            number("maxSpeed", 10.0 / 3, 0.1, 10, "m/s", "The speed of full panic, in m/s."),
            choice("speedLimit", SpeedLimit.PREFERRED, "max lets anybody go at maxSpeed to avoid a collision."),
            number("personalSpace", 0.3, 0, 2, "m", "Metres kept between bodies while calm."));

    static final KeyDeclaration WALKING = section(
            "walking",
            "crowd: how people walk to a goal.",
            number("timeGap", 1.11, 0, 5, "s", "Seconds kept to the person ahead."),
            number("hurry", 3, 0, 10, "s/m", "How the time gap shrinks for people who speed up, in s/m."),
            number("hurryTime", 5.1, 0.1, 60, "s", "Seconds over which the recent speed is averaged."),
            number("foresight", 0.5, 0, 5, "m/s", "What a clear view is worth, in m/s."),
            number("inertia", 0.08, 0, 5, "m/s", "What the present direction is worth, in m/s."),
            number("keepRight", 0.06, -5, 5, "m/s", "What the right side is worth, in m/s."),
            number("turnTime", 0.1, 0.01, 2, "s", "Seconds to turn."),
            number("giveWay", 0.12, 0, 5, "m/s", "The speed of making room, in m/s."),
            number("giveWayRange", 0.06, 0.01, 1, "m", "The gap at which making room starts, in metres."),
            number(
                    "fanOut",
                    0.2,
                    0,
                    0.5,
                    "",
                    "The sine of the angle at which the edge of a tight stream moves into free floor."),
            number(
                    "sideCost",
                    0.42,
                    0,
                    2,
                    "",
                    "The progress that a step to the side must bring in a queue, for each metre."),
            number("closeUp", 4, 0, 20, "", "How the time gap shrinks where a stream narrows toward an opening."),
            number(
                    "softness",
                    0.14,
                    0,
                    1,
                    "",
                    "The share of their radius that walkers give up by turning their shoulders in an opening."),
            number("horizonShare", 0.5, 0.05, 1, "", "The share of movement.horizon that ORCA uses where people walk."),
            number("patience", 2, SECONDS, "Seconds before squeezing through."),
            number("squeeze", 0.1, 0, 1, "m/s", "The speed at which a body then yields, in m/s."),
            number("clearance", 0.33, 0.2, 3, "m", "Metres kept from a corner."),
            number("keepPlace", 0.85, SHARE, "How far people keep their place across a stream, where it turns."),
            retired("wallCost", 0, 20, "", "routes are shortest paths, and keep walking.clearance from corners"),
            retired("crowdAversion", 0, 10, "", "people keep their place across a stream, by walking.keepPlace"),
            number("queueAversion", 1, 0, 10, "", "The weight of queues in choosing a way; 0 takes the shortest."));

    private static final KeyDeclaration PUSH = section(
            "push",
            "Pushing in panic.",
            number("force", 200, 0, 5000, "N", "Newtons."),
            number("reach", 0.816, 0, 3, "m", "Metres."),
            number("angle", 45, 0, 180, "degrees", "Degrees."),
            number("hindered", 0.5, SHARE, "The share of their desired speed below which a person pushes."),
            number("recovery", 0.5, 0.01, 10, "s", "Seconds in which a shove's velocity falls to 1/e."));

    private static final KeyDeclaration DURUPINAR = section(
            "durupinar",
            "Fear as an infection.",
            number("dose", 0.1, 0, 10, "", "The mean of a dose."),
            number("doseSd", 0.01, 0, 10, "", "The standard deviation of a dose."),
            number("memory", 1.0 / 3, 0.01, 2, "s", "Seconds for which doses add up."));

    static final KeyDeclaration CONTACT = section(
            "contact",
            "crowd: the forces between bodies, where people are urgent or in panic.",
            number("lean", 100, 0, 1000, "N", "The newtons with which somebody of urgency 1 leans on level ground."),
            number("slopeShare", 0.5, SHARE, "The share of their weight along a slope that they add to that."),
            number("brace", 150, 0, 1000, "N", "The most newtons with which people resist being moved."),
            number("stiffness", 8e6, 1e5, 1e8, "N/m³", "The force between two bodies, over the cube of their overlap."),
            number("friction", 0.4, 0, 2, "", "The coefficient of sliding friction, on bodies and walls."),
            number("meanTime", 0.5, 0.01, 10, "s", "Seconds over which the force on a body is averaged."));

    static final KeyDeclaration EMOTION = section(
            "emotion",
            "crowd: how emotion spreads and acts.",
            choice("contagion", Contagion.NONE, "What spreads."),
            numberOrAuto("beta", SHARE, "Emotions amplify above 0.5 and fade below; auto is the contagion's own."),
            number("omega", 0.05, 0, 10, "", "How much an intrusion into personal space frightens."),
            number("theta", 0.001, 0, 10, "s²/m", "How much being pushed frightens, in s²/m."),
            number("tauMax", 10, 0.1, SECONDS.max(), "s", "The longest regulation time, in seconds."),
            number("attentionBias", 0.75, SHARE, "The bias toward more emotional neighbours; 0 weighs all alike."),
            number("panicRadius", Math.sqrt(0.5), 0.01, 1.4, "", "The radius of panic in valence and arousal."),
            number("neutralRadius", 0.1, SHARE, "The emotion below which the regulation time is reset."),
            number("intrusionGate", 0.1, SHARE, "Intrusion frightens only if either's emotion is above this."),
            number("fleeTurn", 60, 0, 120, "degrees", "The angle and width of the sectors of flight, in degrees."),
            PUSH,
            DURUPINAR);

    private ConstantKeys() {}
}
