package throng.host.engine;

import java.io.IOException;
import java.util.List;

/** Steps an engine to the end of its scenario. */
public final class Runner {
    private Runner() {}

    /** A listener that is called after every step. */
    @FunctionalInterface
    public interface Watcher {
        /** Gets the state of the whole run: to be restored now, or saved within {@link #shouldContinue}. */
        default void begin(Engine engine, Checkpointable run) throws IOException {}

        /** Returns false to interrupt the run. */
        boolean shouldContinue(Engine engine);
    }

    public static RunStatus run(Engine engine, List<FrameStream> streams, Watcher watcher) throws IOException {
        TerminationCondition termination = new TerminationCondition(engine);
        watcher.begin(engine, state -> {
            // This comes first, since restoring a stream cuts its files short.
            long inputs = engine.model().inputFingerprint();
            if (state.of(inputs) != inputs) {
                throw new RestoreException("the results of FDS have changed since the checkpoint");
            }
            for (FrameStream stream : streams) {
                stream.transfer(state);
            }
            termination.transfer(state);
            engine.transfer(state);
        });
        while (true) {
            Frame present = null;
            for (FrameStream stream : streams) {
                Frame sent = stream.catchUp(engine);
                present = sent != null && sent.time == engine.time() ? sent : present;
            }
            RunStatus status = termination.status(present);
            if (status == null && !watcher.shouldContinue(engine)) {
                status = RunStatus.INTERRUPTED;
            }
            if (status != null) {
                for (FrameStream stream : streams) {
                    stream.finish(engine);
                }
                return status;
            }
            engine.step();
        }
    }
}
