package throng.host.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import throng.host.backend.BackendRequest;
import throng.host.job.study.Crew;
import throng.host.job.study.Journal;
import throng.host.job.study.Results;
import throng.host.job.study.Shard;
import throng.host.job.study.Slurm;
import throng.host.job.study.Study;
import throng.host.job.study.StudyFolder;
import throng.host.job.study.StudyReport;
import throng.host.job.study.StudyText;
import throng.host.job.study.Sweep;
import throng.host.job.study.Tally;
import throng.host.job.study.Trial;
import throng.host.observe.output.Phrases;

/** What the commands of studies share: their folder, their progress, and how they end. */
abstract class StudyCommand extends Subcommand {

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The study's folder. Trials that are there already are not run again.")
    private @Nullable Path out;

    @Option(names = "--quiet", description = "Print only notes and errors.")
    private boolean quiet;

    /** Some trials to run. */
    @FunctionalInterface
    interface Job {
        /** Returns the study as it stands afterwards. */
        Study run(Journal journal, Sweep sweep) throws IOException;
    }

    final Path folder(Path usual) {
        return out == null ? usual : out;
    }

    final void note(String note) {
        err().println("note: " + note);
    }

    final void say(String line) {
        if (!quiet) {
            out().println(line);
        }
    }

    /** Runs a job and, unless it is one shard of several, writes the results. Ctrl-C ends it in good order. */
    final int run(Study study, StudyFolder folder, @Nullable Shard shard, BackendRequest backend, Job job)
            throws IOException {
        Shard own = Objects.requireNonNullElse(shard, Shard.WHOLE);
        try (Journal journal = folder.journal(study, own, this::note);
                Interruption interruption = new Interruption();
                Crew crew = new Crew(backend)) {
            Sweep sweep;
            Study after;
            try (Watcher watcher = new Watcher(interruption)) {
                sweep = new Sweep(journal, crew, own, watcher);
                after = job.run(journal, sweep);
            }
            if (shard != null) {
                say("Ran " + StudyText.trials(sweep.made()) + " of shard " + shard.index() + "/" + shard.count()
                        + ". When all shards are done: throng merge "
                        + Slurm.quote(folder.path().toString()));
                return interruption.requested() ? Main.FAILED : Main.DONE;
            }
            Results results = Results.of(after, journal);
            long found = results.sum(Tally::trials) - sweep.made();
            say("Ran " + StudyText.trials(sweep.made())
                    + (found > 0 ? "; the folder had " + Phrases.number((double) found, 0) : "") + ".");
            int code = finish(results, folder, journal);
            return interruption.requested() ? Main.FAILED : code;
        }
    }

    /** Writes and prints the results. Too many people for the floor are an answer to a search for capacity, and no failure. */
    final int finish(Results results, StudyFolder folder, Journal journal) throws IOException {
        folder.write(results, journal, StudyReport.html(results));
        StudyText text = new StudyText(results);
        TextTable.print(text.cases(), this::say);
        if (!results.ranking().isEmpty()) {
            TextTable.print(text.ranking(), this::say);
        }
        say(Phrases.oneLine(text.answer()));
        text.remarks().forEach(this::note);
        say("Results are in " + folder.path());
        boolean failed = results.count(Trial.End.FAILED) > 0
                && results.capacity()
                        .filter(_ -> results.overCapacity().isPresent())
                        .isEmpty();
        return failed || results.sum(Tally::missing) > 0 ? Main.FAILED : Main.DONE;
    }

    /** Shows a bar from the first trial that is to be run. */
    private final class Watcher implements Sweep.Watcher, AutoCloseable {
        private final Interruption interruption;
        private @Nullable Progress bar;
        private long shown;

        Watcher(Interruption interruption) {
            this.interruption = interruption;
        }

        @Override
        public synchronized void progress(long made, long planned) {
            if (bar == null) {
                bar = new Progress("Trials", planned, "", 1, quiet ? null : err());
            }
            shown = Math.max(shown, made);
            bar.show(shown, planned);
        }

        @Override
        public boolean carryOn() {
            return !interruption.requested();
        }

        @Override
        public synchronized void close() {
            if (bar != null) {
                bar.close();
            }
        }
    }
}
