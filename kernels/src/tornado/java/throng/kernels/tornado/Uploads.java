package throng.kernels.tornado;

import uk.ac.manchester.tornado.api.TaskGraph;

/**
 * Tasks that make TornadoVM copy a buffer to the device. Left to itself, it does not copy a buffer that the first task
 * to use it only writes, so the entries which that task leaves alone would hold whatever the device's memory held.
 */
public final class Uploads {
    private Uploads() {}

    /** Adds a task that reads and writes the buffer, and changes nothing. */
    public static void add(TaskGraph graph, String id, Object buffer) {
        switch (buffer) {
            case float[] floats -> graph.task(id, Uploads::touchFloats, floats);
            case int[] ints -> graph.task(id, Uploads::touchInts, ints);
            default ->
                throw new IllegalArgumentException(
                        "a buffer cannot be a " + buffer.getClass().getSimpleName());
        }
    }

    static void touchFloats(float[] buffer) {
        buffer[0] = Math.max(buffer[0], -Float.MAX_VALUE);
    }

    static void touchInts(int[] buffer) {
        buffer[0] = Math.max(buffer[0], -Integer.MAX_VALUE);
    }
}
