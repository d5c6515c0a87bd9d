package throng.host.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import throng.host.BuildInfo;
import throng.host.backend.BackendException;
import throng.host.backend.DriverLog;
import throng.scenarios.input.BadInputException;

/** The {@code throng} command. */
@Command(
        name = "throng",
        description = "Simulates dense crowds.",
        footer = "%nExample: throng run may4%n'throng COMMAND --help' shows a command's options and an example.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        sortOptions = false,
        usageHelpAutoWidth = true)
public final class Main {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    private static final int MOST_PROBLEMS_SHOWN = 50;

    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            ViewCommand.class,
            RenderCommand.class,
            SweepCommand.class,
            CapacityCommand.class,
            MergeCommand.class,
            AnalyzeCommand.class,
            CheckCommand.class,
            ListCommand.class,
            InitCommand.class,
            SchemaCommand.class,
            ValidateCommand.class,
            FitCommand.class,
            DevicesCommand.class,
            BenchCommand.class,
            CompletionCommand.class);

    @Option(
            names = "--debug",
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show stack traces and driver output.")
    private boolean debug;

    private Main() {}

    public static void main(String[] args) {
        if (!VectorModule.load()) {
            System.err.println("throng: the Vector API is missing. Start through the launcher, with a whole JDK 25.");
            System.exit(FAILED);
        }
        // With --debug, what TornadoVM and the driver print is shown as it comes.
        OutputStream out = List.of(args).contains("--debug") ? System.out : DriverLog.takeOverStandardOutput();
        System.exit(execute(
                new PrintWriter(out, true, System.out.charset()),
                new PrintWriter(System.err, true, System.err.charset()),
                args));
    }

    /** Runs a command and returns its exit code. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = commandLine(commandsFor(args));
        Main main = line.getCommand();
        line.setOut(out)
                .setErr(err)
                .setParameterExceptionHandler((e, _) -> misuse(e, err))
                .setExecutionExceptionHandler((e, _, _) -> main.report(e, err));
        try {
            return line.execute(args);
        } catch (OutOfMemoryError e) {
            return main.report(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    static CommandLine commandLine() {
        return commandLine(COMMANDS);
    }

    private static CommandLine commandLine(List<Class<?>> commands) {
        CommandLine line = new CommandLine(new Main());
        // Only this constructor applies a command's model transformer.
        commands.forEach(command -> line.addSubcommand(new CommandLine(command)));
        return line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    }

    /** Only the command that is named first, if one is, since picocli takes long to read the options of all. */
    private static List<Class<?>> commandsFor(String[] args) {
        for (Class<?> command : COMMANDS) {
            if (args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0])) {
                return List.of(command);
            }
        }
        return COMMANDS;
    }

    /** The whole help would push the cause off the screen, so it is shown only where no command was named. */
    private static int misuse(CommandLine.ParameterException e, PrintWriter err) {
        err.println(e.getMessage());
        CommandLine command = e.getCommandLine();
        if (command.getParent() == null) {
            command.usage(err);
        } else {
            CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
            err.println("'" + command.getCommandSpec().qualifiedName() + " --help' shows the options and an example.");
        }
        return BAD_INPUT;
    }

    private int report(Throwable e, PrintWriter err) {
        if (debug) {
            e.printStackTrace(err);
        }
        if (e instanceof BadInputException bad) {
            bad.problems().stream().limit(MOST_PROBLEMS_SHOWN).forEach(err::println);
            if (bad.problems().size() > MOST_PROBLEMS_SHOWN) {
                err.println("and " + (bad.problems().size() - MOST_PROBLEMS_SHOWN) + " more problems");
            }
            return BAD_INPUT;
        }
        err.println("throng: "
                + switch (e) {
                    case BackendException _ -> e.getMessage();
                    case IOException _, UncheckedIOException _ ->
                        "a file could not be read or written: " + e.getMessage();
                    case OutOfMemoryError _ -> "out of memory; allow more, as in THRONG_JAVA_OPTS=-Xmx16g";
                    default -> "internal error: " + e + (debug ? "" : " (--debug shows where)");
                });
        return FAILED;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return BuildInfo.describe();
        }
    }
}
