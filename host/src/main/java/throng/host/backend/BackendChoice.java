package throng.host.backend;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import throng.kernels.Program;
import throng.scenarios.input.BadInputException;
import throng.scenarios.input.SourceLocation;

/**
 * The back end that a request comes to.
 *
 * @param name {@code cpu}, {@code reference} or {@code tornado}
 * @param explanation one line that says what was chosen, and why
 * @param exact whether it is known to give the reference's bits
 * @param hostThreads the threads that a program's host phase may use
 * @param fallback what takes its place if a program cannot be opened on it, given the reason
 */
public record BackendChoice(
        String name,
        String explanation,
        boolean exact,
        int hostThreads,
        Function<Program, Backend> opener,
        Optional<Function<String, BackendChoice>> fallback) {

    /** A back end, and the choice that it came from in the end. */
    public record Started(BackendChoice choice, Backend backend) {}

    /** For a caller that knows no more of the work than the head count. */
    public static BackendChoice resolve(BackendRequest request, int people) {
        return resolve(request, new Workload(people, 1, false));
    }

    public static BackendChoice resolve(BackendRequest request, Workload work) {
        return resolve(request, work, connector(request));
    }

    static Connector connector(BackendRequest request) {
        return () -> DeviceRegistry.connect(request.fastMath(), request.remarks());
    }

    static BackendChoice resolve(BackendRequest request, Workload work, Connector connector) {
        return switch (request.kind()) {
            case REFERENCE ->
                new BackendChoice(
                        "reference", "reference, on one thread", true, 1, ReferenceBackend::new, Optional.empty());
            case CPU -> cpu(request, "");
            case TORNADO -> {
                DeviceRegistry registry = require(connector);
                yield device(registry, pick(registry.devices(), request.device()), request, "");
            }
            case AUTO -> AutoChoice.resolve(request, work, connector);
        };
    }

    /** Throws unless the device that the request names is there, whatever its verdict. */
    public static void requireDevice(BackendRequest request) {
        pick(require(connector(request)).devices(), request.device());
    }

    private static DeviceRegistry require(Connector connector) {
        try {
            return connector.connect();
        } catch (DeviceUnavailableException e) {
            throw new BackendException(
                    "the tornado back end cannot run: " + e.getMessage() + ".\n" + DeviceUnavailableException.REMEDY);
        }
    }

    static BackendChoice cpu(BackendRequest request, String reason) {
        int threads = request.threads();
        return new BackendChoice(
                "cpu",
                "cpu, on " + threads + (threads == 1 ? " thread" : " threads") + reason,
                true,
                threads,
                program -> new CpuBackend(program, threads),
                Optional.empty());
    }

    /** Refuses a device that computes wrongly. */
    static BackendChoice device(
            DeviceRegistry registry, Accelerator.Device device, BackendRequest request, String reason) {
        DeviceVerdict verdict = registry.verdict(device);
        if (verdict.grade() == DeviceVerdict.Grade.WRONG) {
            throw new BackendException(device.name() + " computes wrongly and is refused: " + verdict.evidence()
                    + ". Use --backend cpu, or another driver or TornadoVM; 'throng devices --retest' tests it again");
        }
        Function<Program, Backend> compiler = program -> registry.open(program, device, verdict);
        boolean exact = verdict.grade() == DeviceVerdict.Grade.EXACT && !request.fastMath();
        return new BackendChoice(
                "tornado",
                "tornado, on " + device + (exact ? "" : ", which is not exact") + reason,
                exact,
                request.threads(),
                program -> request.pool().isPresent()
                        ? request.pool().get().open(program, compiler)
                        : compiler.apply(program),
                request.kind() == BackendRequest.Kind.AUTO
                        ? Optional.of(why -> cpu(request, ", because " + why))
                        : Optional.empty());
    }

    private static Accelerator.Device pick(List<Accelerator.Device> devices, OptionalInt number) {
        if (number.isEmpty()) {
            return devices.stream().filter(Accelerator.Device::gpu).findFirst().orElse(devices.getFirst());
        }
        if (number.getAsInt() < 0 || number.getAsInt() >= devices.size()) {
            throw new BadInputException(
                    new SourceLocation("--device " + number.getAsInt(), 0),
                    "there is no such device; there are: "
                            + devices.stream()
                                    .map(device -> device.number() + ", " + device)
                                    .collect(Collectors.joining("; ")));
        }
        return devices.get(number.getAsInt());
    }

    /** Opens a program on this back end, and on no other. */
    public Backend open(Program program) {
        Backend kernels = opener.apply(program);
        return program.hostPhase().isPresent()
                ? new HostPhaseBackend(program.hostPhase().get(), kernels, hostThreads)
                : kernels;
    }

    /** Opens a program on this back end or, if that fails, on its fallback. */
    public Started start(Program program) {
        try {
            return new Started(this, open(program));
        } catch (BackendException e) {
            return fallback.orElseThrow(() -> e)
                    .apply(BackendException.firstSentence(e))
                    .start(program);
        }
    }

    /** Reaches the devices, only if they are wanted. */
    @FunctionalInterface
    interface Connector {
        DeviceRegistry connect() throws DeviceUnavailableException;
    }
}
