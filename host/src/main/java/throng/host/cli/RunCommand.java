package throng.host.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import throng.host.Models;
import throng.host.RecordedRun;
import throng.host.engine.Engine;
import throng.host.engine.Status;
import throng.host.output.RunFolder;
import throng.host.output.Summary;
import throng.scenarios.Scenario;
import throng.scenarios.read.ScenarioReader;

@Command(
        name = "run",
        description = "Simulate a scenario and write its results.",
        footer = "%nExample: throng run open-square --set people.crowd.count=900 --out runs/sparse")
final class RunCommand extends Subcommand {
    @Mixin
    private ScenarioOptions scenarioOptions = new ScenarioOptions();

    @Mixin
    private BackendOptions backendOptions = new BackendOptions();

    @Mixin
    private ResultOptions results = new ResultOptions();

    @Option(names = "--no-trajectory", description = "Do not write the trajectory.")
    private boolean noTrajectory;

    @Override
    public Integer call() throws IOException {
        Scenario scenario = scenarioOptions.load(err());
        RunFolder folder = results.folder(ScenarioReader.stem(scenarioOptions.source()));
        boolean quiet = results.quiet();
        try (Engine engine = Models.start(scenario, backendOptions.request());
                Interruption interruption = new Interruption()) {
            engine.model().notes().forEach(note -> err().println("note: " + note));
            if (!quiet) {
                err().println("Back end: " + engine.backend().explanation());
            }
            Summary summary;
            try (Progress progress = new Progress(scenario, quiet ? null : err())) {
                summary = RecordedRun.run(engine, folder, !noTrajectory, running -> {
                    progress.show(running);
                    return !interruption.requested();
                });
                if (summary.status() == Status.FINISHED) {
                    progress.complete();
                }
            }
            if (!quiet) {
                new SummaryText(out()).print(summary);
                out().println("Results are in " + folder.path());
            }
            return summary.status() == Status.INTERRUPTED ? Main.FAILED : Main.DONE;
        }
    }
}
