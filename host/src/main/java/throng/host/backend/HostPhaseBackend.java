package throng.host.backend;

import java.util.LinkedHashMap;
import java.util.Map;
import throng.kernels.HostPhase;

/** Runs a program's host phase, when that is due, before the steps of another back end. */
final class HostPhaseBackend implements Backend {
    private final HostPhase hostPhase;
    private final Backend kernels;
    private final PooledTasks tasks;
    private int stepsUntilDue;

    HostPhaseBackend(HostPhase hostPhase, Backend kernels, int threads) {
        tasks = new PooledTasks(threads);
        this.hostPhase = hostPhase;
        this.kernels = kernels;
    }

    @Override
    public void step() {
        plan();
        kernels.step();
    }

    @Override
    public StepProfile profiledStep() {
        long start = System.nanoTime();
        plan();
        Map<String, Long> times = new LinkedHashMap<>(Map.of("Planning", System.nanoTime() - start));
        StepProfile rest = kernels.profiledStep();
        times.putAll(rest.phaseNanos());
        return new StepProfile(times, rest.launches(), rest.transferredBytes(), rest.compileNanos());
    }

    private void plan() {
        if (stepsUntilDue <= 0) {
            kernels.fetch();
            stepsUntilDue = hostPhase.work().applyAsInt(tasks);
            kernels.sendOrders();
        }
        stepsUntilDue--;
    }

    @Override
    public void fetch() {
        kernels.fetch();
    }

    @Override
    public void fetchAll() {
        kernels.fetchAll();
    }

    @Override
    public void sendAll() {
        kernels.sendAll();
        stepsUntilDue = 0;
    }

    @Override
    public void close() {
        tasks.close();
        kernels.close();
    }
}
