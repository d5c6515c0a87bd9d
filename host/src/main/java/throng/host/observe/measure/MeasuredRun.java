package throng.host.observe.measure;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import throng.host.engine.Engine;
import throng.host.engine.FrameStream;
import throng.host.engine.RunOutcome;
import throng.host.engine.RunStatus;
import throng.host.engine.Runner;
import throng.host.engine.ThreadBudget;

/** A run to its end, and what was measured in it. */
public record MeasuredRun(RunStatus status, RunOutcome outcome, Measurements measurements) {

    /** Runs an engine that has not stepped yet. Writes no file. */
    public static MeasuredRun of(Engine engine) {
        try {
            return step(engine, List.of(), _ -> true).measured();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Steps to the end, feeding other streams as well; those stay open. The rest can wait until the engine has been
     * released.
     */
    public static Stepped step(Engine engine, List<FrameStream> others, Runner.Watcher watcher) throws IOException {
        return step(engine, others, watcher, new ThreadBudget(2));
    }

    /** The same for a run with so many threads. Measuring takes up to half as many, since the steps go on beside it. */
    public static Stepped step(Engine engine, List<FrameStream> others, Runner.Watcher watcher, ThreadBudget budget)
            throws IOException {
        MeasurementSetup setup = MeasurementSetup.of(engine.scenario(), engine.agents());
        MeasurementCollector collector =
                new MeasurementCollector(setup, new ThreadBudget(Math.max(1, budget.threads() / 2)));
        RunStatus status;
        try (FrameStream samples =
                FrameStream.within(budget, setup.measure().fps(), engine.agents(), List.of(collector))) {
            List<FrameStream> streams = new ArrayList<>(others);
            streams.add(samples);
            status = Runner.run(engine, streams, watcher);
        }
        return new Stepped(status, engine.outcome(), collector);
    }

    /** A run that has ended, and whose measurements are still to be put together. */
    public record Stepped(RunStatus status, RunOutcome outcome, MeasurementCollector collector) {
        public MeasuredRun measured() {
            return new MeasuredRun(status, outcome, collector.result(outcome.outcomes()));
        }
    }
}
