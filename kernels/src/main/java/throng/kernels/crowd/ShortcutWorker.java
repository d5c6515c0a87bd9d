package throng.kernels.crowd;

import throng.kernels.Kernel;

/**
 * A scalar twin for a kernel in which, for most people in most steps, nothing happens. It tests for that case cheaply,
 * and leaves every other to the portable kernel. It reads a record by id only where it must, since those lie far apart.
 */
public abstract class ShortcutWorker implements Kernel.Worker {
    /** People are tried this many at a time, so that the short loop is not interrupted by the long kernel. */
    private static final int TILE = 512;

    protected final int[] run;
    protected final float[] constants;
    protected final float[] state;
    protected final float[] next;
    protected final int[] tags;
    protected final int[] nextTags;
    protected final int[] near;
    protected final int[] plans;
    protected final int[] mesh;
    protected final float[] points;
    protected final float[] costs;
    protected final float[] shapes;
    protected final int stride;
    private final Kernel.Worker portable;
    private final int[] remaining = new int[TILE];

    protected ShortcutWorker(CrowdBuffers b, Kernel.Worker portable) {
        this.portable = portable;
        run = b.run();
        constants = b.constants();
        state = b.state();
        next = b.next();
        tags = b.tags();
        nextTags = b.nextTags();
        near = b.near();
        plans = b.routes().plans();
        mesh = b.routes().mesh();
        points = b.routes().points();
        costs = b.routes().costs();
        shapes = b.routes().shapes();
        stride = b.stride();
    }

    @Override
    public final void run(int from, int to) {
        for (int start = from; start < to; start += TILE) {
            int count = tryShortcut(start, Math.min(to, start + TILE), remaining);
            for (int n = 0; n < count; n++) {
                portable.run(remaining[n], remaining[n] + 1);
            }
        }
    }

    /** Does the people in these places for whom the shortcut holds. Lists the places of the others, and counts them. */
    protected abstract int tryShortcut(int from, int to, int[] others);
}
