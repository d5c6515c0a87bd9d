package throng.scenarios.read;

import throng.scenarios.Emotion;
import throng.scenarios.Movement;
import throng.scenarios.Walking;
import throng.scenarios.tree.Range;
import throng.scenarios.tree.Section;

/** Reads the constants of the {@code crowd} model: the keys {@code movement}, {@code walking} and {@code emotion}. */
final class ConstantsReader {
    private ConstantsReader() {}

    static Movement movement(Section s) {
        return new Movement(
                s.number("sight", 3, new Range(1, 20, "m")),
                (int) s.whole("neighbours", 10, 1, 10),
                s.number("horizon", 1, new Range(0.1, 20, "s")),
                s.number("wallHorizon", 0.25, new Range(0.1, 5, "s")),
                s.number("maxSpeed", 10.0 / 3, new Range(0.1, 10, "m/s")),
                s.choice("speedLimit", Movement.SpeedLimit.PREFERRED),
                s.number("personalSpace", 0.3, new Range(0, 2, "m")));
    }

    static Walking walking(Section s) {
        return new Walking(
                s.number("timeGap", 1.05, new Range(0, 5, "s")),
                s.number("hurry", 2.3, new Range(0, 10, "s/m")),
                s.number("hurryTime", 9, new Range(0.1, 60, "s")),
                s.number("foresight", 0.5, new Range(0, 5, "m/s")),
                s.number("inertia", 0.02, new Range(0, 5, "m/s")),
                s.number("keepRight", 0.2, new Range(-5, 5, "m/s")),
                s.number("turnTime", 0.1, new Range(0.01, 2, "s")),
                s.number("giveWay", 0.12, new Range(0, 5, "m/s")),
                s.number("giveWayRange", 0.06, new Range(0.01, 1, "m")),
                s.number("patience", 2, new Range(0, Range.SECONDS.max(), "s")),
                s.number("squeeze", 0.1, new Range(0, 1, "m/s")),
                s.number("clearance", 0.3, new Range(0.2, 3, "m")),
                s.number("wallCost", 0.4, new Range(0, 20, "")),
                s.number("crowdAversion", 0.8, new Range(0, 10, "")),
                s.number("queueAversion", 1, new Range(0, 10, "")));
    }

    static Emotion emotion(Section s) {
        Emotion.Contagion contagion = s.choice("contagion", Emotion.Contagion.NONE);
        return new Emotion(
                contagion,
                s.numberOrAuto("beta", Range.SHARE).orElse(contagion.beta()),
                s.number("omega", 0.05, new Range(0, 10, "")),
                s.number("theta", 0.001, new Range(0, 10, "s²/m")),
                s.number("tauMax", 10, new Range(0.1, 86_400, "s")),
                s.number("attentionBias", 0.75, Range.SHARE),
                s.number("panicRadius", Math.sqrt(0.5), new Range(0.01, 1.4, "")),
                s.number("neutralRadius", 0.1, Range.SHARE),
                s.number("intrusionGate", 0.1, Range.SHARE),
                s.number("fleeTurn", 60, new Range(0, 120, "degrees")),
                s.section("push", ConstantsReader::push),
                s.section("durupinar", ConstantsReader::doses));
    }

    private static Emotion.Push push(Section s) {
        return new Emotion.Push(
                s.number("force", 200, new Range(0, 5000, "N")),
                s.number("reach", 0.816, new Range(0, 3, "m")),
                s.number("angle", 45, new Range(0, 180, "degrees")),
                s.number("hindered", 0.5, Range.SHARE),
                s.number("recovery", 0.5, new Range(0.01, 10, "s")));
    }

    private static Emotion.Doses doses(Section s) {
        return new Emotion.Doses(
                s.number("dose", 0.1, new Range(0, 10, "")),
                s.number("doseSd", 0.01, new Range(0, 10, "")),
                s.number("memory", 1.0 / 3, new Range(0.01, 2, "s")));
    }
}
