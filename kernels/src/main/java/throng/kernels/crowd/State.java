package throng.kernels.crowd;

/** The float columns that move with a person through the sort. */
public final class State {
    public static final int X = 0;
    public static final int Y = 1;
    public static final int VX = 2;
    public static final int VY = 3;
    public static final int RADIUS = 4;

    /** The unit vector in which the person faces. */
    public static final int FACING_X = 5;

    public static final int FACING_Y = 6;

    /** The seconds for which a walker has been held up, less those since. */
    public static final int IMPATIENCE = 7;

    /** A walker's speed along their route, averaged over the last few seconds. */
    public static final int RECENT_SPEED = 8;

    /** The sine of the angle to the left by which a walker leaves their route to get round a crowd. */
    public static final int DETOUR = 9;

    /** A crowd without emotion uses only the columns before this one; the others stay zero. */
    public static final int BODY_COLUMNS = 10;

    public static final int VALENCE = 10;
    public static final int AROUSAL = 11;

    /** From 0, calm, to 1. */
    public static final int PANIC = 12;

    /** What others perceive: the attention that this person draws, or under Durupinar the fear that they express. */
    public static final int SIGNAL = 13;

    /** Seconds since the emotion left neutral: the paper's tau. */
    public static final int EMOTION_AGE = 14;

    /** The force with which this person pushes. */
    public static final int PUSH = 15;

    /** The velocity that pushes have given this person. */
    public static final int SHOVE_X = 16;

    public static final int SHOVE_Y = 17;
    public static final int COLUMNS = 18;

    private State() {}
}
