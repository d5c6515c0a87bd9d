package throng.host.backend;

import java.util.LinkedHashMap;
import java.util.Map;
import throng.kernels.Kernel;

/**
 * What one step cost.
 *
 * @param phaseNanos the time of each phase, in order. Phases that a device runs in one launch are joined by a plus
 * @param launches the kernels started on a device
 * @param transferredBytes what went to a device or came from it
 * @param compileNanos the time spent compiling for a device
 */
public record StepProfile(Map<String, Long> phaseNanos, int launches, long transferredBytes, long compileNanos) {
    /** The time of all phases. */
    public long nanos() {
        return phaseNanos.values().stream().mapToLong(Long::longValue).sum();
    }

    /** For a back end on the host. */
    static StepProfile of(Kernel[] phases, long[] nanos) {
        Map<String, Long> times = new LinkedHashMap<>();
        for (int p = 0; p < phases.length; p++) {
            times.merge(phases[p].getClass().getSimpleName(), nanos[p], Long::sum);
        }
        return new StepProfile(times, 0, 0, 0);
    }
}
