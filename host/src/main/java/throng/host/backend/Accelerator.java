package throng.host.backend;

import java.util.List;
import throng.kernels.Program;

/** TornadoVM, as seen by code that must compile without it. */
public interface Accelerator {
    /** Starts TornadoVM. Whether it may use fast math is settled by the first call in a JVM. */
    static Accelerator connect(boolean fastMath) throws Unavailable {
        return Tornado.connect(fastMath);
    }

    /** At least one. */
    List<Device> devices();

    /** Compiles a program for a device. */
    Backend open(Program program, Device device);

    /** Something that TornadoVM can run on. */
    record Device(int number, String name, String driver, boolean gpu, long memoryBytes) {
        @Override
        public String toString() {
            return name + " (" + (gpu ? "GPU" : "not a GPU") + "; " + driver + ")";
        }
    }
}
