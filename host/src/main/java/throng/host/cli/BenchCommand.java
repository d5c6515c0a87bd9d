package throng.host.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import throng.host.backend.Accelerator;
import throng.host.backend.BackendChoice;
import throng.host.backend.BackendException;
import throng.host.backend.BackendRequest;
import throng.host.backend.DeviceFaultException;
import throng.host.backend.DeviceRegistry;
import throng.host.backend.DeviceUnavailableException;
import throng.host.engine.ThreadBudget;
import throng.host.job.bench.BackendVariant;
import throng.host.job.bench.BenchFiles;
import throng.host.job.bench.BenchReport;
import throng.host.job.bench.BenchResults;
import throng.host.job.bench.BenchRunner;
import throng.host.job.bench.BenchTables;
import throng.host.job.bench.BenchTiming;
import throng.host.job.bench.MachineInfo;
import throng.host.job.bench.RunTiming;
import throng.host.job.bench.TestedDevice;
import throng.host.job.bench.WholeRun;
import throng.host.observe.output.RunFolder;
import throng.scenarios.input.BadInputException;
import throng.scenarios.input.Limits;
import throng.scenarios.input.SourceLocation;

@Command(
        name = "bench",
        description = "Time every back end and device. Exits with 1 if one fails or computes wrongly.",
        footer = "%nExample: throng bench --people 10000,100000 --device 0")
final class BenchCommand extends Subcommand {
    private static final double MOST_SECONDS = 600;
    private static final double SHORTEST_RUN = 0.1;

    @Option(
            names = "--people",
            paramLabel = "N",
            split = ",",
            description = "The crowds; by default 1000,10000,100000,1000000.")
    private List<Integer> sizes = List.of(1000, 10_000, 100_000, 1_000_000);

    @Option(
            names = "--seconds",
            paramLabel = "S",
            description = "Repeat a short run until it has taken this long; by default 0.5.")
    private double seconds = 0.5;

    @Option(
            names = "--evacuation",
            paramLabel = "SCENARIO",
            description = "The built-in or file that is run with its outputs, beside mixing; by default stadium.")
    private String evacuation = "stadium";

    @Option(
            names = "--duration",
            paramLabel = "S",
            description = "The most simulated seconds of such a run; by default 10. With 0, only steps are timed.")
    private double duration = 10;

    @Mixin
    private BackendOptions backendOptions = new BackendOptions();

    @Mixin
    private ResultOptions resultOptions = new ResultOptions();

    private final List<String> notes = new ArrayList<>();
    private final List<TestedDevice> tested = new ArrayList<>();
    private boolean faulted;

    @Override
    public Integer call() throws IOException {
        check();
        RunFolder folder = resultOptions.folder("bench");
        List<WholeRun> wholeRuns = duration == 0
                ? List.of()
                : Stream.of("mixing", evacuation)
                        .distinct()
                        .map(source -> WholeRun.upTo(source, duration))
                        .toList();
        BackendRequest request = backendOptions.request();
        List<BackendVariant> variants = BackendVariant.all(request, devices(request));
        BenchRunner runner = new BenchRunner(seconds);
        remark("warming up");
        variants.forEach(runner::warmUp);
        List<BenchTiming> timings = new ArrayList<>();
        for (int people : new TreeSet<>(sizes)) {
            for (BackendVariant variant : variants) {
                attempt(
                        String.format(Locale.ROOT, "%s with %,d people", variant.name(), people),
                        () -> timings.add(runner.time(variant, people)));
            }
        }
        List<RunTiming> runs = time(wholeRuns, variants);
        notes.forEach(note -> err().println("note: " + note));
        if (timings.isEmpty()) {
            return Main.FAILED;
        }
        BenchResults results = new BenchResults(MachineInfo.stamp(), timings, runs, tested, notes);
        folder.create();
        BenchFiles.write(results, folder);
        folder.write(RunFolder.REPORT, BenchReport.html(results));
        if (!resultOptions.quiet()) {
            print(results);
            out().println("Results are in " + folder.path() + "; open report.html for the chart.");
            out().println("To report them, attach " + folder.file(RunFolder.SUMMARY) + ".");
        }
        boolean sound = results.isSound() || (request.fastMath() && !results.hasWrongDevice());
        return sound && !faulted ? Main.DONE : Main.FAILED;
    }

    private List<RunTiming> time(List<WholeRun> wholeRuns, List<BackendVariant> variants) throws IOException {
        List<RunTiming> runs = new ArrayList<>();
        // An untimed run on the fastest CPU back end lets the JVM compile the set-up, the twins and the outputs.
        BackendVariant quickest =
                variants.stream().filter(one -> !one.isDevice()).toList().getLast();
        for (WholeRun run : wholeRuns) {
            attempt("warming up with " + run.source(), () -> run.time(quickest));
            for (BackendVariant variant : variants) {
                attempt(variant.name() + " with " + run.source(), () -> runs.add(run.time(variant)));
            }
        }
        return runs;
    }

    /** A back end that fails, or lacks the memory, does not stop the others. */
    private void attempt(String what, ThreadBudget.FileJob timing) throws IOException {
        remark(what);
        try {
            timing.run();
        } catch (BackendException | OutOfMemoryError | BadInputException e) {
            notes.add(what + " did not run: " + e.getMessage());
            faulted |= e instanceof DeviceFaultException || e instanceof BadInputException;
        }
    }

    private void check() {
        if (!(duration == 0 || duration >= SHORTEST_RUN)) {
            throw new BadInputException(
                    new SourceLocation("--duration " + duration, 0), "must be 0, or at least " + SHORTEST_RUN);
        }
        if (!(seconds >= 0 && seconds <= MOST_SECONDS)) {
            throw new BadInputException(
                    new SourceLocation("--seconds " + seconds, 0), "must be from 0 to " + (int) MOST_SECONDS);
        }
        for (int people : sizes) {
            if (people < 1 || people > Limits.PEOPLE) {
                throw new BadInputException(
                        new SourceLocation("--people " + people, 0), "must be from 1 to " + Limits.PEOPLE);
            }
        }
    }

    private List<Accelerator.Device> devices(BackendRequest request) {
        if (request.kind() == BackendRequest.Kind.CPU || request.kind() == BackendRequest.Kind.REFERENCE) {
            return List.of();
        }
        if (request.kind() == BackendRequest.Kind.TORNADO) {
            // A device that was asked for must be there.
            BackendChoice.requireDevice(request);
        }
        try {
            DeviceRegistry registry = DeviceRegistry.connect(request.fastMath(), request.remarks());
            registry.devices().stream()
                    .filter(device -> request.device().orElse(device.number()) == device.number())
                    .forEach(device -> tested.add(TestedDevice.of(registry, device)));
            return registry.devices();
        } catch (DeviceUnavailableException e) {
            notes.add("no device was measured: " + e.getMessage() + ". " + DeviceUnavailableException.REMEDY);
            return List.of();
        }
    }

    private void remark(String text) {
        if (!resultOptions.quiet()) {
            err().println(text + "...");
        }
    }

    private void print(BenchResults results) {
        results.variants().forEach(one -> print(BenchTables.phases(results, one)));
        print(BenchTables.overheads(results));
        print(BenchTables.speeds(results));
        for (String scenario : results.scenarios()) {
            out().println(BenchTables.wholeRunTitle(results, scenario));
            print(BenchTables.wholeRuns(results, scenario));
        }
        results.verdicts().forEach(out()::println);
    }

    private void print(List<List<String>> rows) {
        if (rows.size() > 1) {
            TextTable.print(rows, out()::println);
        }
    }
}
