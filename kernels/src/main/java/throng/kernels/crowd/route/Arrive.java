package throng.kernels.crowd.route;

import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.History;
import throng.kernels.crowd.Near;
import throng.kernels.crowd.PersonKernel;
import throng.kernels.crowd.Plan;
import throng.kernels.crowd.Run;
import throng.kernels.crowd.State;
import throng.kernels.crowd.Tag;

/**
 * For each person whose centre has come into their target: at a waypoint the stay begins, and at an open exit they
 * leave, or wait for {@link Admit} if its flow is capped.
 */
public record Arrive(CrowdBuffers b) implements PersonKernel {
    private static final int BOX = 4;
    private static final int EDGE = 4;

    public static void apply(
            int i, int[] run, float[] next, int[] plans, float[] shapes, int[] near, int[] nextTags, int[] history) {
        int stride = run[Run.STRIDE];
        int step = run[Run.STEP];
        int target = near[Near.TARGET * stride + i];
        int past = nextTags[Tag.ID * stride + i] * History.SIZE;
        history[past + History.EXIT] = nextTags[Tag.EXIT * stride + i];
        int arrived = 0;
        if (Math.min(target, step - nextTags[Tag.UNTIL * stride + i]) >= 0) {
            history[past + History.STARTED] = Math.min(history[past + History.STARTED], step);
            arrived = contains(
                    Plan.target(target), next[State.X * stride + i], next[State.Y * stride + i], plans, shapes);
        }
        int atCap = 0;
        if (arrived > 0) {
            int record = Plan.target(target);
            if (target >= run[Run.EXITS]) {
                int leg = nextTags[Tag.LEG * stride + i];
                nextTags[Tag.LEG * stride + i] = leg + Plan.LEG_SIZE;
                nextTags[Tag.UNTIL * stride + i] = step + 1 + plans[leg + 1];
            } else if (Math.min(step + 1 - plans[record + Plan.OPENS], plans[record + Plan.CLOSES] - step) > 0) {
                if (plans[record + Plan.FLOW] == Plan.UNCAPPED) {
                    leave(i, run, next, nextTags, history);
                } else {
                    atCap = 1;
                }
            }
        }
        near[Near.AT_CAP * stride + i] = atCap;
    }

    /** The sort drops a person who is in no cell. */
    static void leave(int i, int[] run, float[] next, int[] nextTags, int[] history) {
        int stride = run[Run.STRIDE];
        int past = nextTags[Tag.ID * stride + i] * History.SIZE;
        nextTags[Tag.CELL * stride + i] = Tag.NO_CELL;
        history[past + History.LEFT] = run[Run.STEP] + 1;
        history[past + History.LAST_X] = (int) (next[State.X * stride + i] * History.UNITS_PER_METRE);
        history[past + History.LAST_Y] = (int) (next[State.Y * stride + i] * History.UNITS_PER_METRE);
    }

    /** 1 if a ray to the east crosses the outline an odd number of times. */
    private static int contains(int record, float x, float y, int[] plans, float[] shapes) {
        int box = plans[record + Plan.OUTLINE];
        float within = Math.min(
                Math.min(x - shapes[box], y - shapes[box + 1]), Math.min(shapes[box + 2] - x, shapes[box + 3] - y));
        int end = within < 0f ? 0 : plans[record + Plan.OUTLINE_END];
        int crossings = 0;
        for (int e = box + BOX; e < end; e += EDGE) {
            float ax = shapes[e] - x;
            float ay = shapes[e + 1] - y;
            float bx = shapes[e + 2] - x;
            float by = shapes[e + 3] - y;
            int rises = (by > 0f ? 1 : 0) - (ay > 0f ? 1 : 0);
            crossings += rises * (ax * by - ay * bx) > 0f ? 1 : 0;
        }
        return crossings & 1;
    }

    @Override
    public Worker portable() {
        return (from, to) -> {
            for (int i = from; i < to; i++) {
                apply(
                        i,
                        b.run(),
                        b.next(),
                        b.routes().plans(),
                        b.routes().shapes(),
                        b.near(),
                        b.nextTags(),
                        b.history());
            }
        };
    }

    /** Nearly everybody has started, and is nowhere near their target. */
    @Override
    public Worker fast() {
        Worker portable = portable();
        return (from, to) -> {
            for (int i = passBy(from, to); i < to; i = passBy(i + 1, to)) {
                portable.run(i, i + 1);
            }
        };
    }

    /** Does such people, and returns the place of the first who is not one. */
    private int passBy(int from, int to) {
        int stride = b.stride();
        int step = b.run()[Run.STEP];
        int[] history = b.history();
        float[] shapes = b.routes().shapes();
        for (int i = from; i < to; i++) {
            int target = b.near()[Near.TARGET * stride + i];
            int past = b.nextTags()[Tag.ID * stride + i] * History.SIZE;
            if (target >= 0) {
                int box = b.routes().plans()[Plan.target(target) + Plan.OUTLINE];
                float x = b.next()[State.X * stride + i];
                float y = b.next()[State.Y * stride + i];
                if (history[past + History.STARTED] > step
                        || (x >= shapes[box] && y >= shapes[box + 1] && x <= shapes[box + 2] && y <= shapes[box + 3])) {
                    return i;
                }
            }
            history[past + History.EXIT] = b.nextTags()[Tag.EXIT * stride + i];
            b.near()[Near.AT_CAP * stride + i] = 0;
        }
        return to;
    }
}
