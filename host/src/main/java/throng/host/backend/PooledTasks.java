package throng.host.backend;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import throng.kernels.Kernel;
import throng.kernels.TaskRunner;

/** Runs a host phase's tasks on several threads, which start when there is first more than one task. */
final class PooledTasks implements TaskRunner, AutoCloseable {
    /** A pool divides items at multiples of this, so each task stands for so many. */
    private static final int ITEMS = Kernel.ALIGNMENT;

    private final Kernel.Worker[] workers;
    private IntConsumer current = _ -> {};
    private @Nullable WorkerPool pool;

    PooledTasks(int threads) {
        workers = new Kernel.Worker[threads];
        Arrays.fill(workers, (Kernel.Worker) this::work);
    }

    @Override
    public void run(int tasks, IntConsumer task) {
        if (tasks <= 1 || workers.length == 1) {
            SERIAL.run(tasks, task);
            return;
        }
        if (pool == null) {
            pool = new WorkerPool(workers.length);
        }
        current = task;
        pool.run(workers, tasks * ITEMS, ITEMS);
    }

    private void work(int from, int to) {
        for (int item = from; item < to; item += ITEMS) {
            current.accept(item / ITEMS);
        }
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.close();
        }
    }
}
