package throng.host.backend;

import java.util.Arrays;
import throng.kernels.Kernel;
import throng.kernels.Program;

/** The kernels' fast twins, on several threads. */
final class CpuBackend implements Backend {
    private final Kernel[] phases;
    private final Kernel.Worker[][] workers;
    private final Team team;

    CpuBackend(Program program, int threads) {
        phases = program.phases().toArray(Kernel[]::new);
        workers = new Kernel.Worker[phases.length][threads];
        for (int p = 0; p < phases.length; p++) {
            Kernel phase = phases[p];
            Arrays.setAll(workers[p], _ -> phase.fast());
        }
        team = new Team(threads);
    }

    @Override
    public void step() {
        for (int p = 0; p < phases.length; p++) {
            team.run(workers[p], phases[p].liveItems(), phases[p].grain());
        }
    }

    @Override
    public void close() {
        team.close();
    }
}
