package throng.host.job.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.BetaDistribution;
import throng.scenarios.BadInput;
import throng.scenarios.Place;
import throng.scenarios.Population;
import throng.scenarios.Scenario;
import throng.scenarios.Start;
import throng.scenarios.Words;
import throng.scenarios.tree.Range;
import throng.scenarios.tree.TreeWriter;

/**
 * Searches for the most people who keep some limits: it doubles or halves the head count until the limits lie between
 * two counts, then halves the gap. The search takes it that more people never do better. Each count is a case of a
 * study, and the same search asks for the same cases, so it resumes like any sweep.
 */
public final class Capacity {
    /** Runs go on for this many times the limit, so that a near miss shows how near it was. */
    private static final double OVERTIME = 1.5;

    private static final int FINEST_SHARE = 100;

    private final Scenario scenario;

    /** For each population, its share of those who are added; 0 for one that stays as it is. */
    private final long[] shares;

    private final int fixed;
    private final Repeats.Limits limits;
    private final Study empty;

    /** {@code ids} are the populations that grow; none means all that have a count. */
    public Capacity(Scenario scenario, List<String> ids, Repeats.Limits limits, boolean fastMath) {
        if (scenario.exits().isEmpty()) {
            throw new BadInput(scenario.planPlace(), "there are no exits, so nobody can get out in time");
        }
        this.scenario = scenario;
        this.limits = limits;
        List<String> counted = scenario.people().stream()
                .filter(people -> !(people.start() instanceof Start.At))
                .map(Population::id)
                .toList();
        for (String id : ids) {
            if (!counted.contains(id)) {
                throw new BadInput(
                        new Place("--people " + id, 0),
                        "no people with a count have this id; " + Words.suggest(id, counted));
            }
        }
        if (counted.isEmpty()) {
            throw new BadInput(
                    scenario.people().getFirst().place(),
                    "everybody has a position; give some people a count, which can grow");
        }
        List<String> growing = ids.isEmpty() ? counted : ids;
        int given = scenario.people().stream()
                .filter(people -> growing.contains(people.id()))
                .mapToInt(Population::count)
                .sum();
        shares = scenario.people().stream()
                .mapToLong(people -> !growing.contains(people.id()) ? 0 : given == 0 ? 1 : people.count())
                .toArray();
        fixed = scenario.headCount() - given;
        Study.Method method = new Study.Method(Double.isFinite(limits.density()), fastMath, Traces.NONE);
        String fingerprint = Study.digest(Stream.of(
                Study.PROGRAM,
                method.toString(),
                limits.toString(),
                Arrays.toString(shares),
                TreeWriter.yaml(scenario.resolved())));
        empty = new Study(
                scenario.name(),
                "",
                Study.PROGRAM,
                fingerprint,
                List.of(),
                limits,
                method,
                Trial.EVACUATION,
                List.of(),
                List.of());
    }

    /** The study before the search, with its first case. */
    public Study study() {
        return empty.with(List.of(setting(1, (int) Arrays.stream(shares).sum())));
    }

    /** Returns the study with the cases that were tried, also if the sweep was stopped. */
    public Study search(StudyFolder folder, Journal journal, Sweep sweep) throws IOException {
        List<Case> cases = new ArrayList<>();
        int most = 0;
        int tooMany = Integer.MAX_VALUE;
        int next = (int) Arrays.stream(shares).sum();
        while (tooMany - most > Math.max(1, most / FINEST_SHARE)) {
            cases.add(setting(cases.size() + 1, next));
            folder.save(empty.with(cases));
            if (!sweep.run(empty.with(List.of(cases.getLast())))) {
                break;
            }
            if (Tally.of(empty, cases.getLast(), journal).misses() > limits.allowedMisses()) {
                tooMany = next;
            } else {
                most = next;
            }
            // Doubling ends: the reader refuses too many people, and such a trial is a miss.
            next = tooMany == Integer.MAX_VALUE ? 2 * most : (most + tooMany) / 2;
        }
        return empty.with(cases);
    }

    private Case setting(int number, int count) {
        long whole = Arrays.stream(shares).sum();
        List<Object> people = new ArrayList<>(
                (List<?>) Objects.requireNonNull(scenario.resolved().get("people")));
        Map<String, String> varied = new LinkedHashMap<>();
        long before = 0;
        for (int p = 0; p < shares.length; p++) {
            if (shares[p] > 0) {
                long own = Math.round((double) count * (before + shares[p]) / whole)
                        - Math.round((double) count * before / whole);
                before += shares[p];
                Map<Object, Object> population = new LinkedHashMap<>((Map<?, ?>) people.get(p));
                population.put("count", own);
                people.set(p, population);
                varied.put("people." + scenario.people().get(p).id() + ".count", String.valueOf(own));
            }
        }
        Map<String, Object> tree = new LinkedHashMap<>(scenario.resolved());
        tree.put("people", people);
        tree.put("duration", Math.min(Range.SECONDS.max(), Math.ceil(OVERTIME * limits.seconds())));
        return new Case(number, "", varied, scenario.seed(), fixed + count, TreeWriter.yaml(tree));
    }

    /** The share of all possible trials that keep the limits is at least this, with 95 % confidence (Clopper and Pearson). */
    static double assuredShare(int kept, int trials) {
        return kept == 0 ? 0 : new BetaDistribution(kept, trials - kept + 1.0).inverseCumulativeProbability(0.05);
    }
}
