package throng.host.engine;

/** Why a run ended. */
public enum Status {
    /** Everybody has left, or a scenario without exits has run its time. */
    FINISHED,
    TIME_LIMIT,
    STALLED,
    INTERRUPTED
}
