package throng.host.cli;

import java.io.PrintWriter;
import java.util.Locale;
import throng.host.output.Summary;
import throng.scenarios.tree.Section;

/** The few lines that end a run. */
final class SummaryText {
    private SummaryText() {}

    static void print(Summary s, PrintWriter out) {
        out.printf(
                Locale.ROOT,
                "%s: %,d people, %.1f s, %s%n",
                s.scenario().name(),
                s.scenario().headCount(),
                s.simulatedSeconds(),
                Section.word(s.status()));
        if (s.outcome().everPanicked() > 0 || !s.scenario().triggers().isEmpty()) {
            out.printf(
                    Locale.ROOT,
                    "  panic     %.1f %% at some time, %.1f %% at its peak%n",
                    100 * s.everPanicked(),
                    100 * s.peakPanicking());
        }
        out.printf(
                Locale.ROOT,
                "  stepping  %,d steps in %.2f s, %.1f times real time%n",
                s.steps(),
                s.stepSeconds(),
                s.simulatedSeconds() / s.stepSeconds());
    }
}
