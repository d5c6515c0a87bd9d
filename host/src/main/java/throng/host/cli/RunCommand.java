package throng.host.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;
import throng.host.backend.BackendFailure;
import throng.host.engine.Status;
import throng.host.job.run.Audience;
import throng.host.job.run.Keeping;
import throng.host.job.run.RecordedRun;
import throng.host.job.run.Resumption;
import throng.host.observe.output.Phrases;
import throng.host.observe.output.RunFolder;
import throng.host.observe.output.Summary;
import throng.scenarios.BadInput;
import throng.scenarios.Place;
import throng.scenarios.Scenario;
import throng.scenarios.Words;
import throng.scenarios.read.ScenarioReader;

@Command(
        name = "run",
        modelTransformer = RunCommand.ScenarioOptional.class,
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

    @Option(
            names = "--resume",
            paramLabel = "DIR",
            description = "Finish the run in this folder, which was interrupted, killed or out of disk.")
    private @Nullable Path resume;

    @Option(
            names = "--checkpoint-every",
            paramLabel = "SECONDS",
            description = "Wall time between checkpoints; 60 by default. With 0, only Ctrl-C writes one.")
    private @Nullable Double checkpointSeconds;

    @Spec
    private CommandSpec command = CommandSpec.create();

    @Override
    public Integer call() throws IOException {
        checkUsage();
        if (resume != null) {
            RunFolder folder = RunFolder.toResume(resume);
            OptionalDouble seconds =
                    checkpointSeconds == null ? OptionalDouble.empty() : OptionalDouble.of(checkpointSeconds);
            return follow(
                    folder, audience -> new Resumption(folder, seconds, backendOptions.request(), audience).run());
        }
        Scenario scenario = scenarioOptions.load(err());
        RunFolder folder = results.folder(ScenarioReader.stem(scenarioOptions.source()));
        Keeping keeping =
                new Keeping(!noTrajectory, Objects.requireNonNullElse(checkpointSeconds, Keeping.USUAL_SECONDS));
        return follow(
                folder,
                audience -> Optional.of(
                        new RecordedRun(scenario, folder, keeping, backendOptions.request(), audience).start()));
    }

    private void checkUsage() {
        ParseResult given = command.commandLine().getParseResult();
        if (resume == null && !given.hasMatchedPositional(0)) {
            throw new ParameterException(command.commandLine(), "Missing required parameter: '<scenario>'");
        }
        if (checkpointSeconds != null && !(checkpointSeconds >= 0)) {
            throw new BadInput(
                    new Place("--checkpoint-every " + Words.number(checkpointSeconds), 0), "it must be 0 or more");
        }
        List<String> unwanted = Stream.concat(
                        given.hasMatchedPositional(0)
                                ? Stream.of(Words.quote(scenarioOptions.source()))
                                : Stream.empty(),
                        Stream.of("--set", "--seed", "--out", "--force", "--no-trajectory")
                                .filter(given::hasMatchedOption))
                .toList();
        if (resume != null && !unwanted.isEmpty()) {
            throw new BadInput(
                    new Place("--resume " + resume, 0),
                    "a run goes on as it began, in its own folder; leave out " + String.join(", ", unwanted));
        }
    }

    /** A run, which gives no summary if there was nothing left to do. */
    @FunctionalInterface
    private interface Job {
        Optional<Summary> run(Audience audience) throws IOException;
    }

    private int follow(RunFolder folder, Job job) throws IOException {
        String resuming = "throng run --resume " + shellWord(folder.path().toString());
        // This keeps the JVM up after Ctrl-C, so everything is printed within it.
        try (RunMonitor monitor = new RunMonitor(err(), results.quiet())) {
            Optional<Summary> summary;
            try {
                summary = job.run(monitor);
            } catch (IOException | OutOfMemoryError | BackendFailure e) {
                monitor.stop(false);
                if (monitor.hasStarted()) {
                    monitor.note("what was written so far is kept. Once the cause below is put right: " + resuming);
                }
                throw e;
            }
            Status status = summary.map(Summary::status).orElse(Status.FINISHED);
            monitor.stop(status == Status.FINISHED);
            if (!results.quiet()) {
                summary.ifPresentOrElse(new SummaryText(out())::print, () -> out().println("This run is complete."));
                out().println("Results are in " + folder.path());
            }
            if (status == Status.INTERRUPTED) {
                monitor.note("to go on from here: " + resuming);
            }
            return status == Status.INTERRUPTED ? Main.FAILED : Main.DONE;
        }
    }

    private static String shellWord(String text) {
        return text.matches("[\\w./:\\\\-]+")
                ? text
                : "'" + Phrases.oneLine(text).replace("'", "'\\''") + "'";
    }

    /** With {@code --resume}, the folder has the scenario. */
    static final class ScenarioOptional implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec run) {
            PositionalParamSpec scenario = run.positionalParameters().getFirst();
            return run.remove(scenario)
                    .addPositional(
                            scenario.toBuilder().arity("0..1").required(false).build());
        }
    }
}
