package throng.host.job.bench;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import throng.host.observe.output.Csv;
import throng.host.observe.output.Format;
import throng.host.observe.output.RunFolder;
import throng.scenarios.tree.TreeWriter;

/** The standings as JSON and CSV, for programs to read. */
public final class BenchFiles {
    private static final int FORMAT = Format.BENCH.version();

    private BenchFiles() {}

    public static void write(Standings standings, RunFolder folder) throws IOException {
        Map<String, Object> tree = new LinkedHashMap<>(Map.of("format", FORMAT));
        tree.putAll(standings.stamp());
        tree.put("workload", Stopwatch.WORKLOAD);
        tree.put("agreed", standings.allAgree());
        tree.put(
                "backends",
                standings.contenders().stream()
                        .map(one -> contender(standings, one))
                        .toList());
        tree.put(
                "results",
                standings.laps().stream()
                        .map(lap -> lapWithPhases(standings, lap))
                        .toList());
        tree.put("notes", standings.notes());
        folder.write(RunFolder.SUMMARY, TreeWriter.json(tree));
        folder.write("bench.csv", out -> csv(standings, out));
    }

    private static Map<String, @Nullable Object> contender(Standings standings, Contender contender) {
        Map<String, @Nullable Object> tree = new LinkedHashMap<>();
        tree.put("backend", contender.name());
        tree.put("hardware", contender.hardware());
        if (contender.isDevice()) {
            OptionalInt people = standings.overtakesAt(contender);
            tree.put("overtakesCpuAt", people.isPresent() ? people.getAsInt() : null);
        }
        return tree;
    }

    private static Map<String, @Nullable Object> lap(Standings standings, Lap lap) {
        Map<String, @Nullable Object> tree = new LinkedHashMap<>();
        tree.put("backend", lap.contender().name());
        tree.put("people", lap.people());
        tree.put("steps", lap.steps());
        tree.put("personStepsPerSecond", Math.round(lap.personStepsPerSecond()));
        tree.put("realTimeFactor", figure(lap.realTime()));
        tree.put("secondsPerStep", figure(lap.stepSeconds()));
        tree.put("compileSeconds", figure(lap.compileSeconds()));
        tree.put("uploadSeconds", figure(lap.uploadSeconds()));
        tree.put("downloadSeconds", figure(lap.downloadSeconds()));
        tree.put("launches", lap.profile().launches());
        tree.put("bytesPerStep", lap.profile().transferredBytes());
        tree.put("stateHash", lap.stateHash());
        tree.put("agrees", standings.agrees(lap));
        return tree;
    }

    private static Map<String, @Nullable Object> lapWithPhases(Standings standings, Lap lap) {
        Map<String, @Nullable Object> tree = lap(standings, lap);
        tree.put("phaseNanos", lap.profile().phaseNanos());
        return tree;
    }

    /** To four digits, which is more than a timing has. */
    private static @Nullable Double figure(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(4)).doubleValue()
                : null;
    }

    /** Every row has the stamp, so that the files of several machines can be joined. */
    private static void csv(Standings standings, Writer out) throws IOException {
        Csv csv = null;
        for (Lap lap : standings.laps()) {
            Map<String, @Nullable Object> row = lap(standings, lap);
            row.put("hardware", lap.contender().hardware());
            row.putAll(standings.stamp());
            row.put("format", FORMAT);
            csv = csv == null ? new Csv(out, List.copyOf(row.keySet())) : csv;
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
