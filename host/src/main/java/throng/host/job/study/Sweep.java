package throng.host.job.study;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import throng.host.backend.BackendRequest;

/** Runs the trials that a journal lacks. */
public final class Sweep {
    private final Journal journal;
    private final Crew crew;
    private final Shard shard;
    private final Watcher watcher;
    private final AtomicLong made = new AtomicLong();
    private long planned;

    /** Called from several threads. */
    public interface Watcher {
        /** So many trials have been run by this sweep, of so many that are known to be needed. */
        void progress(long made, long planned);

        /** Asked at every step. False stops the sweep, and the trials under way are dropped. */
        boolean carryOn();
    }

    public Sweep(Journal journal, Crew crew, Shard shard, Watcher watcher) {
        this.journal = journal;
        this.crew = crew;
        this.shard = shard;
        this.watcher = watcher;
    }

    /** The trials that have been run here, as opposed to found. */
    public long made() {
        return made.get();
    }

    /** Returns false if it was stopped. */
    public boolean run(Study study) throws IOException {
        List<Course> courses = study.cases().stream()
                .map(setting -> new Course(study, setting, journal))
                .toList();
        while (watcher.carryOn()) {
            Batch small = new Batch(study);
            Batch large = new Batch(study);
            for (Course course : courses) {
                (course.setting().people() < Crew.LARGE ? small : large).add(course.setting(), course.wanted());
            }
            if (small.size + large.size == 0) {
                return true;
            }
            planned += small.size + large.size;
            watcher.progress(made(), planned);
            crew.run(small.size, small.people, small);
            crew.run(large.size, large.people, large);
        }
        return false;
    }

    /** The missing trials of some cases, handed out one by one. A case is read when its turn comes. */
    private final class Batch implements Crew.Work {
        private final Study study;
        private final Queue<Part> parts = new ArrayDeque<>();
        private long size;
        private int people;

        private record Part(TrialRun run, PrimitiveIterator.OfInt trials) {}

        Batch(Study study) {
            this.study = study;
        }

        void add(Case setting, int wanted) {
            size += missing(setting, wanted).count();
            people = Math.max(people, setting.people());
            parts.add(new Part(
                    new TrialRun(setting, study.method()),
                    missing(setting, wanted).iterator()));
        }

        private IntStream missing(Case setting, int wanted) {
            return IntStream.rangeClosed(1, wanted)
                    .filter(trial -> shard.holds(study.repeats(), setting.number(), trial)
                            && !journal.has(setting.number(), trial));
        }

        @Override
        public boolean next(BackendRequest backend) throws IOException {
            TrialRun run;
            int number;
            synchronized (this) {
                while (!parts.isEmpty() && !parts.element().trials().hasNext()) {
                    parts.remove();
                }
                if (parts.isEmpty() || !watcher.carryOn()) {
                    return false;
                }
                run = parts.element().run();
                number = parts.element().trials().nextInt();
            }
            Optional<Trial> trial = run.run(number, backend, watcher::carryOn);
            if (trial.isPresent()) {
                journal.add(trial.get());
                watcher.progress(made.incrementAndGet(), planned);
            }
            return trial.isPresent();
        }
    }
}
