package throng.kernels;

/**
 * One phase of a step, bound to its buffers. Its items are independent of each other, so a back end may run them in
 * any order, on any number of threads.
 */
public interface Kernel {
    /** Ranges given to a worker start at a multiple of this, and columns are padded to it: the widest vector. */
    int ALIGNMENT = 16;

    /** The most items that this phase ever has. A device launches this many. */
    int items();

    /** The items in use now. Meaningful only where the buffers live on the host. */
    default int liveItems() {
        return items();
    }

    /** The fewest items worth handing to another thread. */
    default int grain() {
        return 256;
    }

    /**
     * Whether an item may follow on at once from the same item of the phase before, and of those that that one follows
     * on from. It then reads nothing that they write for other items, and writes nothing that they read for them.
     */
    default boolean followsOn(Kernel before) {
        return false;
    }

    /** A worker that calls the portable kernel, the one that devices compile, item by item. */
    Worker portable();

    /** A worker that leads to the same state as {@link #portable()}, bit for bit, as fast as a CPU can. */
    default Worker fast() {
        return portable();
    }

    /** Whether {@link #fast()} uses the Vector API, and so is slow until it has been compiled. */
    default boolean vectorised() {
        return false;
    }

    /** Runs ranges of items. It owns scratch memory, so each thread needs its own. */
    @FunctionalInterface
    interface Worker {
        void run(int from, int to);
    }
}
