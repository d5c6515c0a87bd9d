package throng.host.engine;

import java.io.IOException;
import java.util.List;

/** Steps an engine to the end of its scenario. */
public final class Runner {
    private Runner() {}

    /** Told of every step. */
    @FunctionalInterface
    public interface Watcher {
        /** Returns false to interrupt the run. */
        boolean carryOn(Engine engine);
    }

    public static Status run(Engine engine, List<FrameStream> streams, Watcher watcher) throws IOException {
        int last = engine.scenario().stepsUntil(engine.scenario().duration());
        while (true) {
            for (FrameStream stream : streams) {
                stream.catchUp(engine);
            }
            if (engine.steps() >= last) {
                return Status.FINISHED;
            }
            if (!watcher.carryOn(engine)) {
                return Status.INTERRUPTED;
            }
            engine.step();
        }
    }
}
