package throng.host.backend;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import throng.host.Runs;
import throng.host.engine.Model;
import throng.host.model.ModelFactory;
import throng.kernels.Program;
import throng.scenarios.Scenario;

class PooledTasksTest {
    @Test
    void eachTaskRunsOnceAndNothingIsAllocated() {
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        int[] runs = new int[333];
        IntConsumer task = n -> runs[n]++;
        try (PooledTasks tasks = new PooledTasks(3)) {
            for (int round = 0; round < 20; round++) {
                tasks.run(runs.length, task);
            }
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int round = 0; round < 200; round++) {
                tasks.run(runs.length, task);
            }
            assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(2000);
        }
        assertThat(runs).containsOnly(220);
    }

    /** The crowd is several blocks of a scan, stands in queues, and has goals enough for several tasks. */
    @Test
    void routingInTheDistrictIsTheSameOnAnyNumberOfThreads() {
        String area = "area: 'POLYGON ((820 0, 1030 0, 1030 40, 820 40, 820 0))'";
        Scenario scenario = Runs.builtIn(
                "district", "people=[{count: 2500, " + area + "}, {count: 2000, exit: [west, north], " + area + "}]");
        assertThat(stateAfterSomeSeconds(scenario, 3).toArray())
                .isEqualTo(stateAfterSomeSeconds(scenario, 1).toArray());
    }

    private static List<Object> stateAfterSomeSeconds(Scenario scenario, int threads) {
        Model model = ModelFactory.build(scenario);
        Program program = model.program();
        try (Backend backend =
                new HostPhaseBackend(program.hostPhase().orElseThrow(), new ReferenceBackend(program), threads)) {
            for (int step = 0; step < 2 * scenario.stepsPerSecond() + 2; step++) {
                backend.step();
            }
        }
        assertThat(model.notes()).isEmpty();
        assertThat(model.bottlenecks()).isNotEmpty();
        return program.wholeState();
    }
}
