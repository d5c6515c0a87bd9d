package throng.kernels.crowd;

/** What has happened to a person. The record of person {@code id} starts at {@code id * SIZE}. */
public final class History {
    /** Stands for a step that has not come. */
    public static final int NEVER = Integer.MAX_VALUE;

    public static final int NO_EXIT = -1;
    public static final float UNITS_PER_METRE = 1e4f;

    /** The numbers of steps after which the person was first in panic, came in, started or will start, and left. */
    public static final int FIRST_PANIC = 0;

    public static final int ENTERED = 1;
    public static final int STARTED = 2;
    public static final int LEFT = 3;

    /** The exit that they are making for, or left by. */
    public static final int EXIT = 4;

    /** Where they left. */
    public static final int LAST_X = 5;

    public static final int LAST_Y = 6;
    public static final int SIZE = 7;

    private History() {}
}
