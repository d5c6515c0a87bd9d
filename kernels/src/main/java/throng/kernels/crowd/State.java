package throng.kernels.crowd;

import throng.kernels.crowd.ColumnTable.Use;

/** The float columns that move with a person through the sort. */
public final class State {
    public static final ColumnTable TABLE = new ColumnTable();

    public static final int X = TABLE.addRewritten(Use.ALWAYS);
    public static final int Y = TABLE.addRewritten(Use.ALWAYS);
    public static final int VX = TABLE.addRewritten(Use.ALWAYS);
    public static final int VY = TABLE.addRewritten(Use.ALWAYS);
    public static final int RADIUS = TABLE.add(Use.ALWAYS);

    /** The unit vector in which the person faces. */
    public static final int FACING_X = TABLE.addRewritten(Use.ALWAYS);

    public static final int FACING_Y = TABLE.addRewritten(Use.ALWAYS);

    /** The seconds for which a walker has been held up, less those since. */
    public static final int IMPATIENCE = TABLE.addRewritten(Use.ALWAYS);

    /** A walker's speed along their route, averaged over the last few seconds. */
    public static final int RECENT_SPEED = TABLE.addRewritten(Use.ALWAYS);

    /** How far a walker's stream reaches to their left. This and the two above are always in use, since the hash of may4 includes them. */
    public static final int LEFT_WIDTH = TABLE.add(Use.ALWAYS);

    public static final int VALENCE = TABLE.addRewritten(Use.EMOTION);
    public static final int AROUSAL = TABLE.addRewritten(Use.EMOTION);

    /** From 0, calm, to 1. */
    public static final int PANIC = TABLE.addRewritten(Use.EMOTION);

    /** What others perceive: the attention that this person draws, or under Durupinar the fear that they express. */
    public static final int SIGNAL = TABLE.addRewritten(Use.EMOTION);

    /** Seconds since the emotion left neutral: the paper's tau. */
    public static final int EMOTION_AGE = TABLE.addRewritten(Use.EMOTION);

    /** The force with which this person pushes. */
    public static final int PUSH = TABLE.addRewritten(Use.EMOTION);

    /** The velocity that pushes have given this person. */
    public static final int SHOVE_X = TABLE.addRewritten(Use.EMOTION);

    public static final int SHOVE_Y = TABLE.addRewritten(Use.EMOTION);
    public static final int RIGHT_WIDTH = TABLE.add(Use.WALKING);

    /** The unit vector in which a walker's route starts, and the distance to their link. */
    public static final int ROUTE_X = TABLE.add(Use.WALKING);

    public static final int ROUTE_Y = TABLE.add(Use.WALKING);
    public static final int WAY = TABLE.add(Use.WALKING);

    /** The metres for which that direction holds, negative once they are walked; 0 where it is found again by the clock. */
    public static final int BEARING_RANGE = TABLE.add(Use.LONG_STEPS);
    /** What holds with it: these columns of {@link Work}, the route's cost as its excess over the way. */
    public static final int HELD_COST = TABLE.add(Use.LONG_STEPS);

    public static final int HELD_PACE = TABLE.add(Use.LONG_STEPS);
    public static final int HELD_CLOSING_UP = TABLE.add(Use.LONG_STEPS);
    public static final int HELD_YIELDING = TABLE.add(Use.LONG_STEPS);
    /** A copy of {@link AgentTraits#SPEED}, which in a large crowd is quicker to read from here. */
    public static final int FREE_SPEED = TABLE.add(Use.LONG_STEPS);

    /** The radius with which the body touches others; 0 unless contact forces move this person. */
    public static final int CONTACT_RADIUS = TABLE.addRewritten(Use.CONTACT);

    /** 1 for somebody who leans or is under load. */
    public static final int PRESSING = TABLE.addRewritten(Use.CONTACT);

    /** The velocity at the end of the step, less the step's mean. */
    public static final int END_DVX = TABLE.addRewritten(Use.CONTACT);

    public static final int END_DVY = TABLE.addRewritten(Use.CONTACT);

    /** The newtons that squeeze the body, as a running mean. */
    public static final int FORCE = TABLE.addRewritten(Use.CONTACT);

    /** The forces with which the body presses on the nearest walls. */
    public static final int WALL_CONTACTS = 2;

    public static final int WALL_FORCE_X = TABLE.addRewritten(Use.CONTACT, WALL_CONTACTS);
    public static final int WALL_FORCE_Y = TABLE.addRewritten(Use.CONTACT, WALL_CONTACTS);

    public static final int COLUMNS = TABLE.size();

    static {
        TABLE.show(FORCE, "force", "N", "force on the body", 0, 1500);
    }

    private State() {}
}
