package throng.kernels.tornado;

import throng.kernels.Kernel;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.Run;
import throng.kernels.crowd.route.Admit;
import throng.kernels.crowd.route.Enter;
import throng.kernels.crowd.route.Queues;
import throng.kernels.crowd.route.SumBins;
import throng.kernels.crowd.route.SumQueues;
import throng.kernels.crowd.route.TallyQueues;
import uk.ac.manchester.tornado.api.TaskGraph;
import uk.ac.manchester.tornado.api.annotations.Parallel;

/** The entry points of the crowd's route kernels. */
final class RouteTasks {
    private RouteTasks() {}

    static void add(TaskGraph graph, String id, Kernel kernel) {
        switch (kernel) {
            case Admit(CrowdBuffers b) ->
                graph.task(
                        id,
                        RouteTasks::admit,
                        b.run(),
                        b.tuning(),
                        b.next(),
                        b.grid(),
                        b.near(),
                        b.routes().shapes(),
                        b.routes().plans(),
                        b.nextTags(),
                        b.history());
            case Enter(CrowdBuffers b) ->
                graph.task(
                        id,
                        RouteTasks::enter,
                        b.run(),
                        b.tuning(),
                        b.grid(),
                        b.routes().shapes(),
                        b.routes().entrants(),
                        b.routes().plans(),
                        b.next(),
                        b.nextTags(),
                        b.history());
            case SumBins(CrowdBuffers b) ->
                graph.task(id, RouteTasks::sumBins, b.run(), b.routes().queues());
            case SumQueues(CrowdBuffers b) ->
                graph.task(
                        id,
                        RouteTasks::sumQueues,
                        b.run(),
                        b.tuning(),
                        b.routes().queues());
            case TallyQueues(CrowdBuffers b) ->
                graph.task(
                        id,
                        RouteTasks::tallyQueues,
                        b.run(),
                        b.state(),
                        b.tags(),
                        b.nextTags(),
                        b.traits(),
                        b.work(),
                        b.routes().queues());
            default -> throw Tasks.unknown(kernel);
        }
    }

    static void admit(
            int[] run,
            float[] tuning,
            float[] next,
            int[] grid,
            int[] near,
            float[] shapes,
            int[] plans,
            int[] nextTags,
            int[] history) {
        for (@Parallel int i = 0; i < run[Run.EXITS]; i++) {
            Admit.apply(i, run, tuning, next, grid, near, shapes, plans, nextTags, history);
        }
    }

    static void enter(
            int[] run,
            float[] tuning,
            int[] grid,
            float[] shapes,
            float[] entrants,
            int[] plans,
            float[] next,
            int[] nextTags,
            int[] history) {
        for (@Parallel int i = 0; i < run[Run.SOURCES]; i++) {
            Enter.apply(i, run, tuning, grid, shapes, entrants, plans, next, nextTags, history);
        }
    }

    static void sumBins(int[] run, int[] queues) {
        for (@Parallel int i = 0; i < Queues.figures(run); i++) {
            SumBins.apply(i, run, queues);
        }
    }

    static void sumQueues(int[] run, float[] tuning, int[] queues) {
        for (@Parallel int i = 0; i < run[Run.EXITS]; i++) {
            SumQueues.apply(i, run, tuning, queues);
        }
    }

    static void tallyQueues(
            int[] run, float[] state, int[] tags, int[] nextTags, float[] traits, float[] work, int[] queues) {
        for (@Parallel int i = 0; i < run[Run.TALLIES]; i++) {
            TallyQueues.apply(i, run, state, tags, nextTags, traits, work, queues);
        }
    }
}
