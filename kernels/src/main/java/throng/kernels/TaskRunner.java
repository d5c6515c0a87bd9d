package throng.kernels;

import java.util.function.IntConsumer;

/** Runs the independent tasks of a {@link HostPhase}, in any order and on any threads, without allocating. */
@FunctionalInterface
public interface TaskRunner {
    /** Runs them on the caller's thread. */
    TaskRunner SERIAL = (tasks, task) -> {
        for (int n = 0; n < tasks; n++) {
            task.accept(n);
        }
    };

    /** Returns when the tasks from 0 to {@code tasks - 1} are done. */
    void run(int tasks, IntConsumer task);
}
