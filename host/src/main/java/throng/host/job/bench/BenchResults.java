package throng.host.job.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import throng.host.backend.DeviceVerdict.Grade;

/**
 * The timings of one benchmark run, and their ratios.
 *
 * @param timings in order of crowd size
 * @param runs in order of scenario
 * @param notes what could not be run, and why
 */
public record BenchResults(
        Map<String, Object> stamp,
        List<BenchTiming> timings,
        List<RunTiming> runs,
        List<TestedDevice> devices,
        List<String> notes) {
    public List<BackendVariant> variants() {
        return timings.stream().map(BenchTiming::variant).distinct().toList();
    }

    public List<Integer> sizes() {
        return timings.stream().map(BenchTiming::people).distinct().toList();
    }

    public List<BenchTiming> of(BackendVariant variant) {
        return timings.stream()
                .filter(timing -> timing.variant().equals(variant))
                .toList();
    }

    private List<BenchTiming> beside(BenchTiming timing) {
        return timings.stream()
                .filter(other -> other.people() == timing.people())
                .toList();
    }

    /** Whether its state hash equals that of the first variant with the same crowd. */
    public boolean agrees(BenchTiming timing) {
        return beside(timing).getFirst().stateHash().equals(timing.stateHash());
    }

    /** Whether its state hash equals that of the first variant with the same scenario. */
    public boolean agrees(RunTiming run) {
        return runsOf(run.scenario()).getFirst().stateHash().equals(run.stateHash());
    }

    public List<String> scenarios() {
        return runs.stream().map(RunTiming::scenario).distinct().toList();
    }

    public List<RunTiming> runsOf(String scenario) {
        return runs.stream().filter(run -> run.scenario().equals(scenario)).toList();
    }

    public boolean allAgree() {
        return timings.stream().allMatch(this::agrees) && runs.stream().allMatch(this::agrees);
    }

    public boolean hasWrongDevice() {
        return devices.stream().anyMatch(device -> device.is(Grade.WRONG));
    }

    /** Whether no device is wrong, and all results agree but those of devices that are known to round differently. */
    public boolean isSound() {
        return !hasWrongDevice()
                && timings.stream().allMatch(timing -> agrees(timing) || isClose(timing.variant()))
                && runs.stream().allMatch(run -> agrees(run) || isClose(run.variant()));
    }

    private boolean isClose(BackendVariant variant) {
        return devices.stream()
                .anyMatch(tested -> tested.is(Grade.CLOSE)
                        && variant.request().device().orElse(-1)
                                == tested.device().number());
    }

    /** Its speed over that of the fastest CPU variant with the same crowd; NaN where there was none. */
    public double overCpu(BenchTiming timing) {
        OptionalDouble best = beside(timing).stream()
                .filter(other -> !other.variant().isDevice())
                .mapToDouble(BenchTiming::stepSeconds)
                .min();
        return best.orElse(Double.NaN) / timing.stepSeconds();
    }

    /**
     * The break-even crowd size, above which a device beats the CPU at every size measured. The speed ratio is
     * interpolated log-log between two sizes.
     */
    public OptionalInt overtakesAt(BackendVariant device) {
        List<BenchTiming> own = of(device);
        int first = own.size();
        while (first > 0 && overCpu(own.get(first - 1)) > 1) {
            first--;
        }
        if (first == own.size()) {
            return OptionalInt.empty();
        }
        BenchTiming ahead = own.get(first);
        if (first == 0 || Double.isNaN(overCpu(own.get(first - 1)))) {
            return OptionalInt.of(ahead.people());
        }
        BenchTiming behind = own.get(first - 1);
        double share = Math.log(overCpu(behind)) / Math.log(overCpu(behind) / overCpu(ahead));
        return OptionalInt.of((int)
                Math.round(behind.people() * Math.pow((double) ahead.people() / behind.people(), share)));
    }

    /** Whether the results agreed, then a sentence for each device. */
    public List<String> verdicts() {
        List<String> verdicts = new ArrayList<>();
        if (hasWrongDevice()) {
            verdicts.add("A DEVICE COMPUTES WRONGLY, and was not timed.");
        } else if (!allAgree() && isSound()) {
            verdicts.add("The results differ only on devices that round differently.");
        } else if (!allAgree()) {
            verdicts.add("THE RESULTS DIFFER between back ends.");
        } else if (variants().size() > 1) {
            verdicts.add("All back ends gave the same result, bit for bit.");
        } else {
            verdicts.add("One back end ran, so no results were compared.");
        }
        for (BackendVariant device :
                variants().stream().filter(BackendVariant::isDevice).toList()) {
            OptionalInt people = overtakesAt(device);
            String claim = people.isEmpty()
                    ? "%s, %s, does not overtake the CPU up to %,d people."
                    : people.getAsInt() == of(device).getFirst().people()
                            ? "%s, %s, is ahead of the CPU from the smallest crowd on, %,d people."
                            : "%s, %s, overtakes the CPU at about %,d people.";
            verdicts.add(String.format(
                    Locale.ROOT,
                    claim,
                    device.name(),
                    device.hardware(),
                    people.orElse(of(device).getLast().people())));
        }
        return verdicts;
    }
}
