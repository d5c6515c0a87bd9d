package throng.kernels.room;

import throng.kernels.Kernel;
import throng.kernels.lattice.Board;
import throng.kernels.lattice.Lattice;
import throng.kernels.lattice.Pawn;

/** For each type of body: notes the sum of its people's area occupancies in this step, added in order of id. */
public record SumOccupancy(Lattice lattice, RoomBuffers b) implements Kernel {
    public static int at(int body, int step, int[] run) {
        // The entry after the last takes whatever there is no room for.
        return body * (run[Board.KEPT_STEPS] + 1) + Math.min(step, run[Board.KEPT_STEPS]);
    }

    public static int bodies(int[] run, float[] series) {
        return series.length / (run[Board.KEPT_STEPS] + 1);
    }

    public static void apply(int body, int[] run, int[] logs, float[] occupancy, float[] series) {
        int everybody = run[Board.PEOPLE];
        float sum = 0f;
        for (int person = 0; person < everybody; person++) {
            sum += logs[Pawn.at(Log.BODY, person, run)] == body ? occupancy[person] : 0f;
        }
        series[at(body, run[Board.STEP], run)] = sum;
    }

    @Override
    public int items() {
        return bodies(lattice.run(), b.series());
    }

    @Override
    public Worker portable() {
        return (from, to) -> {
            for (int body = from; body < to; body++) {
                apply(body, lattice.run(), b.logs(), b.occupancy(), b.series());
            }
        };
    }
}
