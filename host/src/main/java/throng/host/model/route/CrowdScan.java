package throng.host.model.route;

import java.util.function.IntConsumer;
import throng.kernels.Kernel;
import throng.kernels.TaskRunner;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.StepParameters;

/** A pass of the host over everybody inside, as a task for each block of places. */
record CrowdScan(CrowdBuffers b, Kernel.Worker block) implements IntConsumer {
    private static final int BLOCK = 2048;

    void runOn(TaskRunner tasks) {
        tasks.run(Math.ceilDiv(b.run()[StepParameters.INSIDE], BLOCK), this);
    }

    @Override
    public void accept(int task) {
        block.run(task * BLOCK, Math.min(b.run()[StepParameters.INSIDE], (task + 1) * BLOCK));
    }
}
