package throng.kernels.crowd.route;

import throng.kernels.Kernel;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.Grid;
import throng.kernels.crowd.History;
import throng.kernels.crowd.Plan;
import throng.kernels.crowd.Routes;
import throng.kernels.crowd.Run;
import throng.kernels.crowd.State;
import throng.kernels.crowd.Tag;
import throng.kernels.crowd.Tuning;

/**
 * For each source: lets in those who are due, in order, each at a spot where nobody stands. The rest wait their turn.
 * Each spot has a place of its own in the next state, after those of the people, from where the sort takes it.
 */
public record Enter(CrowdBuffers b) implements Kernel {
    public static void apply(
            int source,
            int[] run,
            float[] tuning,
            int[] grid,
            float[] shapes,
            float[] entrants,
            int[] plans,
            float[] next,
            int[] nextTags,
            int[] history) {
        int stride = run[Run.STRIDE];
        int step = run[Run.STEP];
        int record = Plan.source(source, run);
        int list = plans[record + Plan.SPOT_LIST];
        int spots = plans[record + Plan.SPOT_COUNT];
        for (int s = 0; s < spots; s++) {
            nextTags[Tag.CELL * stride + run[Run.PEOPLE] + plans[list + s]] = Tag.NO_CELL;
        }
        int id = plans[record + Plan.NEXT_ID];
        int endId = plans[record + Plan.END_ID];
        int cursor = plans[record + Plan.CURSOR];
        int tries = step % plans[record + Plan.TURNS] == plans[record + Plan.TURN] ? spots : 0;
        for (int t = 0; t < tries; t++) {
            int due = plans[Plan.person(Math.min(id, endId - 1), run) + Plan.DUE];
            if (Math.min(endId - id, step + 2 - due) > 0) {
                int spot = plans[list + cursor];
                cursor = (cursor + 1) % spots;
                float x = shapes[Plan.spot(spot, run)];
                float y = shapes[Plan.spot(spot, run) + 1];
                if (inTheWay(x, y, entrants[State.RADIUS * stride + id], run, tuning, grid, next) == 0) {
                    put(id, run[Run.PEOPLE] + spot, x, y, run, tuning, entrants, plans, next, nextTags, history);
                    id++;
                }
            } else {
                tries = 0;
            }
        }
        plans[record + Plan.NEXT_ID] = id;
        plans[record + Plan.CURSOR] = cursor;
    }

    /** Counts the bodies that a newcomer would overlap. The grid is from before the move, so it looks a cell further. */
    private static int inTheWay(float x, float y, float radius, int[] run, float[] tuning, int[] grid, float[] next) {
        int stride = run[Run.STRIDE];
        int columns = run[Run.COLUMNS];
        int column = Grid.line(x, tuning[Tuning.INVERSE_CELL], columns);
        int row = Grid.line(y, tuning[Tuning.INVERSE_CELL], run[Run.ROWS]);
        int rowEnd = Math.min(run[Run.ROWS], row + 3);
        int count = 0;
        for (int r = Math.max(0, row - 2); r < rowEnd; r++) {
            int end = grid[r * columns + Math.min(columns, column + 3)];
            for (int j = grid[r * columns + Math.max(0, column - 2)]; j < end; j++) {
                float dx = next[State.X * stride + j] - x;
                float dy = next[State.Y * stride + j] - y;
                float reach = radius + next[State.RADIUS * stride + j];
                count += dx * dx + dy * dy < reach * reach ? 1 : 0;
            }
        }
        return count;
    }

    private static void put(
            int id,
            int place,
            float x,
            float y,
            int[] run,
            float[] tuning,
            float[] entrants,
            int[] plans,
            float[] next,
            int[] nextTags,
            int[] history) {
        int stride = run[Run.STRIDE];
        int me = Plan.person(id, run);
        int start = run[Run.STEP] + 1 + plans[me + Plan.DELAY];
        int columns = run[Run.STATE_COLUMNS];
        for (int c = State.Y + 1; c < columns; c++) {
            next[c * stride + place] = entrants[c * stride + id];
        }
        next[State.X * stride + place] = x;
        next[State.Y * stride + place] = y;
        nextTags[Tag.ID * stride + place] = id;
        nextTags[Tag.CELL * stride + place] = Grid.cell(x, y, run, tuning);
        nextTags[Tag.LEG * stride + place] = plans[me + Plan.FIRST_LEG];
        nextTags[Tag.EXIT * stride + place] = History.NO_EXIT;
        nextTags[Tag.UNTIL * stride + place] = start;
        history[id * History.SIZE + History.ENTERED] = run[Run.STEP] + 1;
        history[id * History.SIZE + History.STARTED] = start;
    }

    @Override
    public int items() {
        return b.run()[Run.SOURCES];
    }

    @Override
    public Worker portable() {
        Routes r = b.routes();
        return (from, to) -> {
            for (int source = from; source < to; source++) {
                apply(
                        source,
                        b.run(),
                        b.tuning(),
                        b.grid(),
                        r.shapes(),
                        r.entrants(),
                        r.plans(),
                        b.next(),
                        b.nextTags(),
                        b.history());
            }
        };
    }
}
