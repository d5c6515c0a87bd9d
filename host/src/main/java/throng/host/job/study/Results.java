package throng.host.job.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/**
 * What a study has found so far.
 *
 * @param ranking empty unless the study has weights or traces
 */
public record Results(Study study, List<Tally> tallies, List<Ranking.Entry> ranking) {
    public static Results of(Study study, Journal journal) throws IOException {
        List<Tally> tallies = new ArrayList<>();
        for (Case setting : study.cases()) {
            tallies.add(Tally.of(study, setting, journal));
        }
        if (study.repeats() instanceof Repeats.Limits) {
            tallies.sort(Comparator.comparingInt(tally -> tally.setting().people()));
        }
        boolean ranked =
                !study.weights().isEmpty() || !study.method().traces().samples().isEmpty();
        return new Results(study, List.copyOf(tallies), ranked ? Ranking.of(tallies, study.weights()) : List.of());
    }

    /** A count of trials, over all cases. */
    public long sum(ToIntFunction<Tally> count) {
        return tallies.stream().mapToLong(count::applyAsInt).sum();
    }

    public long count(Trial.End end) {
        return sum(tally -> tally.count(end));
    }

    /** The keys of all results. */
    public List<String> keys() {
        return tallies.stream()
                .flatMap(tally -> tally.estimates().keySet().stream())
                .distinct()
                .toList();
    }

    List<String> variedKeys() {
        return tallies.stream()
                .flatMap(tally -> tally.setting().varied().keySet().stream())
                .distinct()
                .toList();
    }

    /** Of a search for capacity: the case with the most people that keeps the limits. */
    public Optional<Tally> capacity() {
        return tallies.reversed().stream()
                .filter(tally -> tally.missing() == 0 && !breaks(tally))
                .findFirst();
    }

    /** Likewise the case with the fewest people that breaks them. */
    public Optional<Tally> overCapacity() {
        return tallies.stream().filter(this::breaks).findFirst();
    }

    boolean breaks(Tally tally) {
        return study.repeats() instanceof Repeats.Limits limits && tally.misses() > limits.allowedMisses();
    }
}
