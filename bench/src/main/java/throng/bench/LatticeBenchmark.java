package throng.bench;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import throng.host.engine.Engine;

/**
 * The time of one person-step on a square periodic plan. In {@code proxemic}, a tenth of the cells are taken and half of
 * the people move; in {@code groups}, pairs at 1.2 per m² walk in two directions.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3)
@Measurement(iterations = 6)
@Fork(value = 1, jvmArgsAppend = Engines.VECTORS)
public class LatticeBenchmark {
    private static final int PERSON_STEPS = 5_000_000;

    @Param({"proxemic", "groups"})
    public String model;

    @Param({"100000", "1000000"})
    public int people;

    @Param({"reference", "cpu:2"})
    public String backend;

    private Engine engine;

    @Setup(Level.Trial)
    public void start() {
        int half = people / 2;
        engine = model.equals("proxemic")
                ? Engines.start(
                        "proxemic-plane",
                        List.of(square(0.1, 0.4), "people.moving.count=" + half, "people.still.count=" + half),
                        backend)
                : Engines.start(
                        "group-diagram",
                        List.of(square(0.3, 0.5), "people.eastward.count=" + half, "people.westward.count=" + half),
                        backend);
    }

    private String square(double shareTaken, double cell) {
        double side = Math.rint(Math.sqrt(people / shareTaken)) * cell;
        return String.format(
                Locale.ROOT, "plan.walkable=POLYGON ((0 0, %1$.1f 0, %1$.1f %1$.1f, 0 %1$.1f, 0 0))", side);
    }

    @Benchmark
    @OperationsPerInvocation(PERSON_STEPS)
    public void personStep() {
        Engines.step(engine, PERSON_STEPS / people);
    }

    @TearDown(Level.Trial)
    public void stop() {
        engine.close();
    }
}
