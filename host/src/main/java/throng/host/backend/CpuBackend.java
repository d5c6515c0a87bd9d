package throng.host.backend;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import throng.kernels.Kernel;
import throng.kernels.Program;

/**
 * The kernels' fast twins, on several threads. The twins crawl for a second or two until the JVM has compiled them, which
 * is longer than a small run takes. So small crowds start on the portable kernels, whose results are the same.
 */
final class CpuBackend implements Backend {
    /** The items that this JVM may still run portably. They take about as long as compiling the twins does. */
    static final AtomicLong PORTABLE_ITEMS = new AtomicLong(3_000_000);

    private static final int SMALL = 2000;

    private final Kernel[] phases;
    private final Kernel.Worker[][] portable;
    private final Kernel.Worker[][] fast;
    private final Team team;

    CpuBackend(Program program, int threads) {
        phases = program.phases().toArray(Kernel[]::new);
        portable = workers(threads, Kernel::portable);
        fast = workers(threads, Kernel::fast);
        team = new Team(threads);
        if (phases[0].items() > SMALL) {
            PORTABLE_ITEMS.set(0);
        }
    }

    private Kernel.Worker[][] workers(int threads, Function<Kernel, Kernel.Worker> kind) {
        Kernel.Worker[][] workers = new Kernel.Worker[phases.length][threads];
        for (int p = 0; p < phases.length; p++) {
            Kernel phase = phases[p];
            Arrays.setAll(workers[p], _ -> phase.vectorised() ? kind.apply(phase) : phase.fast());
        }
        return workers;
    }

    @Override
    public void step() {
        boolean early = PORTABLE_ITEMS.get() > 0 && PORTABLE_ITEMS.addAndGet(-phases[0].liveItems()) > 0;
        Kernel.Worker[][] workers = early ? portable : fast;
        for (int p = 0; p < phases.length; p++) {
            team.run(workers[p], phases[p].liveItems(), phases[p].grain());
        }
    }

    @Override
    public StepProfile profiledStep() {
        long[] nanos = new long[phases.length];
        for (int p = 0; p < phases.length; p++) {
            long start = System.nanoTime();
            team.run(fast[p], phases[p].liveItems(), phases[p].grain());
            nanos[p] = System.nanoTime() - start;
        }
        return StepProfile.of(phases, nanos);
    }

    @Override
    public void close() {
        team.close();
    }
}
