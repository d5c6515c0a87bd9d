package throng.kernels.tornado;

import throng.kernels.Kernel;
import throng.kernels.lattice.Advance;
import throng.kernels.lattice.AdvanceBodies;
import throng.kernels.lattice.Board;
import throng.kernels.lattice.EndStep;
import throng.kernels.lattice.Settle;
import throng.kernels.lattice.SettleBodies;
import throng.kernels.lattice.Tally;
import uk.ac.manchester.tornado.api.TaskGraph;
import uk.ac.manchester.tornado.api.annotations.Parallel;

/** The entry points of the kernels that all lattice models share. */
final class LatticeTasks {
    private LatticeTasks() {}

    static void add(TaskGraph graph, String id, Kernel kernel) {
        switch (kernel) {
            case Settle k ->
                graph.task(
                        id,
                        LatticeTasks::settle,
                        k.lattice().run(),
                        k.lattice().cells(),
                        k.lattice().people());
            case Advance k ->
                graph.task(
                        id,
                        LatticeTasks::advance,
                        k.lattice().run(),
                        k.lattice().cells(),
                        k.lattice().people());
            case SettleBodies k ->
                graph.task(
                        id,
                        LatticeTasks::settleBodies,
                        k.lattice().run(),
                        k.lattice().cells(),
                        k.lattice().people(),
                        k.footprints());
            case AdvanceBodies k ->
                graph.task(
                        id,
                        LatticeTasks::advanceBodies,
                        k.lattice().run(),
                        k.lattice().cells(),
                        k.lattice().people(),
                        k.footprints());
            case Tally k ->
                graph.task(
                        id,
                        LatticeTasks::tally,
                        k.lattice().run(),
                        k.lattice().people(),
                        k.lattice().tallies());
            case EndStep k ->
                graph.task(
                        id,
                        LatticeTasks::endStep,
                        k.lattice().run(),
                        k.lattice().tallies(),
                        k.lattice().series());
            default -> throw Tasks.unknown(kernel);
        }
    }

    static void settle(int[] run, int[] cells, int[] people) {
        for (@Parallel int i = 0; i < run[Board.PEOPLE]; i++) {
            Settle.apply(i, run, cells, people);
        }
    }

    static void advance(int[] run, int[] cells, int[] people) {
        for (@Parallel int i = 0; i < run[Board.PEOPLE]; i++) {
            Advance.apply(i, run, cells, people);
        }
    }

    static void settleBodies(int[] run, int[] cells, int[] people, int[] footprints) {
        for (@Parallel int i = 0; i < run[Board.PEOPLE]; i++) {
            SettleBodies.apply(i, run, cells, people, footprints);
        }
    }

    static void advanceBodies(int[] run, int[] cells, int[] people, int[] footprints) {
        for (@Parallel int i = 0; i < run[Board.PEOPLE]; i++) {
            AdvanceBodies.apply(i, run, cells, people, footprints);
        }
    }

    static void tally(int[] run, int[] people, int[] tallies) {
        for (@Parallel int i = 0; i < Tally.blocks(run); i++) {
            Tally.apply(i, run, people, tallies);
        }
    }

    static void endStep(int[] run, int[] tallies, int[] series) {
        for (@Parallel int i = 0; i < 1; i++) {
            EndStep.apply(run, tallies, series);
        }
    }
}
