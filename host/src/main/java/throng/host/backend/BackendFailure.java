package throng.host.backend;

import java.io.Serial;

/** A back end cannot do what was asked of it. Nothing else runs in its place. */
public final class BackendFailure extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1;

    BackendFailure(String message) {
        super(message);
    }

    BackendFailure(String what, Throwable cause) {
        super(what + ": " + cause.getMessage(), cause);
    }
}
