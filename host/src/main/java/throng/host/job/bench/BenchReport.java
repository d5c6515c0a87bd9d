package throng.host.job.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import throng.host.observe.report.ChartData;
import throng.host.observe.report.ReportPage;
import throng.host.observe.report.ReportPage.Part;
import throng.host.observe.report.ReportPage.Table;
import throng.host.observe.report.RunReport;
import throng.scenarios.input.Notes;

/** The page of a benchmark. */
public final class BenchReport {
    private BenchReport() {}

    public static String html(BenchResults s) throws IOException {
        List<Part> parts = new ArrayList<>();
        parts.add(new Part(
                "Speed",
                "Steps alone, without start-up, compiling or output. Compare figures only within this page.",
                List.of(
                        chart(
                                s,
                                "Throughput",
                                "million person-steps a second",
                                timing -> timing.personStepsPerSecond() / 1e6),
                        chart(s, "Against the best CPU back end", "times as fast", s::overCpu)),
                List.of(),
                List.of(table(BenchTables.speeds(s)))));
        s.scenarios().forEach(scenario -> parts.add(wholeRun(s, scenario)));
        if (s.variants().stream().anyMatch(BackendVariant::isDevice)) {
            parts.add(tables(
                    "Devices",
                    "A run compiles and uploads once. State comes back only for frames.",
                    List.of(table(BenchTables.overheads(s)))));
        }
        parts.add(tables(
                "Phases",
                "From a step taken phase by phase, which is slower than a plain one.",
                s.variants().stream()
                        .map(one -> table(BenchTables.phases(s, one)))
                        .toList()));
        List<List<String>> stamp = new ArrayList<>();
        s.stamp().forEach((key, value) -> stamp.add(List.of(key, value.toString())));
        s.variants().forEach(one -> stamp.add(List.of(one.name(), one.hardware())));
        s.devices()
                .forEach(one -> stamp.add(List.of(
                        "device " + one.device().number(),
                        "driver " + one.device().driverVersion() + ", TornadoVM " + one.sdk() + "; " + one.finding())));
        parts.add(tables("Machine", "", List.of(new Table(List.of("what", "value"), stamp, false))));
        return RunReport.fill(
                new ReportPage(
                        "Benchmark",
                        s.stamp().get("processor") + ", " + s.stamp().get("cores") + " cores",
                        "Steps are timed on " + BenchRunner.WORKLOAD
                                + (s.runs().isEmpty()
                                        ? ""
                                        : ", and whole runs on " + String.join(" and ", s.scenarios()))
                                + ".",
                        String.join(" ", s.verdicts()),
                        !s.isSound(),
                        List.of(),
                        Notes.remarks(s.notes()),
                        parts,
                        ""),
                "");
    }

    private static ChartData chart(BenchResults s, String title, String unit, ToDoubleFunction<BenchTiming> figure) {
        return new ChartData(
                title,
                "people",
                unit,
                s.variants().stream()
                        .map(one -> ChartData.Series.of(
                                one.name(),
                                ChartData.Style.LINE,
                                s.of(one),
                                timing -> s.sizes().indexOf(timing.people()),
                                figure))
                        .toList(),
                s.sizes().stream()
                        .map(size -> String.format(Locale.ROOT, "%,d", size))
                        .toList());
    }

    private static Part wholeRun(BenchResults s, String scenario) {
        List<RunTiming> runs = s.runsOf(scenario);
        List<String> names = runs.stream().map(run -> run.variant().name()).toList();
        List<ChartData.Series> stages = List.of(
                bars("set-up", runs, RunTiming::setUpSeconds),
                bars("steps", runs, RunTiming::stepSeconds),
                bars("frames", runs, RunTiming::frameSeconds),
                bars("outputs", runs, RunTiming::outputSeconds));
        return new Part(
                BenchTables.wholeRunTitle(s, scenario),
                "With the default outputs, in a warm JVM. Frames are the time between steps, and outputs the time after the last."
                        + " Set-up and outputs are paid once, so their share is smaller in a longer run.",
                List.of(
                        new ChartData("Where the time goes", "back end", "s", stages, names),
                        new ChartData(
                                "Not stepping",
                                "back end",
                                "% of the run",
                                List.of(bars("not stepping", runs, run -> 100 * run.shareNotStepping())),
                                names)),
                List.of(),
                List.of(table(BenchTables.wholeRuns(s, scenario))));
    }

    private static ChartData.Series bars(String name, List<RunTiming> runs, ToDoubleFunction<RunTiming> figure) {
        return ChartData.Series.of(name, ChartData.Style.BARS, runs, runs::indexOf, figure);
    }

    private static Part tables(String title, String text, List<Table> tables) {
        return new Part(title, text, List.of(), List.of(), tables);
    }

    private static Table table(List<List<String>> rows) {
        return new Table(rows.getFirst(), rows.subList(1, rows.size()), true);
    }
}
