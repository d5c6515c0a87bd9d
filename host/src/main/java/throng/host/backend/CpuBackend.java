package throng.host.backend;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import throng.kernels.JvmSimd;
import throng.kernels.Kernel;
import throng.kernels.Program;

/**
 * The kernels' fast twins, on several threads. The twins crawl for a second or two until the JVM has compiled them, which
 * is longer than a small run takes. So small crowds start on the portable kernels, whose results are the same.
 * Where the JVM has no vector instructions for the twins, all crowds stay on those.
 */
final class CpuBackend implements Backend {
    /** The items that this JVM may still run portably. They take about as long as compiling the twins does. */
    static final AtomicLong PORTABLE_ITEMS = new AtomicLong(3_000_000);

    private static final int SMALL = 2000;

    private final Kernel[] phases;
    private final int threads;
    private final WorkerPool pool;
    private final Job[] portable;
    private final Job[] fast;
    private Job @Nullable [] phaseByPhase;

    CpuBackend(Program program, int threads) {
        this.threads = threads;
        phases = program.phases().toArray(Kernel[]::new);
        List<FusedPass> passes = FusedPass.of(program.phases());
        portable = jobs(passes, CpuBackend::withoutVectors);
        fast = jobs(passes, CpuBackend::fastest);
        pool = new WorkerPool(threads);
        if (phases[0].items() > SMALL) {
            PORTABLE_ITEMS.set(0);
        }
    }

    private static Kernel.Worker withoutVectors(Kernel phase) {
        return phase.vectorised() ? phase.portable() : phase.fast();
    }

    private static Kernel.Worker fastest(Kernel phase) {
        return phase.vectorised() && !JvmSimd.compilesTwins() ? phase.portable() : phase.fast();
    }

    private Job[] jobs(List<FusedPass> passes, Function<Kernel, Kernel.Worker> kind) {
        return passes.stream()
                .map(pass -> {
                    Kernel.Worker[] workers = new Kernel.Worker[threads];
                    Arrays.setAll(workers, _ -> pass.worker(kind));
                    return new Job(pass.phases().getFirst(), pass.grain(), workers);
                })
                .toArray(Job[]::new);
    }

    @Override
    public void step() {
        boolean early = PORTABLE_ITEMS.get() > 0 && PORTABLE_ITEMS.addAndGet(-phases[0].liveItems()) > 0;
        for (Job job : early ? portable : fast) {
            job.run(pool);
        }
    }

    @Override
    public StepProfile profiledStep() {
        if (phaseByPhase == null) {
            phaseByPhase = jobs(
                    Arrays.stream(phases)
                            .map(phase -> new FusedPass(List.of(phase)))
                            .toList(),
                    CpuBackend::fastest);
        }
        Job[] jobs = phaseByPhase;
        return StepProfile.of(phases, p -> jobs[p].run(pool));
    }

    @Override
    public void close() {
        pool.close();
    }

    /** A pass, with a worker for each thread. */
    private record Job(Kernel first, int grain, Kernel.Worker[] workers) {
        void run(WorkerPool pool) {
            pool.run(workers, first.liveItems(), grain);
        }
    }
}
