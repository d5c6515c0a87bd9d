package throng.host.engine;

/** Why a run ended. */
public enum Status {
    FINISHED,
    INTERRUPTED
}
