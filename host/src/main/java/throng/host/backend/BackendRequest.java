package throng.host.backend;

/**
 * What the user asked for.
 *
 * @param threads used by the CPU back end
 * @param fastMath lets a device round as it likes, which gives up equal results
 */
public record BackendRequest(Kind kind, int threads, boolean fastMath) {
    /** The back ends by name. */
    public enum Kind {
        AUTO,
        CPU,
        REFERENCE,
        TORNADO
    }

    public static BackendRequest of(Kind kind) {
        return new BackendRequest(kind, Runtime.getRuntime().availableProcessors(), false);
    }

    public static BackendRequest cpu(int threads) {
        return new BackendRequest(Kind.CPU, threads, false);
    }
}
