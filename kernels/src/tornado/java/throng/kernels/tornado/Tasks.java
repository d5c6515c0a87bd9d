package throng.kernels.tornado;

import throng.kernels.Kernel;
import uk.ac.manchester.tornado.api.TaskGraph;

/**
 * Finds a kernel's entry point, in the class for the kernel's package. An entry point reads its loop bound from the
 * buffers, so nothing is compiled again when that changes. Scratch arrays made inside its loop become private memory.
 */
public final class Tasks {
    private Tasks() {}

    /** Adds a kernel to a graph. */
    public static void add(TaskGraph graph, String id, Kernel kernel) {
        switch (kernel.getClass().getPackageName()) {
            case "throng.kernels.crowd.emotion" -> EmotionTasks.add(graph, id, kernel);
            case "throng.kernels.crowd.motion" -> MotionTasks.add(graph, id, kernel);
            case "throng.kernels.crowd.route" -> RouteTasks.add(graph, id, kernel);
            case "throng.kernels.crowd.sense" -> SenseTasks.add(graph, id, kernel);
            case "throng.kernels.crowd.sort" -> SortTasks.add(graph, id, kernel);
            case "throng.kernels.groups" -> GroupTasks.add(graph, id, kernel);
            case "throng.kernels.lattice" -> LatticeTasks.add(graph, id, kernel);
            case "throng.kernels.proxemic" -> ProxemicTasks.add(graph, id, kernel);
            case "throng.kernels.room" -> RoomTasks.add(graph, id, kernel);
            default -> throw unknown(kernel);
        }
    }

    static IllegalArgumentException unknown(Kernel kernel) {
        return new IllegalArgumentException(kernel.getClass().getName() + " has no TornadoVM entry point");
    }
}
