package throng.kernels.crowd.route;

import throng.kernels.Kernel;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.Grid;
import throng.kernels.crowd.Near;
import throng.kernels.crowd.Plan;
import throng.kernels.crowd.Run;
import throng.kernels.crowd.Tuning;

/**
 * For each exit with a capped flow: lets out as many of those in it as its credit allows. Credit does not pile up
 * beyond one person, so an idle exit gives no burst.
 */
public record Admit(CrowdBuffers b) implements Kernel {
    public static void apply(
            int exit,
            int[] run,
            float[] tuning,
            float[] next,
            int[] grid,
            int[] near,
            float[] shapes,
            int[] plans,
            int[] nextTags,
            int[] history) {
        int stride = run[Run.STRIDE];
        int columns = run[Run.COLUMNS];
        int record = Plan.target(exit);
        int box = plans[record + Plan.OUTLINE];
        int flow = plans[record + Plan.FLOW];
        int credit = Math.min(plans[record + Plan.CREDIT], Plan.PERSON - 1) + flow;

        // The grid still holds people where they were before the move, at most one cell off.
        float inverseCell = tuning[Tuning.INVERSE_CELL];
        int left = Math.max(0, Grid.line(shapes[box], inverseCell, columns) - 1);
        int right = Math.min(columns, Grid.line(shapes[box + 2], inverseCell, columns) + 2);
        int top = Math.min(run[Run.ROWS], Grid.line(shapes[box + 3], inverseCell, run[Run.ROWS]) + 2);
        int rowEnd = credit < Plan.PERSON ? 0 : top;
        for (int row = Math.max(0, Grid.line(shapes[box + 1], inverseCell, run[Run.ROWS]) - 1); row < rowEnd; row++) {
            int end = grid[row * columns + right];
            for (int i = grid[row * columns + left]; i < end; i++) {
                int waits = near[Near.TARGET * stride + i] == exit ? near[Near.AT_CAP * stride + i] : 0;
                if (waits * credit >= Plan.PERSON) {
                    Arrive.leave(i, run, next, nextTags, history);
                    credit -= Plan.PERSON;
                }
            }
        }
        plans[record + Plan.CREDIT] = credit;
    }

    @Override
    public int items() {
        return b.run()[Run.EXITS];
    }

    @Override
    public Worker portable() {
        return (from, to) -> {
            for (int exit = from; exit < to; exit++) {
                apply(
                        exit,
                        b.run(),
                        b.tuning(),
                        b.next(),
                        b.grid(),
                        b.near(),
                        b.routes().shapes(),
                        b.routes().plans(),
                        b.nextTags(),
                        b.history());
            }
        };
    }
}
