package throng.host.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds every page to the other pages and to the command line. {@link WalkthroughTest} runs some of them. */
class ManualTest {
    @ParameterizedTest
    @MethodSource("throng.host.cli.ManualPage#all")
    void linksLeadSomewhereAndCommandsAreAccepted(ManualPage page) {
        assertThat(page.anchors()).as("headings").isNotEmpty();
        for (String link : page.links()) {
            String[] parts = link.split("#", 2);
            Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
            assertThat(target).as("%s in %s", link, page).exists();
            if (parts.length > 1) {
                assertThat(new ManualPage(target).anchors())
                        .as("%s in %s", link, page)
                        .contains(parts[1]);
            }
        }
        page.blocks("sh").stream()
                .flatMap(block -> block.lines().stream())
                .filter(ManualPage::callsThrong)
                .forEach(line -> assertThatCode(() -> Main.commandLine().parseArgs(ManualPage.arguments(line)))
                        .as("%s in %s", line, page)
                        .doesNotThrowAnyException());
    }

    @Test
    void thePageOfCommandsNamesEveryCommandAndOptionAndNoOthers() {
        String page = ManualPage.named("docs/commands.md").text();
        Set<String> options = new TreeSet<>();
        Main.commandLine().getSubcommands().forEach((name, command) -> {
            assertThat(page).as("docs/commands.md").containsPattern("\\| `" + name + "[ `]");
            command.getCommandSpec().options().stream()
                    .filter(option -> !option.hidden())
                    .flatMap(option -> Arrays.stream(option.names()))
                    .filter(option -> option.startsWith("--"))
                    .forEach(options::add);
        });
        assertThat(Pattern.compile("--[a-z][a-z-]*")
                        .matcher(page)
                        .results()
                        .map(MatchResult::group)
                        .distinct())
                .as("the options in docs/commands.md")
                .containsExactlyInAnyOrderElementsOf(options);
    }

    @Test
    void theReadmeLeadsToEveryPage() throws IOException {
        assertThat(ManualPage.named("README.md").links())
                .containsAll(ManualPage.all().stream()
                        .skip(1)
                        .map(page -> "docs/" + page.file().getFileName())
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"walking", "levels", "crush", "smoke", "crowd", "lattice", "proxemic", "groups", "room"})
    void aPageOnAModelOpensWithAPicture(String name) {
        assertThat(ManualPage.named("docs/" + name + ".md").text()).containsPattern("\\A# .*\\R+!\\[.+]\\(images/");
    }

    @Test
    void everyPictureAndExampleIsLinked() throws IOException {
        List<Path> linked = ManualPage.all().stream()
                .flatMap(page -> page.links().stream().map(page.file()::resolveSibling))
                .toList();
        for (String folder : List.of("docs/images", "docs/examples")) {
            try (Stream<Path> files = Files.list(ManualPage.ROOT.resolve(folder))) {
                assertThat(files.toList()).isNotEmpty().isSubsetOf(linked);
            }
        }
    }

    /** A library is known by the first word of its artifact, such as "jackson" or "Tinfour". */
    @ParameterizedTest
    @ValueSource(strings = {"scenarios", "render", "host"})
    void theLicencesNameEveryLibraryThatAModuleAsksFor(String module) throws IOException {
        String licences = ManualPage.named("docs/installation.md").text().split("## Libraries in the archive")[1];
        List<String> libraries = Pattern.compile("(?s)<dependency>.*?<artifactId>(\\w[a-z]*).*?</dependency>")
                .matcher(Files.readString(ManualPage.ROOT.resolve(module + "/pom.xml")))
                .results()
                .filter(dependency -> !dependency.group().matches("(?s).*<scope>(test|provided|system)<.*"))
                .map(dependency -> dependency.group(1))
                .filter(name -> !name.equals("throng"))
                .toList();
        assertThat(libraries)
                .isNotEmpty()
                .allSatisfy(name -> assertThat(licences).containsIgnoringCase(name));
    }
}
