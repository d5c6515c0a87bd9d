package throng.host.engine;

import throng.host.backend.Backend;
import throng.host.backend.BackendChoice;
import throng.host.backend.BackendRequest;
import throng.scenarios.Scenario;

/** One model on one back end. */
public final class Engine implements AutoCloseable {
    private final Scenario scenario;
    private final Model model;
    private final BackendChoice choice;
    private final Backend backend;
    private int steps;
    private long stepNanos;

    public Engine(Scenario scenario, Model model, BackendRequest request) {
        this.scenario = scenario;
        this.model = model;
        choice = BackendChoice.resolve(request, model.cast().size());
        backend = choice.open(model.program());
    }

    public void step() {
        long start = System.nanoTime();
        backend.step();
        stepNanos += System.nanoTime() - start;
        steps++;
    }

    /** Fills a frame with the crowd at a time within the last step. */
    public void read(Frame frame, double time) {
        backend.fetch();
        frame.time = time;
        model.read(frame, (float) Math.max(0, time() - time));
    }

    public Outcome outcome() {
        backend.fetch();
        return model.outcome();
    }

    public Scenario scenario() {
        return scenario;
    }

    public Cast cast() {
        return model.cast();
    }

    public BackendChoice backend() {
        return choice;
    }

    public int steps() {
        return steps;
    }

    public double time() {
        return (double) steps / scenario.stepsPerSecond();
    }

    /** The wall time spent in steps. */
    public double stepSeconds() {
        return stepNanos * 1e-9;
    }

    @Override
    public void close() {
        backend.close();
    }
}
