package throng.bench;

import java.util.List;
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

/** The time of one whole step of {@code may4}, over the ten seconds after the scream. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4)
@Measurement(iterations = 8)
@Fork(value = 1, jvmArgsAppend = Engines.VECTORS)
public class May4Benchmark {
    private static final int BEFORE_SCREAM = 60;
    private static final int TIMED = 300;

    @Param({"cpu:1", "cpu:2"})
    public String backend;

    private Engine engine;

    @Setup(Level.Iteration)
    public void start() {
        engine = Engines.start("may4", List.of(), backend);
        Engines.step(engine, BEFORE_SCREAM);
    }

    @Benchmark
    @OperationsPerInvocation(TIMED)
    public void step() {
        Engines.step(engine, TIMED);
    }

    @TearDown(Level.Iteration)
    public void stop() {
        engine.close();
    }
}
