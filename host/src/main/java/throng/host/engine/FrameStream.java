package throng.host.engine;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * Frames at a steady rate, for observers on a thread of their own. It has a fixed number of frames, so when the
 * observers fall behind, stepping waits and memory does not grow.
 */
public final class FrameStream implements Closeable {
    /** Double buffering evens out the observers' pace. For a crowd larger than this, it is not worth its memory. */
    private static final int MOST_PEOPLE_FOR_TWO = 250_000;

    private final double fps;
    private final List<FrameObserver> observers;
    private final Frame[] frames;
    private final @Nullable Future<?>[] pending;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(
            Thread.ofPlatform().daemon().name("throng-output").factory());
    private final boolean inline;

    /** Once a frame is lost, none after it is delivered, so that files end early but have no gap. */
    private boolean broken;

    private int sent;
    private boolean ended;
    private double lastTime = -1;

    /** The stream closes the observers. */
    public FrameStream(double fps, AgentAttributes agents, List<FrameObserver> observers) {
        this(fps, agents, observers, false);
    }

    private FrameStream(double fps, AgentAttributes agents, List<FrameObserver> observers, boolean inline) {
        this.fps = fps;
        this.inline = inline;
        this.observers = List.copyOf(observers);
        frames = new Frame[inline || agents.size() > MOST_PEOPLE_FOR_TWO ? 1 : 2];
        pending = new Future<?>[frames.length];
        Arrays.setAll(frames, _ -> new Frame(agents));
    }

    /** A stream whose observers run on the stepping thread, for when the other cores have runs of their own. */
    public static FrameStream inline(double fps, AgentAttributes agents, List<FrameObserver> observers) {
        return new FrameStream(fps, agents, observers, true);
    }

    /** The stream for a run that may use so many threads: with one, it is {@link #inline}. */
    public static FrameStream within(
            ThreadBudget budget, double fps, AgentAttributes agents, List<FrameObserver> observers) {
        return new FrameStream(fps, agents, observers, budget.threads() == 1);
    }

    /** Sends the frames that have come due, and returns the last of them, to be read only. To be called after every step. */
    @Nullable
    Frame catchUp(Engine engine) throws IOException {
        Frame last = null;
        while (!ended && engine.scenario().stepsUntil(sent / fps) <= engine.steps()) {
            last = send(engine, sent / fps);
        }
        return last;
    }

    /**
     * Ends the stream, so that observers see everybody leave. An empty site stays empty, so its last frame keeps to the
     * rate; otherwise there is a last frame between two due times, for observers that {@link
     * FrameObserver#takesAnyTime}.
     */
    void finish(Engine engine) throws IOException {
        if (engine.model().isEmpty()) {
            if (!ended) {
                send(engine, sent / fps);
            }
        } else if (lastTime < engine.time() - 1e-9 && observers.stream().allMatch(FrameObserver::takesAnyTime)) {
            send(engine, engine.time());
        }
    }

    private Frame send(Engine engine, double time) throws IOException {
        int slot = sent % frames.length;
        await(slot);
        Frame frame = frames[slot];
        frame.number = sent++;
        engine.read(frame, time, lastTime);
        lastTime = time;
        ended = engine.model().isEmpty();
        if (inline) {
            deliver(frame);
        } else {
            pending[slot] = thread.submit(() -> deliver(frame));
        }
        return frame;
    }

    private Frame deliver(Frame frame) throws IOException {
        if (broken) {
            throw new IOException("an earlier frame could not be written");
        }
        broken = true;
        for (FrameObserver observer : observers) {
            observer.accept(frame);
        }
        broken = false;
        return frame;
    }

    /** Waits for the frames sent, so that the observers' state is that of the present step. */
    void transfer(CheckpointCodec state) throws IOException {
        awaitAll();
        sent = state.of(sent);
        ended = state.of(ended);
        lastTime = state.of(lastTime);
        for (FrameObserver observer : observers) {
            observer.transfer(state);
        }
    }

    private void awaitAll() throws IOException {
        for (int n = 0; n < frames.length; n++) {
            await((sent + n) % frames.length);
        }
    }

    /** A failure is rethrown on every wait, so that no caller can swallow it. */
    private void await(int slot) throws IOException {
        Future<?> job = pending[slot];
        try {
            if (job != null) {
                job.get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while writing a frame");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException cause) {
                throw new IOException(cause.getMessage(), cause);
            }
            if (e.getCause() instanceof OutOfMemoryError cause) {
                throw (OutOfMemoryError) new OutOfMemoryError(cause.getMessage()).initCause(cause);
            }
            throw new IllegalStateException(e.getCause());
        }
    }

    /** Waits for the frames sent, then closes every observer, even if one of them fails. */
    @Override
    public void close() throws IOException {
        thread.close();
        // Their memory is not needed any more.
        Arrays.setAll(frames, _ -> new Frame(0));
        try (Closeable _ = () -> closeFrom(0)) {
            awaitAll();
        }
    }

    private void closeFrom(int first) throws IOException {
        if (first < observers.size()) {
            try (FrameObserver _ = observers.get(first)) {
                closeFrom(first + 1);
            }
        }
    }
}
