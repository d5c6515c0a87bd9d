package throng.host.observe.show;

import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import throng.host.backend.BackendRequest;
import throng.host.engine.Ending;
import throng.host.engine.Engine;
import throng.host.engine.Frame;
import throng.host.engine.Status;
import throng.render.Field;
import throng.render.Stage;
import throng.scenarios.BadInput;
import throng.scenarios.Exit;
import throng.scenarios.Place;
import throng.scenarios.Scenario;
import throng.scenarios.Trigger;
import throng.scenarios.Words;

/** Frames from a running engine, which the user may meddle with. */
public final class LiveFeed implements Feed {
    private final Engine engine;
    private final Ending ending;
    private final long[] labels;
    private Setting setting;
    private @Nullable Status status;
    private @Nullable Field distances;
    private long distancesAfter;

    /** The feed closes the engine. */
    public LiveFeed(Engine engine) {
        this.engine = engine;
        ending = new Ending(engine);
        labels = LongStream.rangeClosed(1, engine.cast().size()).toArray();
        setting = describe();
        status = ending.status();
    }

    private Setting describe() {
        Scenario scenario = engine.scenario();
        Silhouettes silhouettes = Silhouettes.of(scenario, engine.cast());
        return new Setting(
                Stage.of(scenario, engine.cast().origin().user(0, 0)),
                engine.cast(),
                labels,
                0,
                scenario.duration(),
                1.0 / scenario.stepsPerSecond(),
                engine.backend().name(),
                scenario,
                !scenario.exits().isEmpty(),
                silhouettes,
                silhouettes != null);
    }

    @Override
    public Setting setting() {
        return setting;
    }

    @Override
    public double time() {
        return engine.time();
    }

    @Override
    public @Nullable Status status() {
        return status;
    }

    @Override
    public void advance(double time, BooleanSupplier enough) {
        while (status == null && engine.steps() < engine.scenario().stepsUntil(time)) {
            engine.step();
            status = ending.status();
            if (enough.getAsBoolean()) {
                return;
            }
        }
    }

    @Override
    public void read(Frame frame) {
        engine.read(frame);
    }

    /** Frightens those around a point, in the user's coordinates, from the next step on. */
    public void scream(Coordinate at, double radius) {
        amend(Edits.withScream(engine.scenario(), soon(), at, radius));
    }

    /** Closes an exit, by its index, from the next step on. */
    public void closeExit(int index) {
        Exit exit = engine.scenario().exits().get(index);
        if (soon() <= exit.opens() || soon() >= exit.closes()) {
            throw new BadInput(exit.place(), "the exit " + Words.quote(exit.id()) + " is closed already");
        }
        amend(Edits.withExitClosed(engine.scenario(), index, soon()));
    }

    /** A time in whole milliseconds that belongs to the next step. */
    private double soon() {
        return Math.floor(1000.0 * (engine.steps() + 1) / engine.scenario().stepsPerSecond()) / 1000;
    }

    private void amend(Scenario amended) {
        if (status != null) {
            throw new BadInput(new Place(amended.name(), 0), "the run is over; restart it first");
        }
        engine.amend(amended);
        setting = describe();
    }

    public void switchTo(BackendRequest request) {
        engine.switchTo(request);
        setting = describe();
    }

    public Engine engine() {
        return engine;
    }

    @Override
    public @Nullable Field distances() {
        Scenario scenario = engine.scenario();
        // The ways change only at these events.
        long events = Stream.concat(
                        scenario.exits().stream().flatMap(exit -> Stream.of(exit.opens(), exit.closes())),
                        scenario.triggers().stream().filter(Trigger::hazard).map(Trigger::time))
                .filter(time -> scenario.stepsUntil(time) <= engine.steps())
                .count();
        if (setting.knowsExits() && (distances == null || events != distancesAfter)) {
            distances = DistanceMap.of(engine.model(), setting.stage().bounds());
            distancesAfter = events;
        }
        return distances;
    }

    @Override
    public @Nullable Tableau tableau() {
        return setting.counted() ? Tableau.of(engine.model().exhibit().orElseThrow()) : null;
    }

    @Override
    public void close() {
        engine.close();
    }
}
