package throng.host.backend;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import throng.kernels.Kernel;

/**
 * Threads that share the items of a phase. A phase can last a few microseconds, less than an executor takes to wake a
 * thread, so these spin for a moment between phases. Each starts on its own stretch of items, whose data is still in
 * its cache from the phase before, and then takes chunks from the others. The caller is member 0.
 */
final class WorkerPool implements AutoCloseable {
    private static final int CHUNKS_EACH = 16;
    private static final long SPIN_NANOS = 100_000;
    private static final long PATIENCE_NANOS = 2_000_000;

    /** Keeps each member's counters on a cache line of their own. */
    private static final int PAD = 16;

    private final int size;
    private final Thread[] helpers;

    /** For each member: the end of its stretch in the high half, and its next chunk in the low. */
    private final AtomicLongArray stretches;

    private final AtomicIntegerArray asleep;
    private final AtomicInteger unfinished = new AtomicInteger();
    private volatile int round;
    private volatile boolean closed;
    private volatile @Nullable Throwable failure;

    // Written before the stretches are, and read only by a member that holds an unfinished chunk.
    private Kernel.Worker[] workers = {};
    private int items;
    private int chunk;

    WorkerPool(int size) {
        this.size = size;
        stretches = new AtomicLongArray(size * PAD);
        asleep = new AtomicIntegerArray(size * PAD);
        helpers = new Thread[size - 1];
        for (int h = 0; h < helpers.length; h++) {
            int member = h + 1;
            helpers[h] =
                    Thread.ofPlatform().daemon().name("throng-step-" + member).start(() -> help(member));
        }
    }

    /** Runs all items, member m with {@code phaseWorkers[m]}, and returns when they are done. */
    void run(Kernel.Worker[] phaseWorkers, int phaseItems, int grain) {
        int least = Math.max(grain, phaseItems / (size * CHUNKS_EACH));
        int chunkItems = Math.ceilDiv(least, Kernel.ALIGNMENT) * Kernel.ALIGNMENT;
        int chunks = Math.ceilDiv(phaseItems, chunkItems);
        if (chunks <= 1) {
            phaseWorkers[0].run(0, phaseItems);
            return;
        }
        workers = phaseWorkers;
        items = phaseItems;
        chunk = chunkItems;
        unfinished.set(chunks);
        for (int m = 0; m < size; m++) {
            stretches.set(m * PAD, (((long) chunks * (m + 1) / size) << Integer.SIZE) | ((long) chunks * m / size));
        }
        wake();
        work(0);
        awaitHelpers();
        Throwable thrown = failure;
        if (thrown != null) {
            throw new BackendException("a kernel failed", thrown);
        }
    }

    /** A helper that takes long may be waiting for the JVM's compiler, which can then use this core. */
    private void awaitHelpers() {
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        for (int spins = 1; unfinished.get() > 0; spins++) {
            if (System.nanoTime() - deadline > 0) {
                LockSupport.parkNanos(SPIN_NANOS);
            } else {
                pause(spins);
            }
        }
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // Only the caller writes it.
    private void wake() {
        round++;
        for (int m = 1; m < size; m++) {
            if (asleep.get(m * PAD) != 0) {
                LockSupport.unpark(helpers[m - 1]);
            }
        }
    }

    private void help(int member) {
        while (!closed) {
            int seen = round;
            work(member);
            long deadline = System.nanoTime() + SPIN_NANOS;
            for (int spins = 1; round == seen && System.nanoTime() < deadline; spins++) {
                pause(spins);
            }
            asleep.set(member * PAD, 1);
            while (round == seen && !closed) {
                LockSupport.park();
            }
            asleep.set(member * PAD, 0);
        }
    }

    /** Yields now and then, in case the thread that is awaited wants this core. */
    @SuppressWarnings("ThreadPriorityCheck")
    private static void pause(int spins) {
        if (spins % 256 == 0) {
            Thread.yield();
        } else {
            Thread.onSpinWait();
        }
    }

    private void work(int member) {
        for (int m = 0; m < size; m++) {
            int slot = (member + m) % size * PAD;
            for (long s = stretches.get(slot); (int) s < (int) (s >>> Integer.SIZE); s = stretches.get(slot)) {
                if (stretches.compareAndSet(slot, s, s + 1)) {
                    runChunk(member, (int) s);
                }
            }
        }
    }

    private void runChunk(int member, int number) {
        try {
            workers[member].run(number * chunk, Math.min(items, (number + 1) * chunk));
        } catch (RuntimeException | Error e) {
            failure = e;
        } finally {
            unfinished.decrementAndGet();
        }
    }

    @Override
    public void close() {
        closed = true;
        wake();
    }
}
