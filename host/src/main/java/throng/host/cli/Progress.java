package throng.host.cli;

import java.io.PrintWriter;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import throng.host.engine.Engine;
import throng.scenarios.Scenario;

/** A bar of simulated time, or of trials. On a terminal it is redrawn in place; into a log goes a line now and then. */
final class Progress implements AutoCloseable {
    private static final int WIDTH = 78;

    private final @Nullable PrintWriter err;
    private final @Nullable ProgressBar bar;
    private final boolean terminal = Boolean.getBoolean("throng.terminal");

    /** Shows nothing without a writer. */
    Progress(Scenario scenario, @Nullable PrintWriter err) {
        this("Simulating", scenario.stepsUntil(scenario.duration()), " s", scenario.stepsPerSecond(), err);
    }

    /** A bar of so many items, of which {@code each} make a unit. */
    Progress(String task, long items, String unit, int each, @Nullable PrintWriter err) {
        this.err = err;
        bar = err == null
                ? null
                : new ProgressBarBuilder()
                        .setTaskName(task)
                        .setInitialMax(items)
                        .setUnit(unit, each)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(terminal ? 200 : 10_000)
                        .setConsumer(new DelegatingProgressBarConsumer(
                                line -> {
                                    err.print(terminal ? "\r" + line : line + System.lineSeparator());
                                    err.flush();
                                },
                                WIDTH))
                        .build();
    }

    /** Called before each step. */
    void show(Engine engine) {
        if (bar != null) {
            bar.stepTo(engine.steps() + 1L);
        }
    }

    /** For work whose end moves. */
    void show(long done, long items) {
        if (bar != null) {
            bar.maxHint(items).stepTo(done);
        }
    }

    /** Fills the bar of a run that was over before its time. */
    void complete() {
        if (bar != null) {
            bar.maxHint(bar.getCurrent());
        }
    }

    @Override
    public void close() {
        if (bar != null && err != null) {
            bar.close();
            if (terminal) {
                err.println();
            }
        }
    }
}
