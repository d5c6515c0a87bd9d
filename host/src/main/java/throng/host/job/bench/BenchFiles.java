package throng.host.job.bench;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import throng.host.observe.output.CsvWriter;
import throng.host.observe.output.FormatVersion;
import throng.host.observe.output.RunFolder;
import throng.scenarios.tree.TreeWriter;

/** The benchmark's results as JSON and CSV, for programs to read. */
public final class BenchFiles {
    private static final int FORMAT = FormatVersion.BENCH.version();

    private BenchFiles() {}

    public static void write(BenchResults results, RunFolder folder) throws IOException {
        Map<String, Object> tree = new LinkedHashMap<>(Map.of("format", FORMAT));
        tree.putAll(results.stamp());
        tree.put("workload", BenchRunner.WORKLOAD);
        tree.put("agreed", results.allAgree());
        tree.put("devices", results.devices().stream().map(TestedDevice::tree).toList());
        tree.put(
                "backends",
                results.variants().stream().map(one -> variant(results, one)).toList());
        tree.put(
                "results",
                results.timings().stream()
                        .map(timing -> timingWithPhases(results, timing))
                        .toList());
        List<Map<String, @Nullable Object>> runs =
                results.runs().stream().map(run -> wholeRun(results, run)).toList();
        tree.put("runs", runs);
        tree.put("notes", results.notes());
        folder.write(RunFolder.SUMMARY, TreeWriter.json(tree));
        folder.write(
                "bench.csv",
                out -> csv(results, results.timings(), timing -> timing(results, timing), BenchTiming::variant, out));
        folder.write(
                "bench-runs.csv",
                out -> csv(results, results.runs(), run -> wholeRun(results, run), RunTiming::variant, out));
    }

    private static Map<String, @Nullable Object> wholeRun(BenchResults results, RunTiming run) {
        Map<String, @Nullable Object> tree = new LinkedHashMap<>();
        tree.put("backend", run.variant().name());
        tree.put("scenario", run.scenario());
        tree.put("people", run.people());
        tree.put("simulatedSeconds", figure(run.simulatedSeconds()));
        tree.put("cutShort", run.cutShort());
        tree.put("totalSeconds", figure(run.totalSeconds()));
        tree.put("setUpSeconds", figure(run.setUpSeconds()));
        tree.put("stepSeconds", figure(run.stepSeconds()));
        tree.put("frameSeconds", figure(run.frameSeconds()));
        tree.put("outputSeconds", figure(run.outputSeconds()));
        tree.put("shareNotStepping", figure(run.shareNotStepping()));
        tree.put("personStepsPerSecond", Math.round(run.personStepsPerSecond()));
        tree.put("stateHash", run.stateHash());
        tree.put("agrees", results.agrees(run));
        return tree;
    }

    private static Map<String, @Nullable Object> variant(BenchResults results, BackendVariant variant) {
        Map<String, @Nullable Object> tree = new LinkedHashMap<>();
        tree.put("backend", variant.name());
        tree.put("hardware", variant.hardware());
        if (variant.isDevice()) {
            OptionalInt people = results.overtakesAt(variant);
            tree.put("overtakesCpuAt", people.isPresent() ? people.getAsInt() : null);
        }
        return tree;
    }

    private static Map<String, @Nullable Object> timing(BenchResults results, BenchTiming timing) {
        Map<String, @Nullable Object> tree = new LinkedHashMap<>();
        tree.put("backend", timing.variant().name());
        tree.put("people", timing.people());
        tree.put("steps", timing.steps());
        tree.put("personStepsPerSecond", Math.round(timing.personStepsPerSecond()));
        tree.put("realTimeFactor", figure(timing.realTime()));
        tree.put("secondsPerStep", figure(timing.stepSeconds()));
        tree.put("compileSeconds", figure(timing.compileSeconds()));
        tree.put("uploadSeconds", figure(timing.uploadSeconds()));
        tree.put("downloadSeconds", figure(timing.downloadSeconds()));
        tree.put("launches", timing.profile().launches());
        tree.put("bytesPerStep", timing.profile().transferredBytes());
        tree.put("stateHash", timing.stateHash());
        tree.put("agrees", results.agrees(timing));
        return tree;
    }

    private static Map<String, @Nullable Object> timingWithPhases(BenchResults results, BenchTiming timing) {
        Map<String, @Nullable Object> tree = timing(results, timing);
        tree.put("phaseNanos", timing.profile().phaseNanos());
        return tree;
    }

    /** Rounded to four significant digits, more than a timing is accurate to. */
    private static @Nullable Double figure(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(4)).doubleValue()
                : null;
    }

    /** Every row names the machine and the build, so that the files of several machines can be joined. */
    private static <T> void csv(
            BenchResults results,
            List<T> timings,
            Function<T, Map<String, @Nullable Object>> fields,
            Function<T, BackendVariant> variant,
            Writer out)
            throws IOException {
        CsvWriter csv = null;
        for (T timing : timings) {
            Map<String, @Nullable Object> row = fields.apply(timing);
            row.put("hardware", variant.apply(timing).hardware());
            row.putAll(results.stamp());
            row.put("format", FORMAT);
            csv = csv == null ? new CsvWriter(out, List.copyOf(row.keySet())) : csv;
            for (Object value : row.values()) {
                switch (value) {
                    case null -> csv.text("");
                    case Number number -> csv.exact(number.doubleValue());
                    default -> csv.text(value.toString());
                }
            }
            csv.end();
        }
    }
}
