package throng.host.backend;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * What the user asked for.
 *
 * @param threads used by the CPU back end
 * @param fastMath lets a device round as it likes, which gives up equal results
 * @param device the number of the device to use, whatever the size of the crowd
 * @param pool keeps a device's compiled kernels from one run to the next
 */
public record BackendRequest(Kind kind, int threads, boolean fastMath, OptionalInt device, Optional<BackendPool> pool) {
    /** The back ends by name. */
    public enum Kind {
        AUTO,
        CPU,
        REFERENCE,
        TORNADO
    }

    public BackendRequest(Kind kind, int threads, boolean fastMath) {
        this(kind, threads, fastMath, OptionalInt.empty(), Optional.empty());
    }

    public static BackendRequest of(Kind kind) {
        return new BackendRequest(kind, Runtime.getRuntime().availableProcessors(), false);
    }

    public static BackendRequest cpu(int threads) {
        return new BackendRequest(Kind.CPU, threads, false);
    }

    public BackendRequest on(Kind other) {
        return new BackendRequest(other, threads, fastMath, device, pool);
    }

    public BackendRequest onDevice(int number) {
        return new BackendRequest(Kind.TORNADO, threads, fastMath, OptionalInt.of(number), pool);
    }

    public BackendRequest pooled(BackendPool keeper) {
        return new BackendRequest(kind, threads, fastMath, device, Optional.of(keeper));
    }
}
