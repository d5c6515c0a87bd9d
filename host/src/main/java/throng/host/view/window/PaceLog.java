package throng.host.view.window;

import java.util.Locale;
import java.util.function.Consumer;

/** With {@code -Dthrong.pace=true}, says once a second how far playback has come since its first frame. */
final class PaceLog {
    private final boolean wanted = Boolean.getBoolean("throng.pace");
    private final Consumer<String> terminal;
    private final long start = System.nanoTime();
    private long frames;
    private double due = 1;

    PaceLog(Consumer<String> terminal) {
        this.terminal = terminal;
    }

    void frame(double clock) {
        frames++;
        double seconds = (System.nanoTime() - start) * 1e-9;
        if (wanted && seconds >= due) {
            terminal.accept(
                    String.format(Locale.ROOT, "after %.2f s: %.2f s simulated, %d frames", seconds, clock, frames));
            due = Math.floor(seconds) + 1;
        }
    }
}
