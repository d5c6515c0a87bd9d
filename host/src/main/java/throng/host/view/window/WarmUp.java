package throng.host.view.window;

import java.time.Duration;
import throng.host.backend.BackendRequest;
import throng.host.model.ModelFactory;
import throng.host.view.scene.FrameSource;
import throng.host.view.scene.LiveFrameSource;
import throng.host.view.scene.Snapshot;
import throng.host.view.scene.StaticScene;
import throng.scenarios.Scenario;

/**
 * Runs the start of a scenario once unseen, while the window opens, so that the JVM has compiled its steps when they are
 * watched. It has an engine of its own, and so cannot change the run.
 */
final class WarmUp implements AutoCloseable {
    /** Smaller crowds keep real time on the portable kernels, with which they start. */
    private static final int FEWEST_PEOPLE = 2000;

    /** Larger ones would need much memory twice, and take too long to set up. */
    private static final int MOST_PEOPLE = 100_000;

    private static final double SIMULATED_SECONDS = 15;
    private static final Duration LONGEST = Duration.ofSeconds(4);

    private final long deadline = System.nanoTime() + LONGEST.toNanos();
    private final Thread thread;
    private volatile boolean closed;

    /** Starts, if the scene is of a run that gains from it. */
    WarmUp(StaticScene scene, int threads) {
        Scenario scenario = scene.scenario();
        thread = Thread.ofPlatform().daemon().name("throng-warm-up").start(() -> {
            if (scenario != null && gains(scene)) {
                run(scenario, threads);
            }
        });
    }

    private static boolean gains(StaticScene scene) {
        int people = scene.agents().size();
        return scene.backend().equals("cpu") && people > FEWEST_PEOPLE && people <= MOST_PEOPLE;
    }

    private void run(Scenario scenario, int threads) {
        try (FrameSource run = new LiveFrameSource(ModelFactory.start(scenario, BackendRequest.cpu(threads)))) {
            Snapshot snapshot = new Snapshot(run, false);
            while (!isOver() && run.status() == null && run.time() < SIMULATED_SECONDS) {
                run.advance(run.time() + 0.5, this::isOver);
                snapshot.fill(run, false);
            }
        } catch (RuntimeException | OutOfMemoryError _) {
            // The run that is watched reports its own faults, and only starts more slowly without this one.
        }
    }

    private boolean isOver() {
        return closed || System.nanoTime() - deadline > 0;
    }

    /** Returns once it has ended, or has had its time. */
    void await() {
        try {
            thread.join(Duration.ofNanos(deadline - System.nanoTime()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        closed = true;
    }
}
