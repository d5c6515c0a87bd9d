package throng.host.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks the scenarios that the manual shows, and that it names what runs write. */
class ManualExamplesTest {
    /** The fields of a summary whose own fields are named by the user's ids, or by Fruin's letters. */
    private static final Set<String> BY_ID =
            Set.of("exits", "lines", "areas", "levels", "stairs", "lifts", "byBody", "byExit", "fruinPersonSeconds");

    private static final String VENUE = """
            plan:
              levels:
                - {id: ground, walkable: "POLYGON ((0 0, 14 0, 14 6, 0 6, 0 0))"}
                - {id: upper, z: 3, walkable: "POLYGON ((0 0, 14 0, 14 6, 0 6, 0 0))"}
            stairwells: [{line: "LINESTRING (8 0.5, 8 3)", direction: 0}]
            lifts: [{lobby: "POLYGON ((3 4, 6 4, 6 6, 3 6, 3 4))", discharge: ground}]
            exits: [{level: ground, area: "POLYGON ((0 0, 1 0, 1 6, 0 6, 0 0))"}]
            people: [{level: upper, count: 40, urgency: 1, profile: imo-crew, area: "POLYGON ((5 0, 8 0, 8 4, 5 4, 5 0))"}]
            design: sfpe
            smoke: {extinction: 0.3, co: 100}
            measure:
              lines: [{level: upper, line: "LINESTRING (7 0, 7 6)"}]
              areas: [{level: upper, area: "POLYGON ((6 0, 8 0, 8 3, 6 3, 6 0))"}]
            """;

    @TempDir
    private Path folder;

    /** Those that read a file are in the tutorials, which {@link WalkthroughTest} follows. */
    @Test
    void everyScenarioThatDrawsItsOwnPlanIsReadyToRun() throws IOException {
        List<String> scenarios = ManualPage.all().stream()
                .flatMap(page -> page.blocks("yaml").stream())
                .map(ManualPage.CodeBlock::text)
                .filter(text -> text.contains("POLYGON") && !text.matches("(?s).*\\bfile:.*"))
                .filter(text -> text.matches("(?ms).*^plan:.*^people:.*"))
                .toList();
        assertThat(scenarios).hasSizeGreaterThanOrEqualTo(4);
        for (String text : scenarios) {
            Cli check = Cli.run("check", Files.writeString(folder.resolve("example.yaml"), text));
            assertThat(check.code()).as("%s%n%s", text, check.err()).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"venue", "proxemic-line", "group-corridor", "classroom"})
    void everyFileFieldAndColumnOfARunIsNamed(String name) throws IOException {
        Object scenario = name.equals("venue") ? Files.writeString(folder.resolve("venue.yaml"), VENUE) : name;
        Path out = folder.resolve("out");
        Cli run = Cli.run("run", scenario, "--set", "duration=6", "--out", out);
        assertThat(run.code()).as(run.err()).isZero();

        StringBuilder manual = new StringBuilder();
        ManualPage.all().forEach(page -> manual.append(page.text()));
        List<String> written = new ArrayList<>();
        addFields(Cli.summary(out), false, written);
        try (Stream<Path> files = Files.list(out)) {
            for (Path file : files.toList()) {
                assertThat(manual.indexOf(file.getFileName().toString()))
                        .as("%s", file)
                        .isNotNegative();
                if (file.toString().endsWith(".csv")) {
                    // A column such as count.child ends in the name of a body.
                    String header = Files.readAllLines(file).getFirst().replaceAll("\\.\\w+", "");
                    written.addAll(List.of(header.split(",")));
                }
            }
        }
        Set<String> named = new TreeSet<>();
        Pattern.compile("`[^`\\n]+`")
                .matcher(manual)
                .results()
                .map(MatchResult::group)
                .forEach(code -> named.addAll(List.of(code.split("\\W+"))));
        assertThat(written)
                .hasSizeGreaterThan(50)
                .filteredOn(word -> !named.contains(word))
                .isEmpty();
    }

    private static void addFields(JsonNode node, boolean namedById, List<String> names) {
        if (node.isArray()) {
            node.forEach(item -> addFields(item, false, names));
        }
        node.forEachEntry((key, value) -> {
            if (!namedById) {
                names.add(key);
            }
            addFields(value, !namedById && BY_ID.contains(key), names);
        });
    }
}
