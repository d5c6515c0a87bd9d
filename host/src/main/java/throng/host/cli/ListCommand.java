package throng.host.cli;

import picocli.CommandLine.Command;
import throng.scenarios.BuiltIns;

@Command(name = "list", description = "List the built-in scenarios.")
final class ListCommand extends Subcommand {
    @Override
    public Integer call() {
        for (String name : BuiltIns.NAMES) {
            out().printf("%-13s %s%n", name, BuiltIns.description(name));
        }
        return Main.DONE;
    }
}
