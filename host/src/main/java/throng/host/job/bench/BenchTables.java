package throng.host.job.bench;

import static throng.host.observe.output.ResultText.number;

import java.util.ArrayList;
import java.util.List;
import throng.host.observe.output.ResultText;

/** The benchmark's results as readable tables. The first row of each is its header. */
public final class BenchTables {
    private BenchTables() {}

    public static List<List<String>> speeds(BenchResults results) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("back end", "people", "M person-steps/s", "ms a step", "x real time", "x best CPU", "result"));
        for (BenchTiming timing : results.timings()) {
            rows.add(List.of(
                    timing.variant().name(),
                    number(timing.people(), 0),
                    number(timing.personStepsPerSecond() / 1e6, 2),
                    number(timing.stepSeconds() * 1e3, 2),
                    number(timing.realTime(), 2),
                    number(results.overCpu(timing), 2),
                    timing.stateHash().substring(0, 8) + (results.agrees(timing) ? "" : " DIFFERS")));
        }
        return rows;
    }

    /** Where the time of a whole run goes, on each back end. */
    public static List<List<String>> wholeRuns(BenchResults results, String scenario) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "back end",
                "in all, s",
                "set-up",
                "steps",
                "frames",
                "outputs",
                "not stepping",
                "M person-steps/s",
                "result"));
        for (RunTiming run : results.runsOf(scenario)) {
            rows.add(List.of(
                    run.variant().name(),
                    number(run.totalSeconds(), 2),
                    number(run.setUpSeconds(), 2),
                    number(run.stepSeconds(), 2),
                    number(run.frameSeconds(), 2),
                    number(run.outputSeconds(), 2),
                    number(100 * run.shareNotStepping(), 0) + " %",
                    number(run.personStepsPerSecond() / 1e6, 2),
                    run.stateHash().substring(0, 8) + (results.agrees(run) ? "" : " DIFFERS")));
        }
        return rows;
    }

    /** The heading of that table. */
    public static String wholeRunTitle(BenchResults results, String scenario) {
        RunTiming run = results.runsOf(scenario).getFirst();
        String name = ResultText.oneLine(scenario);
        String people = ResultText.people(run.people());
        String seconds = ResultText.seconds(run.simulatedSeconds());
        return run.cutShort()
                ? "A run of " + name + ", cut short after " + seconds + ": " + people
                : "A whole run of " + name + ": " + people + " for " + seconds;
    }

    /** What devices spend outside their steps. */
    public static List<List<String>> overheads(BenchResults results) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "device", "people", "compile, s", "upload, ms", "fetch a frame, ms", "launches", "bytes a step"));
        for (BenchTiming timing : results.timings()) {
            if (timing.variant().isDevice()) {
                rows.add(List.of(
                        timing.variant().name(),
                        number(timing.people(), 0),
                        number(timing.compileSeconds(), 1),
                        number(timing.uploadSeconds() * 1e3, 1),
                        number(timing.downloadSeconds() * 1e3, 1),
                        number(timing.profile().launches(), 0),
                        number((double) timing.profile().transferredBytes(), 0)));
            }
        }
        return rows;
    }

    /** A variant's phases, in nanoseconds a person, with a column for each crowd. */
    public static List<List<String>> phases(BenchResults results, BackendVariant variant) {
        List<BenchTiming> timings = results.of(variant);
        List<List<String>> rows = new ArrayList<>();
        List<String> head = new ArrayList<>(List.of(variant.name() + ", ns a person"));
        timings.forEach(timing -> head.add(number(timing.people(), 0)));
        rows.add(head);
        for (String phase : timings.getFirst().profile().phaseNanos().keySet()) {
            List<String> row = new ArrayList<>(List.of(phase));
            timings.forEach(timing -> row.add(
                    number((double) timing.profile().phaseNanos().getOrDefault(phase, 0L) / timing.people(), 1)));
            rows.add(row);
        }
        return rows;
    }
}
