package throng.host.engine;

import throng.kernels.Program;

/** A scenario made ready to run. All but {@link #program} and {@link #cast} read the observed buffers. */
public interface Model {
    /** The buffers, and the phases of a step. */
    Program program();

    /** What is fixed for the whole run. */
    Cast cast();

    /** Fills a frame with everybody inside, in order of id, as they were {@code earlier} seconds before the step ended. */
    void read(Frame frame, float earlier);

    /** What has happened so far. */
    Outcome outcome();
}
