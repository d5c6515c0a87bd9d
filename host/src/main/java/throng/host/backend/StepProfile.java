package throng.host.backend;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntConsumer;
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

    /** Takes a step on the host, where {@code phase} runs the phase with a number. */
    static StepProfile of(Kernel[] phases, IntConsumer phase) {
        Map<String, Long> times = new LinkedHashMap<>();
        for (int p = 0; p < phases.length; p++) {
            long start = System.nanoTime();
            phase.accept(p);
            long nanos = System.nanoTime() - start;
            times.merge(phases[p].getClass().getSimpleName(), nanos, Long::sum);
        }
        return new StepProfile(times, 0, 0, 0);
    }
}
