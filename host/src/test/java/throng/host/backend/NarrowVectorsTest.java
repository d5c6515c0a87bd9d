package throng.host.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import throng.host.Runs;
import throng.host.engine.Engine;
import throng.host.model.ModelFactory;

/** A vector that the JVM has no instruction for is an object, so what steps allocate shows whether they crawl. */
class NarrowVectorsTest {
    private static final int PEOPLE = 2100;

    @Test
    void withoutAvxNoStepUsesAVector() throws Exception {
        assertThat(bytesOfAStep("-XX:UseAVX=0", 2)).isLessThan(PEOPLE);
    }

    @Test
    void theTwinsAreCompiledForVectorsOf128Bits() throws Exception {
        assumeTrue(Boolean.getBoolean("throng.thorough"), "compiling takes seconds");
        assertThat(bytesOfAStep("-XX:UseAVX=1", 80)).isLessThan(PEOPLE);
    }

    private static long bytesOfAStep(String option, int stepsBefore) throws Exception {
        assumeTrue(System.getProperty("os.arch").matches("amd64|x86_64"), "UseAVX is an x86 flag");
        Process jvm = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "@src/archive/jvm.options",
                        "--add-modules=jdk.incubator.vector",
                        option,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Stepper.class.getName(),
                        String.valueOf(stepsBefore))
                .redirectErrorStream(true)
                .start();
        String printed = new String(jvm.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(jvm.waitFor()).as(printed).isZero();
        return Long.parseLong(printed.lines().toList().getLast());
    }

    /** Takes some steps, and prints the fewest bytes that one of the next five allocates. */
    static final class Stepper {
        public static void main(String[] args) {
            var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
            try (Engine engine =
                    ModelFactory.start(Runs.builtIn("mixing", "people.crowd.count=" + PEOPLE), BackendRequest.cpu(1))) {
                Runs.advance(engine, Integer.parseInt(args[0]));
                long fewest = Long.MAX_VALUE;
                for (int step = 0; step < 5; step++) {
                    long before = threads.getCurrentThreadAllocatedBytes();
                    engine.step();
                    fewest = Math.min(fewest, threads.getCurrentThreadAllocatedBytes() - before);
                }
                System.out.println(fewest);
            }
        }
    }
}
