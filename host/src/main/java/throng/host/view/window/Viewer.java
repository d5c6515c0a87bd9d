package throng.host.view.window;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import throng.host.backend.BackendRequest;
import throng.host.view.edit.PlanAnalysis;
import throng.host.view.edit.ScenarioDraft;
import throng.host.view.scene.DisplaySettings;
import throng.host.view.scene.FrameSource;
import throng.host.view.scene.InitialCamera;
import throng.host.view.scene.Overlay;
import throng.host.view.scene.StaticScene;
import throng.render.gl.Framebuffer;
import throng.render.gl.Window;
import throng.scenarios.Scenario;
import throng.scenarios.text.MessageText;

/**
 * Shows runs and the editor in a window until the user closes it.
 *
 * @param request the back end for the runs that the user starts from the panel
 * @param folder where scenarios are saved
 * @param terminal takes what the window tells the user
 */
public record Viewer(
        BackendRequest request,
        DisplaySettings display,
        InitialCamera initialCamera,
        boolean paused,
        Path folder,
        Consumer<String> terminal) {
    /** Limits the frame rate where there is no vertical sync. */
    private static final double SHORTEST_FRAME = 1 / 125.0;

    /** How long a picture that stands still waits for an event. */
    private static final double IDLE_FRAME = 0.1;

    /** The clock does not count more than this for a frame, such as when the window was being moved. */
    private static final double LONGEST_FRAME = 0.5;

    /**
     * Starts with a run or a replay, which is closed afterwards. The size is in points.
     *
     * @param draft the scenario as its file has it, for when the user asks for the editor
     */
    public void show(FrameSource frameSource, Supplier<ScenarioDraft> draft, int width, int height) {
        StatusMessage statusMessage = new StatusMessage(terminal);
        try (WarmUp warmUp = new WarmUp(frameSource.staticScene(), request.threads());
                ViewerSession session = new ViewerSession(frameSource, request, display, true, folder, statusMessage);
                Window window = Window.open("throng", width, height)) {
            Framebuffer surface = Framebuffer.live();
            Scenario opened = session.adjusted();
            watch(session, window, surface, statusMessage, paused ? () -> {} : warmUp::await);
            Scenario last = session.adjusted();
            if (session.isEditRequested() && last != null) {
                session.playback().close();
                ScenarioDraft edited = last.equals(opened) ? draft.get() : ScenarioDraft.of(last);
                PlanAnalysis.Analyser analyser = new PlanAnalysis.Analyser(edited.folder());
                alternate(window, surface, analyser, analyser.analyse(edited), "");
            }
        }
    }

    /** Starts in the editor, on a storey or, if there is none of that id, on the first. */
    public void edit(PlanAnalysis.Analyser analyser, PlanAnalysis first, String storey, int width, int height) {
        try (Window window = Window.open("throng", width, height)) {
            window.reveal();
            alternate(window, Framebuffer.live(), analyser, first, storey);
        }
    }

    /** Edits and runs by turns. */
    private void alternate(
            Window window, Framebuffer surface, PlanAnalysis.Analyser analyser, PlanAnalysis first, String storey) {
        StatusMessage statusMessage = new StatusMessage(terminal);
        try (EditorWindow editing = new EditorWindow(window, analyser, first, folder, statusMessage)) {
            editing.editor()
                    .changeStorey(first.storeys().stream()
                            .map(PlanAnalysis.Storey::id)
                            .toList()
                            .indexOf(storey));
            for (FrameSource run = editing.edit(surface, request); run != null; run = editing.edit(surface, request)) {
                // The edited scenario may lack the colouring or the overlay that was asked for.
                StaticScene scene = run.staticScene();
                DisplaySettings shown = scene.offers(display.overlay()) ? display : display.with(Overlay.NONE);
                try (ViewerSession session = new ViewerSession(run, request, shown, true, folder, statusMessage)) {
                    watch(session, window, surface, statusMessage, () -> {});
                    if (!session.isEditRequested()) {
                        return;
                    }
                }
            }
        }
    }

    /**
     * Until the user quits, or asks for the editor.
     *
     * @param ready returns when the window may be shown and playback may start
     */
    private void watch(
            ViewerSession session, Window window, Framebuffer surface, StatusMessage statusMessage, Runnable ready) {
        try (ViewerScreen screen = new ViewerScreen(session, initialCamera, window.input(), statusMessage)) {
            // The first frame compiles the shaders, which is not to count as playing time.
            surface.begin(window.width(), window.height());
            screen.frame(surface, window.density(), 0);
            ready.run();
            window.reveal();
            PaceLog pace = new PaceLog(terminal);
            session.playback().setPaused(paused);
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
                PlaybackThread playback = session.playback();
                pace.frame(playback.clock());
                String title = session.snapshot().staticScene.geometry().title();
                if (!title.equals(titled) || playback.isPaused() != titledPaused) {
                    titled = title;
                    titledPaused = playback.isPaused();
                    window.setTitle(MessageText.quote(title).replaceAll("^'|'$", "") + (titledPaused ? " (paused)" : "")
                            + " - throng");
                }
                boolean still = session.isStill() && window.input().isIdle();
                if (still) {
                    wait = IDLE_FRAME;
                } else if (playback.isBusy() && session.snapshot().staticScene.isLive()) {
                    // Nothing moves until the job is done, and the job may need the cores.
                    wait = IDLE_FRAME / 2;
                } else {
                    wait = SHORTEST_FRAME - (System.nanoTime() - start) * 1e-9;
                }
            }
        }
    }
}
