package throng.host.cli;

import java.util.List;
import picocli.CommandLine.Command;
import throng.scenarios.BuiltIns;
import throng.scenarios.read.ScenarioReader;

@Command(name = "list", description = "List the built-in scenarios.")
final class ListCommand extends Subcommand {
    @Override
    public Integer call() {
        for (String name : BuiltIns.NAMES) {
            out().printf(
                            "%-13s %s%n",
                            name,
                            ScenarioReader.parse(BuiltIns.text(name), name, List.of())
                                    .description());
        }
        return Main.DONE;
    }
}
