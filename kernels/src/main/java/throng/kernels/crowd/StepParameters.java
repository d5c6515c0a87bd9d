package throng.kernels.crowd;

import throng.kernels.Layout;

/** The entries of the {@code run} buffer. They travel in an array because TornadoVM compiles scalar arguments in. */
public final class StepParameters {
    private static final Layout LAYOUT = new Layout();

    /** Everybody who ever takes part. Ids run from 0 to one below this. */
    public static final int PEOPLE = LAYOUT.next();

    public static final int STRIDE = LAYOUT.next();
    public static final int COLUMNS = LAYOUT.next();
    public static final int ROWS = LAYOUT.next();
    public static final int CELLS = LAYOUT.next();

    /** Cells in one block of the prefix sum. */
    public static final int BLOCK = LAYOUT.next();

    /** 1 where the first and the last column of cells adjoin. */
    public static final int PERIODIC = LAYOUT.next();

    /** 1 where the phases of walking run, and 1 where those of emotion do. */
    public static final int WALKING = LAYOUT.next();

    public static final int EMOTIONAL = LAYOUT.next();

    /** The substeps of contact forces in a step, an even number; 0 where nobody can lean. */
    public static final int SUBSTEPS = LAYOUT.next();

    /** 1 where the plan has levels; and the first level that is a lift, or the number of levels. */
    public static final int LEVELS = LAYOUT.next();

    public static final int FIRST_LIFT = LAYOUT.next();

    /** Lists of the columns of {@link State} and {@link IntState}, each a count and then their numbers. */
    public static final int USED_STATE = LAYOUT.next(1 + State.COLUMNS);

    public static final int USED_TAGS = LAYOUT.next(1 + IntState.COLUMNS);
    public static final int CARRIED_STATE = LAYOUT.next(1 + State.COLUMNS);
    public static final int CARRIED_TAGS = LAYOUT.next(1 + IntState.COLUMNS);
    public static final int NEIGHBOURS = LAYOUT.next();
    public static final int SEED = LAYOUT.next();
    public static final int TRIGGERS = LAYOUT.next();
    public static final int DOSE_STEPS = LAYOUT.next();
    public static final int EXITS = LAYOUT.next();

    /** The targets are the exits, the waypoints, and from this one on the lifts' lobbies. */
    public static final int FIRST_LOBBY = LAYOUT.next();

    public static final int TARGETS = LAYOUT.next();
    public static final int SOURCES = LAYOUT.next();
    public static final int SPOTS = LAYOUT.next();
    public static final int STAIRS = LAYOUT.next();

    public static final int DOORS = LAYOUT.next();
    public static final int HAZARDS = LAYOUT.next();

    /** 1 where a design caps the flows. */
    public static final int DESIGN = LAYOUT.next();

    /** 1 if anybody walks in a group. */
    public static final int GROUPS = LAYOUT.next();

    /** Where people's own speeds on slopes begin in {@code shapes}; 0 if nobody has any. */
    public static final int SLOPE_SPEEDS = LAYOUT.next();

    /** Where people's choices of an exit begin in {@code plans}; 0 if nobody makes one. */
    public static final int EXIT_CHOICES = LAYOUT.next();

    /** The sizes of the navigation mesh. */
    public static final int TRIANGLES = LAYOUT.next();

    public static final int REGIONS = LAYOUT.next();
    public static final int LINKS = LAYOUT.next();

    /** A goal's number is that of its waypoint or set of exits times this, plus the class of the body's width. */
    public static final int BODY_CLASSES = LAYOUT.next();

    /** The offset in the routes' costs of those of smoke, or 0: see {@link throng.kernels.crowd.route.SmokeCosts}. */
    public static final int SMOKE_COSTS = LAYOUT.next();

    /** 1 where walkers take long steps. They then keep their bearing for a distance, and may {@linkplain Sleeping sleep}. */
    public static final int LONG_STEPS = LAYOUT.next();
    /** 1 if anybody has a heading. */
    public static final int HEADINGS = LAYOUT.next();

    /** The blocks in which people are counted. There are as many as each has people. */
    public static final int TALLIES = LAYOUT.next();

    /** Steps done so far. This and the entries below change as the crowd runs. */
    public static final int STEP = LAYOUT.next();

    public static final int INSIDE = LAYOUT.next();
    public static final int PEAK_PANICKING = LAYOUT.next();

    /** 1 once everybody has come and gone. The clock then stops. */
    public static final int EMPTY = LAYOUT.next();

    public static final int SIZE = LAYOUT.size();

    private StepParameters() {}

    /** Fills in the lists of columns, once {@link #WALKING}, {@link #EMOTIONAL}, {@link #SUBSTEPS} and {@link #LEVELS} are set. */
    public static void listColumns(int[] run) {
        State.TABLE.describe(run, USED_STATE, CARRIED_STATE);
        IntState.TABLE.describe(run, USED_TAGS, CARRIED_TAGS);
    }
}
