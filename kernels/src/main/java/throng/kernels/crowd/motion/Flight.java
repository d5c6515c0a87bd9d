package throng.kernels.crowd.motion;

import throng.kernels.Real;
import throng.kernels.crowd.Near;
import throng.kernels.crowd.Run;
import throng.kernels.crowd.Site;
import throng.kernels.crowd.State;
import throng.kernels.crowd.Tuning;
import throng.kernels.crowd.Work;

/** The direction of flight where there is no exit to run for: figure 1C of the paper. */
final class Flight {
    /** In metres a second: how fast a past trigger recedes when a person picks the one to flee from. */
    static final float FORGETTING = 1f;

    /** A direction runs into a wall if it is within 60° of straight at it. */
    static final float INTO_WALL = -0.5f;

    private Flight() {}

    /** Faces the person toward (sign 1) or away from (-1) the nearest trigger so far; as before if there is none. */
    static void faceThreat(
            int i, int[] run, float[] tuning, float[] state, float[] triggers, float sign, float[] next) {
        int stride = run[Run.STRIDE];
        float facingX = state[State.FACING_X * stride + i];
        float facingY = state[State.FACING_Y * stride + i];
        float nearest = Float.MAX_VALUE;
        int end = run[Run.TRIGGERS] * Site.TRIGGER_SIZE;
        for (int t = 0; t < end; t += Site.TRIGGER_SIZE) {
            float age = run[Run.STEP] + 1 - triggers[t + Site.TRIGGER_STEP];
            float dx = triggers[t + Site.TRIGGER_X] - state[State.X * stride + i];
            float dy = triggers[t + Site.TRIGGER_Y] - state[State.Y * stride + i];
            float distance = Real.length(dx, dy);
            float felt = distance + age * tuning[Tuning.DT] * FORGETTING;
            if (Math.min(Math.min(age, distance - Real.NEGLIGIBLE), nearest - felt) > 0f) {
                nearest = felt;
                facingX = sign * dx / distance;
                facingY = sign * dy / distance;
            }
        }
        next[State.FACING_X * stride + i] = facingX;
        next[State.FACING_Y * stride + i] = facingY;
    }

    /** Turns the person left or right if that sector holds fewer neighbours than both others. */
    static void turnToRoom(int i, int stride, float[] tuning, float[] state, int[] near, float[] work, float[] next) {
        float aheadX = next[State.FACING_X * stride + i];
        float aheadY = next[State.FACING_Y * stride + i];
        float cos = tuning[Tuning.TURN_COS];
        float sin = tuning[Tuning.TURN_SIN];
        float leftX = aheadX * cos - aheadY * sin;
        float leftY = aheadY * cos + aheadX * sin;
        float rightX = aheadX * cos + aheadY * sin;
        float rightY = aheadY * cos - aheadX * sin;
        int ahead = wallsToward(i, stride, near, work, aheadX, aheadY);
        int left = wallsToward(i, stride, near, work, leftX, leftY);
        int right = wallsToward(i, stride, near, work, rightX, rightY);
        int count = near[Near.COUNT * stride + i];
        for (int k = 0; k < count; k++) {
            int j = near[k * stride + i];
            float dx = state[State.X * stride + j] - state[State.X * stride + i];
            float dy = state[State.Y * stride + j] - state[State.Y * stride + i];
            float edge = Real.length(dx, dy) * tuning[Tuning.SECTOR_COS];
            ahead += dx * aheadX + dy * aheadY > edge ? 1 : 0;
            left += dx * leftX + dy * leftY > edge ? 1 : 0;
            right += dx * rightX + dy * rightY > edge ? 1 : 0;
        }
        if (left < Math.min(ahead, right)) {
            next[State.FACING_X * stride + i] = leftX;
            next[State.FACING_Y * stride + i] = leftY;
        } else if (right < Math.min(ahead, left)) {
            next[State.FACING_X * stride + i] = rightX;
            next[State.FACING_Y * stride + i] = rightY;
        }
    }

    /** A wall in the way weighs as much as a sector full of people. */
    private static int wallsToward(int i, int stride, int[] near, float[] work, float x, float y) {
        int weight = 0;
        int walls = near[Near.WALLS * stride + i];
        for (int k = 0; k < walls; k++) {
            float away = x * work[(Work.WALL_NX + k) * stride + i] + y * work[(Work.WALL_NY + k) * stride + i];
            weight += away < INTO_WALL ? Near.MAX : 0;
        }
        return weight;
    }
}
