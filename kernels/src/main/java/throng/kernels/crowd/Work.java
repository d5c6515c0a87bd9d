package throng.kernels.crowd;

/** The float columns that one phase hands to a later one within a step. */
public final class Work {
    /** The most walls that constrain one person. */
    public static final int MAX_WALLS = 4;

    /** The preferred velocity. */
    public static final int WISH_X = 0;

    public static final int WISH_Y = 1;
    public static final int SPEED_LIMIT = 2;

    /** The distance that this person keeps between their body and others; negative while they squeeze past. */
    public static final int MARGIN = 3;

    /** G of the contagion equations, before the receiver's susceptibility. */
    public static final int CHANNEL = 4;

    /** q* of the contagion equations. */
    public static final int GROUP_VALENCE = 5;

    public static final int GROUP_AROUSAL = 6;

    /** Equation 8 summed over the neighbours, before omega. */
    public static final int INTRUSION = 7;

    /** The sum in equation 10, before theta. */
    public static final int PUSHED = 8;

    /** No wall but the sensed ones lies nearer than this. */
    public static final int OPEN_DISTANCE = 9;

    /** For each sensed wall, nearest first: the unit vector from the wall to the person, and their distance. */
    public static final int WALL_NX = 10;

    public static final int WALL_NY = WALL_NX + MAX_WALLS;
    public static final int WALL_DISTANCE = WALL_NY + MAX_WALLS;
    /** How near a wall the person's centre may come. */
    public static final int WALL_RADIUS = WALL_DISTANCE + MAX_WALLS;

    /** A crowd in which nobody walks has only the columns before this one. */
    public static final int BASIC_COLUMNS = WALL_RADIUS + 1;

    /** The unit vector in which the way to the target starts, and the cost of that way. */
    public static final int ROUTE_X = BASIC_COLUMNS;

    public static final int ROUTE_Y = ROUTE_X + 1;
    public static final int ROUTE_COST = ROUTE_Y + 1;

    /** The share of their speed that the person makes here: less on stairs, and none on having arrived. */
    public static final int PACE = ROUTE_COST + 1;

    /** A walker's speed where nobody is in the way, and their speed for each metre of gap where somebody is. */
    public static final int WANTED = PACE + 1;

    public static final int PER_GAP = WANTED + 1;

    /** The speed to the left at which a walker closes up with their group. */
    public static final int GROUP_PULL = PER_GAP + 1;

    public static final int COLUMNS = GROUP_PULL + 1;

    private Work() {}
}
