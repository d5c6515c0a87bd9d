package throng.host.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.TestAbortedException;
import throng.host.Needs;
import throng.host.view.scene.Graphics;

/** Does what the README, the tutorials and the pages on FDS and the API tell their reader to do, as the pages have it now. */
class WalkthroughTest {
    private static final boolean THOROUGH = Boolean.getBoolean("throng.thorough");

    @TempDir
    private Path folder;

    @Test
    void theReadmesCommandsWork() throws IOException {
        List<String> lines = ManualPage.named("README.md").blocks("sh").stream()
                .flatMap(block -> block.lines().stream())
                .toList();
        for (String line : lines) {
            if (line.startsWith("./throng run may4 ")) {
                // .ci/run has it run to the end, through the launcher and into the default folder.
                type(line.replaceFirst("#.*", "--out runs/may4" + (THOROUGH ? "" : " --set duration=0.2")));
            } else if (ManualPage.callsThrong(line)) {
                type(line);
            } else {
                assertThat(line).as("a command that no test runs").matches("mvn (verify|package)( +#.*)?");
            }
        }
        assertThat(folder.resolve("runs/may4/report.html")).isNotEmptyFile();
    }

    @Test
    void theTutorialPrintsWhatItShows() throws IOException {
        Files.copy(ManualPage.ROOT.resolve("docs/examples/hall.dxf"), folder.resolve("hall.dxf"));
        follow("docs/tutorial.md");
        assertThat(folder.resolve("both/report.html")).content().contains("Village hall");
    }

    @Test
    void theIfcTutorialPrintsWhatItShows() throws IOException {
        Files.copy(ManualPage.ROOT.resolve("docs/examples/office.ifc"), folder.resolve("office.ifc"));
        follow("docs/tutorial-ifc.md");
        assertThat(folder.resolve("seminar/report.html")).isNotEmptyFile();
    }

    @Test
    void theWayFromAnFdsCaseLeadsToAMapOfTheMargin() throws IOException {
        Files.createSymbolicLink(folder.resolve("fire"), Needs.data("fds/room_fire"));
        follow("docs/fds.md");
        assertThat(folder.resolve("ten/report.html")).content().contains("ASET less RSET, in seconds");
        assertThat(folder.resolve("ten/cases/1-margin.csv")).content().startsWith("x,y,aset,rset,margin");
    }

    /** A yaml block is saved under the name in its first line, and a text block quotes the commands before it. */
    private void follow(String page) throws IOException {
        StringBuilder printed = new StringBuilder();
        for (ManualPage.CodeBlock block : ManualPage.named(page).blocks()) {
            switch (block.language()) {
                case "yaml" ->
                    Files.writeString(folder.resolve(block.lines().getFirst().substring(2)), block.text());
                case "fortran" -> {} // For FDS.
                case "sh" -> {
                    printed.setLength(0);
                    block.lines().forEach(line -> printed.append(type(line)));
                }
                default ->
                    assertThat(printed)
                            .as("what %s quotes", page)
                            .containsSubsequence(block.lines().stream()
                                    .flatMap(line -> Stream.of(line.split(" ?\\.\\.\\.")))
                                    .toList());
            }
        }
    }

    @Test
    void theApisExampleCompilesAndPrintsWhatThePageShows() throws Exception {
        ManualPage page = ManualPage.named("docs/api.md");
        List<String> command = new ArrayList<>(List.of(
                ManualPage.arguments(page.blocks("sh").getFirst().lines().getFirst())));
        Files.writeString(
                folder.resolve(command.getLast()),
                page.blocks("java").getFirst().text());
        command.set(command.indexOf("-cp") + 1, System.getProperty("java.class.path"));
        command.addFirst(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        Path errors = folder.resolve("errors");
        Process java = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(errors.toFile())
                .start();
        String printed = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(java.waitFor()).as(Files.readString(errors)).isZero();
        assertThat(printed)
                .isEqualToNormalizingNewlines(page.blocks("text").getFirst().text());
    }

    /** Runs a line as if the temporary folder were the working directory, and returns all that it printed. */
    private String type(String line) {
        assertThat(line).as("a command that no test runs").matches(ManualPage::callsThrong);
        String[] args = ManualPage.arguments(
                THOROUGH ? line : line.replace("--trials 10 --result smoke", "--trials 2 --result smoke"));
        if (args[0].equals("view") || (args[0].equals("render") && !hasOpenGl())) {
            return ""; // A window waits for its user. ManualTest has checked the options.
        }
        for (int i = 1; i < args.length; i++) {
            if (args[i - 1].equals("--out") || new File(folder.toFile(), args[i]).exists()) {
                args[i] = folder.resolve(args[i]).toString();
            }
        }
        Cli result = Cli.run((Object[]) args);
        assertThat(result.code()).as("%s%n%s", line, result.err()).isEqualTo(line.contains("# refused") ? 2 : 0);
        return (result.err() + result.out()).replace(folder + File.separator, "");
    }

    private static boolean hasOpenGl() {
        try {
            Graphics.needOpenGl();
            return true;
        } catch (TestAbortedException e) {
            return false;
        }
    }
}
