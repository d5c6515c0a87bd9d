package throng.host.job.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * The laps of one sitting, and what follows from them.
 *
 * @param laps in order of crowd size
 * @param notes what could not be run, and why
 */
public record Standings(Map<String, Object> stamp, List<Lap> laps, List<String> notes) {
    public List<Contender> contenders() {
        return laps.stream().map(Lap::contender).distinct().toList();
    }

    public List<Integer> sizes() {
        return laps.stream().map(Lap::people).distinct().toList();
    }

    public List<Lap> of(Contender contender) {
        return laps.stream().filter(lap -> lap.contender().equals(contender)).toList();
    }

    private List<Lap> beside(Lap lap) {
        return laps.stream().filter(other -> other.people() == lap.people()).toList();
    }

    /** Whether it ended as the first contender did with that crowd. */
    public boolean agrees(Lap lap) {
        return beside(lap).getFirst().stateHash().equals(lap.stateHash());
    }

    public boolean allAgree() {
        return laps.stream().allMatch(this::agrees);
    }

    /** Its speed over that of the fastest CPU contender with the same crowd; NaN where there was none. */
    public double overCpu(Lap lap) {
        OptionalDouble best = beside(lap).stream()
                .filter(other -> !other.contender().isDevice())
                .mapToDouble(Lap::stepSeconds)
                .min();
        return best.orElse(Double.NaN) / lap.stepSeconds();
    }

    /**
     * The crowd from which on a device beats the CPU at every size measured. Between two sizes, the ratio of their
     * speeds is taken to be a power of the size.
     */
    public OptionalInt overtakesAt(Contender device) {
        List<Lap> own = of(device);
        int first = own.size();
        while (first > 0 && overCpu(own.get(first - 1)) > 1) {
            first--;
        }
        if (first == own.size()) {
            return OptionalInt.empty();
        }
        Lap ahead = own.get(first);
        if (first == 0 || Double.isNaN(overCpu(own.get(first - 1)))) {
            return OptionalInt.of(ahead.people());
        }
        Lap behind = own.get(first - 1);
        double share = Math.log(overCpu(behind)) / Math.log(overCpu(behind) / overCpu(ahead));
        return OptionalInt.of((int)
                Math.round(behind.people() * Math.pow((double) ahead.people() / behind.people(), share)));
    }

    /** Whether the results agreed, then a sentence for each device. */
    public List<String> verdicts() {
        List<String> verdicts = new ArrayList<>();
        if (!allAgree()) {
            verdicts.add("THE RESULTS DIFFER between back ends.");
        } else if (contenders().size() > 1) {
            verdicts.add("All back ends gave the same result, bit for bit.");
        } else {
            verdicts.add("One back end ran, so no results were compared.");
        }
        for (Contender device :
                contenders().stream().filter(Contender::isDevice).toList()) {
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
