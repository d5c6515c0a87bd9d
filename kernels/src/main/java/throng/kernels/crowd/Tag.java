package throng.kernels.crowd;

/** The int columns that move with a person through the sort. */
public final class Tag {
    public static final int ID = 0;
    public static final int CELL = 1;
    public static final int COLUMNS = 2;

    private Tag() {}
}
