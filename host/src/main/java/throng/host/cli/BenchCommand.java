package throng.host.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import throng.host.backend.Accelerator;
import throng.host.backend.BackendChoice;
import throng.host.backend.BackendFailure;
import throng.host.backend.BackendRequest;
import throng.host.backend.Unavailable;
import throng.host.job.bench.BenchFiles;
import throng.host.job.bench.BenchReport;
import throng.host.job.bench.BenchTables;
import throng.host.job.bench.Contender;
import throng.host.job.bench.Lap;
import throng.host.job.bench.Machine;
import throng.host.job.bench.Standings;
import throng.host.job.bench.Stopwatch;
import throng.host.observe.output.RunFolder;
import throng.scenarios.BadInput;
import throng.scenarios.Limits;
import throng.scenarios.Place;

@Command(
        name = "bench",
        description = "Time every back end and device. Exits with 1 if their results differ.",
        footer = "%nExample: throng bench --people 10000,100000 --device 0")
final class BenchCommand extends Subcommand {
    private static final double MOST_SECONDS = 600;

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

    @Mixin
    private BackendOptions backendOptions = new BackendOptions();

    @Mixin
    private ResultOptions resultOptions = new ResultOptions();

    private final List<String> notes = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        check();
        RunFolder folder = resultOptions.folder("bench");
        BackendRequest request = backendOptions.request();
        List<Contender> contenders = Contender.all(request, devices(request));
        Stopwatch stopwatch = new Stopwatch(seconds);
        remark("warming up");
        contenders.forEach(stopwatch::warmUp);
        List<Lap> laps = new ArrayList<>();
        for (int people : new TreeSet<>(sizes)) {
            for (Contender contender : contenders) {
                String what = String.format(Locale.ROOT, "%s with %,d people", contender.name(), people);
                remark(what);
                try {
                    laps.add(stopwatch.time(contender, people));
                } catch (BackendFailure | OutOfMemoryError e) {
                    notes.add(what + " did not run: " + e.getMessage());
                }
            }
        }
        notes.forEach(note -> err().println("note: " + note));
        if (laps.isEmpty()) {
            return Main.FAILED;
        }
        Standings standings = new Standings(Machine.stamp(), laps, notes);
        folder.create();
        BenchFiles.write(standings, folder);
        folder.write(RunFolder.REPORT, BenchReport.html(standings));
        if (!resultOptions.quiet()) {
            print(standings);
            out().println("Results are in " + folder.path() + "; open report.html for the chart.");
        }
        return standings.allAgree() || request.fastMath() ? Main.DONE : Main.FAILED;
    }

    private void check() {
        if (!(seconds >= 0 && seconds <= MOST_SECONDS)) {
            throw new BadInput(new Place("--seconds " + seconds, 0), "must be from 0 to " + (int) MOST_SECONDS);
        }
        for (int people : sizes) {
            if (people < 1 || people > Limits.PEOPLE) {
                throw new BadInput(new Place("--people " + people, 0), "must be from 1 to " + Limits.PEOPLE);
            }
        }
    }

    private List<Accelerator.Device> devices(BackendRequest request) {
        if (request.kind() == BackendRequest.Kind.CPU || request.kind() == BackendRequest.Kind.REFERENCE) {
            return List.of();
        }
        if (request.kind() == BackendRequest.Kind.TORNADO) {
            // A device that was asked for must be there.
            BackendChoice.resolve(request, 1);
        }
        try {
            return Accelerator.connect(request.fastMath()).devices();
        } catch (Unavailable e) {
            notes.add("no device was measured: " + e.getMessage() + ". " + Unavailable.REMEDY);
            return List.of();
        }
    }

    private void remark(String text) {
        if (!resultOptions.quiet()) {
            err().println(text + "...");
        }
    }

    private void print(Standings standings) {
        standings.contenders().forEach(one -> print(BenchTables.phases(standings, one)));
        print(BenchTables.overheads(standings));
        print(BenchTables.speeds(standings));
        standings.verdicts().forEach(out()::println);
    }

    private void print(List<List<String>> rows) {
        if (rows.size() > 1) {
            TextTable.print(rows, out()::println);
        }
    }
}
