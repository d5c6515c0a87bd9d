package throng.api;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import throng.host.backend.BackendRequest;
import throng.host.engine.AgentAttributes;
import throng.host.engine.Engine;
import throng.host.engine.Frame;
import throng.host.engine.RunStatus;
import throng.host.engine.TerminationCondition;
import throng.host.model.ModelFactory;
import throng.scenarios.input.BadInputException;
import throng.scenarios.read.ScenarioReader;

/** A scenario that is running. It is not safe for use by several threads at once. */
public final class Simulation implements AutoCloseable {
    private final Engine engine;
    private final TerminationCondition termination;
    private @Nullable RunStatus status;

    private Simulation(Engine engine) {
        this.engine = engine;
        termination = new TerminationCondition(engine);
    }

    /**
     * Loads a scenario, on the back end that suits it.
     *
     * @param scenario a file, or the name of a built-in
     * @param overrides each {@code KEY=VALUE}, as for {@code --set}
     * @throws IllegalArgumentException with the file, line and cause of each problem in the input
     */
    public static Simulation load(String scenario, String... overrides) {
        try {
            return new Simulation(ModelFactory.start(
                    ScenarioReader.loadWithUsualStep(scenario, List.of(overrides)),
                    BackendRequest.of(BackendRequest.Kind.AUTO)));
        } catch (BadInputException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /** Advances one time step. For the model {@code crowd} that is 1/30 s, unless {@code stepsPerSecond} is set. */
    public void step() {
        engine.step();
        status = status == null ? termination.status() : status;
    }

    /** The simulated seconds so far. */
    public double time() {
        return engine.time();
    }

    /** Whether everybody has left, the crowd has stalled, or the scenario's time is up. */
    public boolean isOver() {
        return status != null;
    }

    /** The people inside now, in order of id. */
    public List<Person> people() {
        AgentAttributes agents = engine.agents();
        Frame frame = new Frame(agents);
        engine.read(frame);
        List<Person> people = new ArrayList<>(frame.count);
        for (int i = 0; i < frame.count; i++) {
            people.add(new Person(
                    frame,
                    i,
                    agents,
                    engine.scenario().levels().get(frame.level[i]).id()));
        }
        return List.copyOf(people);
    }

    /** The hash that summary.json would hold if the run ended now. */
    public String stateHash() {
        return engine.outcome().stateHash();
    }

    /** Frees the back end's threads or device memory. */
    @Override
    public void close() {
        engine.close();
    }
}
