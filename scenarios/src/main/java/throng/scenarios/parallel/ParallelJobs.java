package throng.scenarios.parallel;

import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Independent jobs on the common pool. Unlike a parallel stream, this hands jobs out one by one, since a few of a plan's
 * may take most of the time; and if several fail, it throws what a loop would have, so a refusal is always the same.
 */
public final class ParallelJobs {
    private ParallelJobs() {}

    /** Runs the jobs from 0 to {@code count - 1}. */
    public static void run(int count, IntConsumer job) {
        AtomicInteger next = new AtomicInteger();
        AtomicReferenceArray<RuntimeException> failures = new AtomicReferenceArray<>(count);
        IntStream.range(0, Math.min(count, Runtime.getRuntime().availableProcessors()))
                .parallel()
                .forEach(_ -> {
                    for (int n = next.getAndIncrement(); n < count; n = next.getAndIncrement()) {
                        try {
                            job.accept(n);
                        } catch (RuntimeException e) {
                            failures.set(n, e);
                            // All earlier jobs have been handed out.
                            next.set(count);
                        }
                    }
                });
        for (int n = 0; n < count; n++) {
            if (failures.get(n) != null) {
                throw failures.get(n);
            }
        }
    }

    /** The results of the jobs from 0 to {@code count - 1}, in that order. */
    public static <T> List<T> map(int count, IntFunction<T> job) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        run(count, n -> results.set(n, job.apply(n)));
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    /** The result for each item, in their order. */
    public static <S, T> List<T> map(List<S> items, Function<S, T> job) {
        return map(items.size(), n -> job.apply(items.get(n)));
    }

    /** Starts a job beside the caller. Asking for its result waits for it, or does it if no core has been free. */
    public static <T> Supplier<T> start(Supplier<T> job) {
        return ForkJoinTask.adapt(job::get).fork()::join;
    }
}
