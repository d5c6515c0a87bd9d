package throng.host.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher of a checkout that is built, with a stand-in for java that prints its arguments. */
class LauncherTest {
    private static final String ARCHIVE = "-XX:SharedArchiveFile=";
    private static final String SDK = "-Dsdk=loaded";

    private static final String JAVA = """
            #!/bin/sh
            printf '%s\\n' "$@"
            case "$*" in *-Xshare:dump*)
              echo dump >>"$HOME/dumps"
              [ -z "$FAIL" ] || exit "$FAIL"
              for option; do
                case $option in -XX:SharedArchiveFile=*) echo classes >"${option#*=}" ;; esac
              done
            esac
            """;

    @TempDir
    private Path folder;

    private final Map<String, String> environment = new HashMap<>();

    @BeforeEach
    void makeACheckout() throws IOException {
        assumeTrue(System.getProperty("os.name").equals("Linux"), "needs bash");
        assertThat(write("a jdk/bin/java", JAVA).toFile().setExecutable(true)).isTrue();
        assertThat(write("a jdk/bin/javac", "").toFile().setExecutable(true)).isTrue();
        write("a jdk/release", "JAVA_VERSION=\"25.0.1\"\n");
        write("sdk/tornado-argfile.template", SDK + "\n");
        write("sdk/share/java/tornado/tornado-api-5.2.0.jar", "");
        write("a checkout/throng", Files.readString(Path.of("../throng")));
        for (String file : List.of("pom.xml", "host/pom.xml", "host/src/archive/jvm.options")) {
            write("a checkout/" + file, "");
        }
        write("a checkout/host/target/classes/throng/host/build.properties", "variant=tornado\ntornado=5.2.0\n");
        for (String file : List.of("throng.jar", "lib/library.jar", "built")) {
            write("a checkout/host/target/" + file, "");
        }
        environment.putAll(Map.of(
                "PATH", System.getenv("PATH"),
                "HOME", folder.toString(),
                "JAVA_HOME", folder.resolve("a jdk").toString(),
                "TORNADOVM_HOME", folder.resolve("sdk").toString()));
    }

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private Process start(String... args) throws IOException {
        List<String> command = new ArrayList<>(
                List.of("bash", folder.resolve("a checkout/throng").toString()));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().clear();
        builder.environment().putAll(environment);
        return builder.start();
    }

    private String launch(String... args) throws Exception {
        Process process = start(args);
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.getErrorStream()).isEmpty();
        assertThat(process.waitFor()).isZero();
        assertThat(printed).endsWith("throng.host.cli.Main\n" + String.join("\n", args) + "\n");
        return printed;
    }

    private List<String> dumps() throws IOException {
        return Files.readAllLines(folder.resolve("dumps"));
    }

    @Test
    void classDataIsWrittenOnceForEachBuildAndJdk() throws Exception {
        assertThat(launch("list")).contains(ARCHIVE, "-XX:+VerifySharedSpaces").doesNotContain("-Xshare:dump");
        assertThat(launch("list")).contains(ARCHIVE);
        assertThat(dumps()).hasSize(1);
        write("a jdk/release", "JAVA_VERSION=\"25.0.2\"\n");
        launch("list");
        assertThat(dumps()).hasSize(2);
        Path library = folder.resolve("a checkout/host/target/lib/library.jar");
        Files.setLastModifiedTime(library, FileTime.from(Instant.now().plusSeconds(2)));
        launch("list");
        assertThat(dumps()).hasSize(3);
        try (Stream<Path> files = Files.list(folder.resolve("a checkout/host/target"))) {
            assertThat(files).noneMatch(file -> file.toString().contains(".jsa."));
        }
    }

    @Test
    void aFailureToWriteClassDataIsSilentAndNotRepeated() throws Exception {
        environment.put("FAIL", "1");
        assertThat(launch("list")).doesNotContain(ARCHIVE);
        assertThat(launch("list")).doesNotContain(ARCHIVE);
        assertThat(dumps()).hasSize(1);
    }

    @Test
    void ctrlCWhileClassDataIsWrittenEndsTheCommandAndTheNextOneWritesIt() throws Exception {
        environment.put("FAIL", "130");
        Process process = start("list");
        assertThat(process.getInputStream()).isEmpty();
        assertThat(process.waitFor()).isEqualTo(130);
        environment.remove("FAIL");
        assertThat(launch("list")).contains(ARCHIVE);
    }

    @Test
    void theUsersOwnCacheOfClassesIsLeftAlone() throws Exception {
        environment.put("THRONG_JAVA_OPTS", "-XX:AOTCache=mine");
        assertThat(launch("list")).contains("-XX:AOTCache=mine").doesNotContain(ARCHIVE);
    }

    @Test
    void tornadoIsLoadedWhereverADeviceIsAskedFor() throws Exception {
        for (String line : List.of(
                "devices", "bench", "run a --backend tornado", "sweep a --backend=TORNADO", "run a --device 1")) {
            assertThat(launch(line.split(" ", -1))).as(line).contains(SDK).doesNotContain(ARCHIVE);
        }
        assertThat(launch("run", "a", "--backend", "cpu")).doesNotContain(SDK);
        environment.put("OCL_ICD_VENDORS", folder.toString());
        assertThat(launch("run", "a")).contains(SDK);
    }

    @Test
    void autoDoesWithoutTornadoWhereNoGpuCanBe() throws Exception {
        try (Stream<Path> devices = Files.list(Path.of("/dev"))) {
            assumeTrue(devices.noneMatch(
                    file -> file.toString().matches("/dev/(dri|kfd|nv[ihg]|dxg|mali|kgsl|galcore).*")));
        }
        assumeTrue(Stream.of("/proc/driver/nvidia", "/etc/OpenCL/vendors/nvidia.icd")
                .noneMatch(file -> Files.exists(Path.of(file))));
        assertThat(launch("run", "a")).contains("-Dthrong.noGpu=true", ARCHIVE).doesNotContain(SDK);
    }
}
