package throng.host.engine;

import java.io.IOException;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import throng.scenarios.Door;
import throng.scenarios.Exit;
import throng.scenarios.Scenario;

/**
 * Decides when a run is over. It looks at the crowd once a simulated second, whatever the back end and the frame rate.
 * A crowd has stalled when, for the scenario's {@code stallAfter}, nobody has left or got two metres from where they
 * were, although somebody wants to leave and nothing is still to happen; or when its model says so.
 */
public final class TerminationCondition implements Checkpointable {
    private static final float PROGRESS = 2;

    private final Engine engine;
    private final float[] anchorX;
    private final float[] anchorY;
    private @Nullable Frame own;
    private double lastProgress;
    private int left;

    public TerminationCondition(Engine engine) {
        this.engine = engine;
        int people = engine.scenario().exits().isEmpty() ? 0 : engine.agents().size();
        anchorX = new float[people];
        anchorY = new float[people];
    }

    /** Null while the run goes on. To be asked after every step. */
    public @Nullable RunStatus status() {
        return status(null);
    }

    /** The same, sparing a reading of the crowd if a frame of this moment is at hand. */
    @Nullable
    RunStatus status(@Nullable Frame present) {
        Scenario scenario = engine.scenario();
        boolean timeIsUp = engine.steps() >= scenario.stepsUntil(scenario.duration());
        if (scenario.exits().isEmpty()) {
            return timeIsUp ? RunStatus.FINISHED : null;
        }
        if (!timeIsUp && engine.steps() % scenario.stepsPerSecond() != 0) {
            return null;
        }
        if (engine.model().isEmpty()) {
            return RunStatus.FINISHED;
        }
        if (engine.model().isOvercome()) {
            return RunStatus.INCAPACITATED;
        }
        if (engine.model().isDeadlocked()) {
            return RunStatus.STALLED;
        }
        if (progressed(scenario, present == null ? read() : present)) {
            lastProgress = engine.time();
        }
        // With a low maxFlow, the gap between two people can be longer than stallAfter.
        double slowest = DoubleStream.concat(
                        scenario.exits().stream().mapToDouble(Exit::maxFlow),
                        scenario.doors().stream().mapToDouble(Door::maxFlow))
                .map(maxFlow -> 2 / maxFlow)
                .max()
                .orElseThrow();
        // In thick smoke, two metres take longer.
        if (engine.time() - lastProgress
                >= Math.max(scenario.stallAfter() / engine.model().leastPace(), slowest)) {
            return RunStatus.STALLED;
        }
        return timeIsUp ? RunStatus.TIME_LIMIT : null;
    }

    @Override
    public void transfer(CheckpointCodec state) throws IOException {
        state.arrays(anchorX, anchorY);
        lastProgress = state.of(lastProgress);
        left = state.of(left);
    }

    private Frame read() {
        if (own == null) {
            own = new Frame(engine.agents());
        }
        engine.read(own);
        return own;
    }

    private boolean progressed(Scenario scenario, Frame frame) {
        boolean moved = false;
        for (int i = 0; i < frame.count; i++) {
            int id = frame.id[i];
            float dx = frame.x[i] - anchorX[id];
            float dy = frame.y[i] - anchorY[id];
            if (dx * dx + dy * dy > PROGRESS * PROGRESS) {
                anchorX[id] = frame.x[i];
                anchorY[id] = frame.y[i];
                moved |= frame.exit[i] < 0 || !isClosedForGood(scenario.exits().get(frame.exit[i]));
            }
        }
        boolean someLeft = frame.left > left;
        left = frame.left;
        return moved
                || someLeft
                || !engine.model().expectsProgress()
                || scenario.exits().stream().anyMatch(exit -> exit.opens() > engine.time())
                || scenario.doors().stream().anyMatch(door -> door.opens() > engine.time());
    }

    /** Milling about in front of such an exit is no progress. */
    private boolean isClosedForGood(Exit exit) {
        return exit.closes() <= engine.time();
    }
}
