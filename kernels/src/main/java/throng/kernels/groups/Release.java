package throng.kernels.groups;

import throng.kernels.Kernel;
import throng.kernels.lattice.Board;
import throng.kernels.lattice.Lattice;
import throng.kernels.lattice.Pawn;

/** Opens waiting boxes, in their order, while their people and those already let go do not exceed a capacity. */
public record Release(Lattice lattice, GroupBuffers b, int capacity) implements Kernel {
    public static void apply(int capacity, int entries, int[] run, int[] boxes) {
        int step = run[Board.STEP];
        int room = capacity - run[Board.TALLY];
        for (int box = Walker.BOX_SIZE; box < entries; box += Walker.BOX_SIZE) {
            int opened = boxes[box + Walker.BOX_OPENED];
            int waiting = opened == Pawn.NEVER ? boxes[box + Walker.BOX_PEOPLE] + 1 : 0;
            int spare = Math.min(room - waiting + 1, step - boxes[box + Walker.BOX_EARLIEST]);
            boxes[box + Walker.BOX_OPENED] = spare >= 0 ? Math.min(opened, step) : opened;
            // A box that stays shut leaves no room for those behind it.
            int left = spare >= 0 ? room - waiting + 1 : -1;
            room = waiting > 0 ? left : room;
        }
    }

    @Override
    public int items() {
        return 1;
    }

    @Override
    public Worker portable() {
        return (from, to) -> apply(capacity, b.boxes().length, lattice.run(), b.boxes());
    }
}
