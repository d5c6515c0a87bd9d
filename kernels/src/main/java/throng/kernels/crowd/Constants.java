package throng.kernels.crowd;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import throng.kernels.Layout;
import throng.kernels.crowd.contact.ContactLaw;
import throng.kernels.crowd.sense.FindNeighbours;

/** The entries of the {@code constants} buffer, in SI units. docs/crowd.md and docs/walking.md explain the model's constants. */
public final class Constants {
    private static final Layout LAYOUT = new Layout();
    private static final List<FromKey> FROM_KEYS = new ArrayList<>();

    public static final int DT = LAYOUT.next();
    public static final int INVERSE_DT = LAYOUT.next();
    public static final int INVERSE_CELL = LAYOUT.next();
    public static final int INVERSE_SIGHT = key("movement.sight", (value, _) -> 1 / value);

    /** Turns a squared distance into the whole number by which neighbours are ranked. */
    public static final int RANK_SCALE =
            key("movement.sight", (sight, _) -> FindNeighbours.OUT_OF_SIGHT / (sight * sight));

    public static final int INVERSE_HORIZON = key("movement.horizon", (value, _) -> 1 / value);
    public static final int INVERSE_WALL_HORIZON = key("movement.wallHorizon", (value, _) -> 1 / value);

    /** How far from a person's centre walls are sensed. */
    public static final int WALL_REACH = LAYOUT.next();

    public static final int MAX_SPEED = key("movement.maxSpeed");

    /** The least speed limit that anybody has, whatever their wish. */
    public static final int LEAST_LIMIT = LAYOUT.next();

    public static final int PERSONAL_SPACE = key("movement.personalSpace");

    /** The step's length in the paper's steps of 1/30 s. */
    public static final int RATE = LAYOUT.next();

    public static final int BETA = key("emotion.beta");
    public static final int OMEGA = key("emotion.omega");
    public static final int THETA = key("emotion.theta");
    public static final int ATTENTION_BIAS = key("emotion.attentionBias");
    public static final int PANIC_RADIUS_SQUARED = key("emotion.panicRadius", (value, _) -> value * value);
    public static final int NEUTRAL_SQUARED = key("emotion.neutralRadius", (value, _) -> value * value);
    public static final int INTRUSION_GATE_SQUARED = key("emotion.intrusionGate", (value, _) -> value * value);
    public static final int TURN_COS = key("emotion.fleeTurn", (angle, _) -> cos(angle));
    public static final int TURN_SIN = key("emotion.fleeTurn", (angle, _) -> cos(90 - angle));
    public static final int SECTOR_COS = key("emotion.fleeTurn", (angle, _) -> cos(angle / 2));
    public static final int PUSH_FORCE = key("emotion.push.force");
    public static final int PUSH_REACH = key("emotion.push.reach");
    public static final int PUSH_COS = key("emotion.push.angle", (angle, _) -> cos(angle));
    public static final int PUSH_HINDERED = key("emotion.push.hindered");

    /** The share of a shove's velocity that outlasts a step. */
    public static final int SHOVE_KEPT = key("emotion.push.recovery", (time, dt) -> StrictMath.exp(-dt / time));

    public static final int DOSE_MEAN = key("emotion.durupinar.dose");
    public static final int DOSE_SD = key("emotion.durupinar.doseSd");
    /** The length of a periodic corridor, or {@link #NO_PERIOD}. */
    public static final int PERIOD = LAYOUT.next();

    public static final int TIME_GAP = key("walking.timeGap");
    public static final int HURRY = key("walking.hurry");
    public static final int FORESIGHT = key("walking.foresight");
    public static final int INERTIA = key("walking.inertia");
    public static final int KEEP_RIGHT = key("walking.keepRight");

    /** The share of the way to a new direction that a walker turns in a step. */
    public static final int TURN_SHARE = key("walking.turnTime", (time, dt) -> 1 - StrictMath.exp(-dt / time));

    public static final int GIVE_WAY = key("walking.giveWay");
    public static final int INVERSE_GIVE_WAY_RANGE = key("walking.giveWayRange", (value, _) -> 1 / value);
    public static final int PATIENCE = key("walking.patience");
    public static final int SQUEEZE = key("walking.squeeze");

    /** The share of the way to the present speed that the recent speed moves in a step. */
    public static final int MEMORY_SHARE = key("walking.hurryTime", (time, dt) -> 1 - StrictMath.exp(-dt / time));

    public static final int KEEP_PLACE = key("walking.keepPlace");
    public static final int FAN_OUT = key("walking.fanOut");
    public static final int SIDE_COST = key("walking.sideCost");
    /** The most that hurry and closing up together divide the time gap by. */
    public static final int MOST_CLOSING = LAYOUT.next();

    public static final int CLOSE_UP = key("walking.closeUp");
    public static final int SOFTNESS = key("walking.softness");
    public static final int CLEARANCE = key("walking.clearance");
    public static final int LEAN = key("contact.lean");
    public static final int SLOPE_SHARE = key("contact.slopeShare");
    public static final int BRACE = key("contact.brace");
    public static final int STIFFNESS = key("contact.stiffness");

    /** The overlap at which the cubic spring between two bodies has become the stiffest. */
    public static final int LINEAR_FROM =
            key("contact.stiffness", (value, _) -> StrictMath.sqrt(ContactLaw.STIFFEST / (3 * value)));

    public static final int FRICTION = key("contact.friction");

    /** The share of the way to the present force on a body that its running mean moves in a step. */
    public static final int FORCE_SHARE = key("contact.meanTime", (time, dt) -> 1 - StrictMath.exp(-dt / time));

    public static final int SUBSTEP = LAYOUT.next();
    public static final int SIZE = LAYOUT.size();

    public static final float NO_PERIOD = 1e9f;

    private Constants() {}

    /** @param conversion takes the key's value and the length of a step */
    private record FromKey(int entry, String key, DoubleBinaryOperator conversion) {}

    private static int key(String key) {
        return key(key, (value, _) -> value);
    }

    private static int key(String key, DoubleBinaryOperator conversion) {
        FROM_KEYS.add(new FromKey(LAYOUT.next(), key, conversion));
        return FROM_KEYS.getLast().entry();
    }

    private static double cos(double degrees) {
        return StrictMath.cos(Math.toRadians(degrees));
    }

    /** A buffer in which the entries that are declared with a scenario's key are filled in. */
    public static float[] fromKeys(ToDoubleFunction<String> scenario, double dt) {
        float[] constants = new float[SIZE];
        for (FromKey from : FROM_KEYS) {
            constants[from.entry()] = (float) from.conversion().applyAsDouble(scenario.applyAsDouble(from.key()), dt);
        }
        return constants;
    }
}
