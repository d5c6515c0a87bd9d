package throng.kernels.tornado;

import throng.kernels.Kernel;
import throng.kernels.lattice.Board;
import throng.kernels.room.Account;
import throng.kernels.room.ComeIn;
import throng.kernels.room.Follow;
import throng.kernels.room.LookAhead;
import throng.kernels.room.Propose;
import throng.kernels.room.SumOccupancy;
import uk.ac.manchester.tornado.api.TaskGraph;
import uk.ac.manchester.tornado.api.annotations.Parallel;

/** The entry points of the kernels of the model {@code room}. */
final class RoomTasks {
    private RoomTasks() {}

    static void add(TaskGraph graph, String id, Kernel kernel) {
        switch (kernel) {
            case ComeIn k ->
                graph.task(
                        id,
                        RoomTasks::comeIn,
                        k.lattice().run(),
                        k.lattice().cells(),
                        k.lattice().people(),
                        k.b().footprints(),
                        k.b().orders());
            case LookAhead k ->
                graph.task(
                        id,
                        RoomTasks::lookAhead,
                        k.lattice().run(),
                        k.lattice().links(),
                        k.lattice().cells(),
                        k.lattice().people(),
                        k.b().footprints(),
                        k.b().orders(),
                        k.b().visits(),
                        k.b().occupancy());
            case Propose k ->
                graph.task(
                        id,
                        RoomTasks::propose,
                        k.lattice().run(),
                        k.lattice().cells(),
                        k.lattice().people(),
                        k.b().footprints(),
                        k.b().orders());
            case Follow k ->
                graph.task(
                        id,
                        RoomTasks::follow,
                        k.lattice().run(),
                        k.lattice().cells(),
                        k.lattice().people(),
                        k.b().footprints(),
                        k.b().orders(),
                        k.b().logs());
            case Account k ->
                graph.task(
                        id,
                        RoomTasks::account,
                        k.lattice().run(),
                        k.lattice().cells(),
                        k.lattice().people(),
                        k.b().footprints(),
                        k.b().orders(),
                        k.b().logs());
            case SumOccupancy k ->
                graph.task(
                        id,
                        RoomTasks::sumOccupancy,
                        k.lattice().run(),
                        k.b().logs(),
                        k.b().occupancy(),
                        k.b().series());
            default -> throw Tasks.unknown(kernel);
        }
    }

    static void comeIn(int[] run, int[] cells, int[] people, int[] footprints, int[] orders) {
        for (@Parallel int i = 0; i < run[Board.PEOPLE]; i++) {
            ComeIn.apply(i, run, cells, people, footprints, orders);
        }
    }

    static void lookAhead(
            int[] run,
            int[] links,
            int[] cells,
            int[] people,
            int[] footprints,
            int[] orders,
            int[] visits,
            float[] occupancy) {
        for (@Parallel int i = 0; i < run[Board.PEOPLE]; i++) {
            LookAhead.apply(i, run, links, cells, people, footprints, orders, visits, occupancy);
        }
    }

    static void propose(int[] run, int[] cells, int[] people, int[] footprints, int[] orders) {
        for (@Parallel int i = 0; i < run[Board.PEOPLE]; i++) {
            Propose.apply(i, run, cells, people, footprints, orders);
        }
    }

    static void follow(int[] run, int[] cells, int[] people, int[] footprints, int[] orders, int[] logs) {
        for (@Parallel int i = 0; i < run[Board.PEOPLE]; i++) {
            Follow.apply(i, run, cells, people, footprints, orders, logs);
        }
    }

    static void account(int[] run, int[] cells, int[] people, int[] footprints, int[] orders, int[] logs) {
        for (@Parallel int i = 0; i < run[Board.PEOPLE]; i++) {
            Account.apply(i, run, cells, people, footprints, orders, logs);
        }
    }

    static void sumOccupancy(int[] run, int[] logs, float[] occupancy, float[] series) {
        for (@Parallel int i = 0; i < SumOccupancy.bodies(run, series); i++) {
            SumOccupancy.apply(i, run, logs, occupancy, series);
        }
    }
}
