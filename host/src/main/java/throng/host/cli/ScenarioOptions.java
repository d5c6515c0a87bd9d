package throng.host.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import throng.scenarios.Scenario;
import throng.scenarios.read.ScenarioReader;

/** The scenario argument and its overrides. */
final class ScenarioOptions {
    @Parameters(
            paramLabel = "<scenario>",
            description = "A scenario file, a plan file with people in it, or the name of a built-in.")
    private String source = "";

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Change a key, as in people.crowd.count=800. Repeatable.")
    private List<String> overrides = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "Replace the scenario's seed.")
    private @Nullable Long seed;

    String source() {
        return source;
    }

    Scenario load() {
        return ScenarioReader.load(source, overrides());
    }

    /** Those of {@code --set} and {@code --seed}. */
    List<String> overrides() {
        List<String> all = new ArrayList<>(overrides);
        if (seed != null) {
            all.add("seed=" + seed);
        }
        return all;
    }
}
