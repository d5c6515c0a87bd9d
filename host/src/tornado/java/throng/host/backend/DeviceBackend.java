package throng.host.backend;

import org.jspecify.annotations.Nullable;
import throng.kernels.Kernel;
import throng.kernels.Program;
import throng.kernels.tornado.Tasks;
import throng.kernels.tornado.Uploads;
import uk.ac.manchester.tornado.api.GridScheduler;
import uk.ac.manchester.tornado.api.TaskGraph;
import uk.ac.manchester.tornado.api.TornadoExecutionPlan;
import uk.ac.manchester.tornado.api.TornadoExecutionResult;
import uk.ac.manchester.tornado.api.WorkerGrid1D;
import uk.ac.manchester.tornado.api.common.TornadoDevice;
import uk.ac.manchester.tornado.api.enums.DataTransferMode;
import uk.ac.manchester.tornado.api.exceptions.TornadoExecutionPlanException;
import uk.ac.manchester.tornado.api.exceptions.TornadoInternalError;

/** Runs a step as one TornadoVM task graph. Buffers go to the device once, and come back only when fetched. */
final class DeviceBackend implements Backend {
    /** A multiple of the warps and wavefronts of all common GPUs. */
    private static final int WORK_GROUP = 64;

    private static final String UPLOAD = "upload";
    private static final String GRAPH = "step";

    private final TornadoExecutionPlan plan;
    private final Object[] observed;
    private final Object[] buffers;
    private @Nullable TornadoExecutionResult last;
    private boolean fetched = true;

    DeviceBackend(Program program, TornadoDevice device) {
        observed = program.observed().toArray();
        buffers = program.buffers().toArray();
        try {
            TaskGraph upload = new TaskGraph(UPLOAD).transferToDevice(DataTransferMode.FIRST_EXECUTION, buffers);
            for (int b = 0; b < buffers.length; b++) {
                Uploads.add(upload, "buffer" + b, buffers[b]);
            }
            upload.persistOnDevice(buffers);
            TaskGraph graph = new TaskGraph(GRAPH).consumeFromDevice(UPLOAD, buffers);
            GridScheduler sizes = new GridScheduler();
            int phase = 0;
            for (Kernel kernel : program.phases()) {
                // A kernel may be listed more than once.
                String id = kernel.getClass().getSimpleName() + phase++;
                int size = Math.max(1, Math.ceilDiv(kernel.items(), WORK_GROUP)) * WORK_GROUP;
                Tasks.add(graph, id, kernel);
                WorkerGrid1D grid = new WorkerGrid1D(size);
                grid.setLocalWork(WORK_GROUP, 1, 1);
                sizes.addWorkerGrid(GRAPH + "." + id, grid);
            }
            graph.transferToHost(DataTransferMode.UNDER_DEMAND, buffers);
            plan = new TornadoExecutionPlan(upload.snapshot(), graph.snapshot());
            plan.withDevice(device).withGridScheduler(sizes).withPreCompilation();
            plan.withGraph(0).execute();
            plan.withGraph(1);
        } catch (RuntimeException | TornadoInternalError e) {
            throw new BackendFailure("TornadoVM could not compile the kernels", e);
        }
    }

    @Override
    public void step() {
        try {
            last = plan.execute();
            fetched = false;
        } catch (RuntimeException | TornadoInternalError e) {
            throw new BackendFailure("TornadoVM could not run a step", e);
        }
    }

    @Override
    public void fetch() {
        if (last != null && !fetched) {
            last.transferToHost(observed);
            fetched = true;
        }
    }

    @Override
    public void fetchAll() {
        if (last != null) {
            last.transferToHost(buffers);
        }
    }

    @Override
    public void close() {
        try {
            plan.close();
        } catch (TornadoExecutionPlanException e) {
            throw new BackendFailure("TornadoVM could not free the device", e);
        }
    }
}
