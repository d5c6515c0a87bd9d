package throng.kernels.crowd;

/** What has happened to a person. The record of person {@code id} starts at {@code id * SIZE}. */
public final class History {
    /** Stands for a step that has not come. */
    public static final int NEVER = Integer.MAX_VALUE;

    /** The number of steps after which the person was first in panic. */
    public static final int FIRST_PANIC = 0;

    public static final int SIZE = 1;

    private History() {}
}
