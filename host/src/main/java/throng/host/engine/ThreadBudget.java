package throng.host.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import throng.scenarios.parallel.ParallelJobs;

/** How many threads, the caller's among them, may share a piece of measuring or writing. No result may depend on that. */
public record ThreadBudget(int threads) {

    public static final ThreadBudget ONE = new ThreadBudget(1);

    /** Fewer items do not repay waking a thread. */
    private static final int SHORTEST_RANGE = 4096;

    /** Work on the items from one index up to another. */
    @FunctionalInterface
    public interface RangeJob {
        void run(int from, int to);
    }

    /** Work that may read or write a file. */
    @FunctionalInterface
    public interface FileJob {
        void run() throws IOException;
    }

    /** Shares out the items from 0 to {@code count}, and waits for all. */
    public void forRanges(int count, RangeJob job) {
        int parts = Math.min(threads, count / SHORTEST_RANGE);
        if (parts <= 1) {
            job.run(0, count);
        } else {
            ParallelJobs.run(
                    parts, part -> job.run((int) ((long) count * part / parts), (int) ((part + 1L) * count / parts)));
        }
    }

    /** Runs jobs side by side, each of which goes through some number of items, and waits for all. */
    public void forEach(List<Runnable> jobs, int items) {
        if (threads == 1 || jobs.size() <= 1 || items < SHORTEST_RANGE) {
            jobs.forEach(Runnable::run);
            return;
        }
        AtomicInteger next = new AtomicInteger();
        ParallelJobs.run(Math.min(threads, jobs.size()), _ -> {
            for (int n = next.getAndIncrement(); n < jobs.size(); n = next.getAndIncrement()) {
                jobs.get(n).run();
            }
        });
    }

    /** The same for jobs that write files. */
    public void forEachFile(List<FileJob> jobs, int items) throws IOException {
        try {
            forEach(jobs.stream().map(ThreadBudget::unchecked).toList(), items);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static Runnable unchecked(FileJob job) {
        return () -> {
            try {
                job.run();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }
}
