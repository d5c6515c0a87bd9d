package throng.host.observe.viewer;

import java.nio.file.Path;
import java.util.function.Consumer;
import throng.host.backend.BackendRequest;
import throng.host.observe.show.Feed;
import throng.host.observe.show.Framing;
import throng.host.observe.show.Look;
import throng.render.gl.Surface;
import throng.render.gl.Window;
import throng.scenarios.Words;

/**
 * Shows a feed in a window until the user closes it.
 *
 * @param request the back end for the runs that the user starts from the panel
 * @param folder where scenarios are saved
 * @param terminal takes what the window tells the user
 */
public record Viewer(
        BackendRequest request, Look look, Framing framing, boolean paused, Path folder, Consumer<String> terminal) {
    /** Where the display does not hold frames back, this does. */
    private static final double SHORTEST_FRAME = 1 / 125.0;

    /** How long a picture that stands still waits for an event. */
    private static final double IDLE_FRAME = 0.1;

    /** The clock does not count more than this for a frame, such as when the window was being moved. */
    private static final double LONGEST_FRAME = 0.5;

    /** The size is in points. The feed is closed afterwards. */
    public void show(Feed feed, int width, int height) {
        Notice notice = new Notice(terminal);
        try (Session session = new Session(feed, request, look, true, folder, notice);
                Window window = Window.open("throng", width, height);
                Screen screen = new Screen(session, framing, window.input(), notice)) {
            Surface surface = Surface.live();
            session.player().setPaused(paused);
            String titled = "";
            boolean titledPaused = false;
            long last = System.nanoTime();
            double wait = 0;
            while (window.poll(wait)) {
                long start = System.nanoTime();
                double seconds = Math.min((start - last) * 1e-9, LONGEST_FRAME);
                last = start;
                surface.begin(window.width(), window.height());
                if (!screen.frame(surface, window.density(), seconds)) {
                    return;
                }
                window.show(surface);
                Player player = session.player();
                String title = session.shot().setting.stage().title();
                if (!title.equals(titled) || player.isPaused() != titledPaused) {
                    titled = title;
                    titledPaused = player.isPaused();
                    window.setTitle(Words.quote(title).replaceAll("^'|'$", "") + (titledPaused ? " (paused)" : "")
                            + " - throng");
                }
                boolean still = session.isStill() && window.input().isIdle();
                if (still) {
                    wait = IDLE_FRAME;
                } else if (player.isBusy() && session.shot().setting.isLive()) {
                    // Nothing moves until the job is done, and the job may need the cores.
                    wait = IDLE_FRAME / 2;
                } else {
                    wait = SHORTEST_FRAME - (System.nanoTime() - start) * 1e-9;
                }
            }
        }
    }
}
