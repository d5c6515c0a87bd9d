package throng.host.backend;

import throng.kernels.Kernel;
import throng.kernels.Program;

/** The portable kernels on one thread: the standard that the other back ends are held to. */
final class ReferenceBackend implements Backend {
    private final Kernel[] phases;
    private final Kernel.Worker[] workers;

    ReferenceBackend(Program program) {
        phases = program.phases().toArray(Kernel[]::new);
        workers = program.phases().stream().map(Kernel::portable).toArray(Kernel.Worker[]::new);
    }

    @Override
    public void step() {
        for (int p = 0; p < phases.length; p++) {
            workers[p].run(0, phases[p].liveItems());
        }
    }

    @Override
    public StepProfile profiledStep() {
        return StepProfile.of(phases, p -> workers[p].run(0, phases[p].liveItems()));
    }
}
