package throng.host.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import throng.host.backend.BackendRequest;
import throng.scenarios.input.BadInputException;
import throng.scenarios.input.SourceLocation;

/** The options that choose the back end. */
final class BackendOptions {
    private static final int MOST_THREADS = 1024;

    @Option(names = "--backend", paramLabel = "NAME", description = "auto (the default), cpu, reference or tornado.")
    private BackendRequest.Kind kind = BackendRequest.Kind.AUTO;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads for the cpu back end's steps, and for outputs; by default one a core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--device",
            paramLabel = "N",
            description = "Run on this device of those that 'throng devices' numbers; by default the first GPU.")
    private @Nullable Integer device;

    @Option(
            names = "--fast-math",
            description = "Let a device round its own way; results then differ between back ends.")
    private boolean fastMath;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command = CommandSpec.create();

    private void remark(String text) {
        if (!command.commandLine().getParseResult().hasMatchedOption("--quiet")) {
            command.commandLine().getErr().println(text);
        }
    }

    BackendRequest request() {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new BadInputException(
                    new SourceLocation("--threads " + threads, 0), "must be from 1 to " + MOST_THREADS);
        }
        BackendRequest request = new BackendRequest(kind, threads, fastMath).remarkingTo(this::remark);
        if (device == null) {
            return request;
        }
        if (kind == BackendRequest.Kind.CPU || kind == BackendRequest.Kind.REFERENCE) {
            throw new BadInputException(
                    new SourceLocation("--device " + device, 0), "goes with --backend tornado or auto only");
        }
        return request.onDevice(device);
    }
}
