package throng.kernels.crowd;

/** The entries of the {@code run} buffer. They travel in an array because TornadoVM compiles scalar arguments in. */
public final class Run {
    /** Everybody who ever takes part. Ids run from 0 to one below this. */
    public static final int PEOPLE = 0;

    public static final int STRIDE = 1;
    public static final int COLUMNS = 2;
    public static final int ROWS = 3;
    public static final int CELLS = 4;

    /** Cells in one block of the prefix sum. */
    public static final int BLOCK = 5;

    /** The leading columns of {@link State} that are in use. */
    public static final int STATE_COLUMNS = 6;

    public static final int NEIGHBOURS = 7;
    public static final int SEED = 8;
    public static final int TRIGGERS = 9;
    public static final int DOSE_STEPS = 10;

    /** Steps done so far. This and the entries below change as the crowd runs. */
    public static final int STEP = 11;

    public static final int INSIDE = 12;
    public static final int PEAK_PANICKING = 13;
    public static final int SIZE = 14;

    private Run() {}
}
