package throng.kernels.tornado;

import throng.kernels.Kernel;
import throng.kernels.groups.Appear;
import throng.kernels.groups.DealTurns;
import throng.kernels.groups.Release;
import throng.kernels.groups.Spread;
import throng.kernels.groups.Stragglers;
import throng.kernels.groups.TakeTurns;
import throng.kernels.lattice.Board;
import uk.ac.manchester.tornado.api.TaskGraph;
import uk.ac.manchester.tornado.api.annotations.Parallel;

/** The entry points of the model of groups. Their scalars are fixed for a run. */
final class GroupTasks {
    private GroupTasks() {}

    static void add(TaskGraph graph, String id, Kernel kernel) {
        switch (kernel) {
            case Release k ->
                graph.task(
                        id,
                        GroupTasks::release,
                        k.capacity(),
                        k.b().boxes().length,
                        k.lattice().run(),
                        k.b().boxes());
            case Appear k ->
                graph.task(
                        id,
                        GroupTasks::appear,
                        k.lattice().run(),
                        k.lattice().cells(),
                        k.lattice().people(),
                        k.b().walkers());
            case DealTurns k ->
                graph.task(
                        id,
                        GroupTasks::dealTurns,
                        k.lattice().run(),
                        k.lattice().cells(),
                        k.lattice().people(),
                        k.b().walkers(),
                        k.b().legs(),
                        k.b().boxes(),
                        k.b().turns(),
                        k.b().scan());
            case TakeTurns k ->
                graph.task(
                        id,
                        GroupTasks::takeTurns,
                        k.number(),
                        k.rounds(),
                        k.lattice().run(),
                        k.lattice().links(),
                        k.lattice().cells(),
                        k.lattice().people(),
                        k.b().walkers(),
                        k.b().legs(),
                        k.b().fields(),
                        k.b().weights(),
                        k.b().turns(),
                        k.b().scan(),
                        k.b().reach(),
                        k.b().use());
            case Stragglers k ->
                graph.task(
                        id,
                        GroupTasks::stragglers,
                        k.lattice().run(),
                        k.lattice().links(),
                        k.lattice().cells(),
                        k.lattice().people(),
                        k.b().walkers(),
                        k.b().legs(),
                        k.b().fields(),
                        k.b().weights(),
                        k.b().turns(),
                        k.b().scan(),
                        k.b().reach(),
                        k.b().use());
            case Spread k ->
                graph.task(
                        id,
                        GroupTasks::spread,
                        k.period(),
                        k.lattice().run(),
                        k.lattice().people(),
                        k.members(),
                        k.spreads());
            default -> throw Tasks.unknown(kernel);
        }
    }

    static void release(int capacity, int entries, int[] run, int[] boxes) {
        for (@Parallel int i = 0; i < 1; i++) {
            Release.apply(capacity, entries, run, boxes);
        }
    }

    static void appear(int[] run, int[] cells, int[] people, int[] walkers) {
        for (@Parallel int i = 0; i < run[Board.PEOPLE]; i++) {
            Appear.apply(i, run, cells, people, walkers);
        }
    }

    static void dealTurns(
            int[] run, int[] cells, int[] people, int[] walkers, int[] legs, int[] boxes, int[] turns, int[] scan) {
        for (@Parallel int i = 0; i < run[Board.PEOPLE]; i++) {
            DealTurns.apply(i, run, cells, people, walkers, legs, boxes, turns, scan);
        }
    }

    static void takeTurns(
            int number,
            int rounds,
            int[] run,
            int[] links,
            int[] cells,
            int[] people,
            int[] walkers,
            int[] legs,
            int[] fields,
            float[] weights,
            int[] turns,
            int[] scan,
            int[] reach,
            int[] use) {
        for (@Parallel int i = 0; i < run[Board.PEOPLE]; i++) {
            if (TakeTurns.worthTrying(i, number, run, turns, scan) > 0) {
                TakeTurns.apply(
                        i, number, 0, 0, run, links, cells, people, walkers, legs, fields, weights, turns, scan, reach,
                        use);
            }
            TakeTurns.report(i, rounds - number, run, scan);
        }
    }

    static void stragglers(
            int[] run,
            int[] links,
            int[] cells,
            int[] people,
            int[] walkers,
            int[] legs,
            int[] fields,
            float[] weights,
            int[] turns,
            int[] scan,
            int[] reach,
            int[] use) {
        for (@Parallel int i = 0; i < 1; i++) {
            Stragglers.apply(run, links, cells, people, walkers, legs, fields, weights, turns, scan, reach, use);
        }
    }

    static void spread(int period, int[] run, int[] people, int[] members, float[] spreads) {
        for (@Parallel int i = 0; i < members[0]; i++) {
            Spread.apply(i, period, run, people, members, spreads);
        }
    }
}
