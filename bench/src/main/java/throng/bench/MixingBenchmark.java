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

/** The time of one step of {@code mixing}: of its 90 steps, the last 60 are timed. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 12)
@Measurement(iterations = 12)
@Fork(
        value = 1,
        jvmArgsAppend = {Engines.VECTORS, Engines.ANY_SYSTEM, Engines.HUGE_PAGES})
public class MixingBenchmark {
    private static final int SETTLING = 30;
    private static final int TIMED = 60;

    @Param({"17750", "177500"})
    public int people;

    @Param({"reference", "cpu:1", "cpu:2", "tornado"})
    public String backend;

    private Engine engine;

    @Setup(Level.Iteration)
    public void start() {
        engine = Engines.start("mixing", List.of("people.crowd.count=" + people), backend);
        Engines.step(engine, SETTLING);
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
