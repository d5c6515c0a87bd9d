package throng.host.backend;

/** Runs one program. */
public interface Backend extends AutoCloseable {
    /** Runs every phase once. */
    void step();

    /** Brings the program's observed buffers on the host up to date. */
    default void fetch() {}

    /** Brings all the program's buffers on the host up to date, so that another back end can carry on. */
    default void fetchAll() {}

    @Override
    default void close() {}
}
