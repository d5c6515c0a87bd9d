package throng.host.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import throng.host.Needs;
import throng.host.Runs;
import throng.scenarios.Scenario;

/** One seed, one result. {@code -Dthrong.thorough=true} runs every variant on the whole of may4. */
class SameResultTest {
    static final List<String> VARIANTS =
            List.of("density", "none", "absorption", "amplification", "dampening", "durupinar");

    private static final int STEPS = 300;
    private static final Map<String, String> REFERENCE = new ConcurrentHashMap<>();

    @BeforeAll
    static void useTheTwinsFromTheFirstStep() {
        CpuBackend.PORTABLE_ITEMS.set(0);
    }

    /**
     * Unless the suite is thorough, this is the south side of may4, where the panic and the walls meet. It has enough
     * people that a forked run starts on the twins.
     */
    private static List<String> overrides(String contagion) {
        List<String> overrides = new ArrayList<>(List.of("emotion.contagion=" + contagion, "duration=10"));
        if (!Boolean.getBoolean("throng.thorough")) {
            overrides.addAll(List.of(
                    "people.crowd.count=2100", "people.crowd.area=POLYGON ((89 0, 119 0, 119 40, 89 40, 89 0))"));
        }
        return overrides;
    }

    private static String hash(String contagion, BackendRequest backend) {
        return Runs.hash(Runs.builtIn("may4", overrides(contagion).toArray(String[]::new)), backend, STEPS);
    }

    private static String reference(String contagion) {
        return REFERENCE.computeIfAbsent(
                contagion, _ -> hash(contagion, BackendRequest.of(BackendRequest.Kind.REFERENCE)));
    }

    private static String forked(String contagion, List<String> jvm, String backend, Path out) throws Exception {
        List<String> args = new ArrayList<>(
                List.of("run", "may4", "--no-trajectory", "--backend", backend, "--out", out.toString()));
        overrides(contagion).forEach(override -> args.addAll(List.of("--set", override)));
        String printed = Runs.forked(jvm, args.toArray(String[]::new));
        assertThat(printed).endsWith("exit 0");
        assertThat(Files.readString(out.resolve("summary.json"))).contains(reference(contagion));
        return printed;
    }

    @ParameterizedTest
    @FieldSource("VARIANTS")
    void theCpuBackEndEqualsTheReferenceOnAnyNumberOfThreads(String contagion) {
        for (int threads : new int[] {1, 2, 5}) {
            assertThat(hash(contagion, BackendRequest.cpu(threads))).isEqualTo(reference(contagion));
        }
    }

    @Test
    void narrowerVectorsGiveTheSameResult(@TempDir Path out) throws Exception {
        Assumptions.assumeTrue(System.getProperty("os.arch").matches("amd64|x86_64"), "UseAVX is an x86 flag");
        // The default variant runs every vector twin.
        for (String contagion : Boolean.getBoolean("throng.thorough") ? VARIANTS : VARIANTS.subList(0, 1)) {
            forked(contagion, List.of("-XX:UseAVX=2"), "cpu", out.resolve(contagion));
        }
        if (Boolean.getBoolean("throng.thorough")) {
            forked(VARIANTS.getFirst(), List.of("-XX:UseAVX=1"), "cpu", out.resolve("128 bits"));
        }
    }

    @ParameterizedTest
    @FieldSource("VARIANTS")
    void theDeviceEqualsTheReference(String contagion) {
        Needs.deviceAndTime();
        assertThat(hash(contagion, BackendRequest.of(BackendRequest.Kind.TORNADO)))
                .isEqualTo(reference(contagion));
    }

    @Test
    void allBackEndsAgreeWhereMostVelocitiesAreInfeasible() {
        Scenario jam = Runs.builtIn("mixing", "people.crowd.count=1500", "people.crowd.density=5");
        String expected = Runs.hash(jam, BackendRequest.of(BackendRequest.Kind.REFERENCE), 60);
        assertThat(Runs.hash(jam, BackendRequest.cpu(3), 60)).isEqualTo(expected);
        Needs.device();
        assertThat(Runs.hash(jam, BackendRequest.of(BackendRequest.Kind.TORNADO), 60))
                .isEqualTo(expected);
    }

    @Test
    void theHashTellsSeedsAndVariantsApart() {
        assertThat(VARIANTS.stream().map(SameResultTest::reference)).doesNotHaveDuplicates();
        assertThat(Runs.hash(Runs.builtIn("open-square", "seed=2"), BackendRequest.cpu(1), 1))
                .isNotEqualTo(Runs.hash(Runs.builtIn("open-square"), BackendRequest.cpu(1), 1));
    }
}
