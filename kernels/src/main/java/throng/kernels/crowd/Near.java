package throng.kernels.crowd;

/**
 * The int columns that say who and what is near a person. The first {@link #MAX} hold the neighbours' places, nearest
 * first; unused ones hold the person's own place, so that they are always safe to follow.
 */
public final class Near {
    public static final int MAX = 10;
    public static final int COUNT = MAX;
    public static final int WALLS = MAX + 1;
    public static final int COLUMNS = MAX + 2;

    private Near() {}
}
