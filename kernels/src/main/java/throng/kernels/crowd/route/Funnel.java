package throng.kernels.crowd.route;

import throng.kernels.KernelMath;
import throng.kernels.Layout;
import throng.kernels.SquareRoot;

/**
 * Follows a link's distance field across its region, by the funnel algorithm (Lee and Preparata 1984): the directions
 * that pass a series of edges form a cone, and the way bends at the corner where that cone closes.
 *
 * <p>A field has a record for each half-edge: the half-edge to take after it, and the distance to the link from both of
 * its ends. The fourth record of a triangle has the outline of the part of a target that lies in it.
 *
 * <p>When steering, each corner is a disc to be passed by. Its radius is the walker's clearance plus the width of the
 * crowd on that side of them, scaled down to fit the passage, so that people keep their place across a stream. The
 * direction always leads on through the same series of edges, which is why nobody can walk in a circle.
 */
public final class Funnel {
    public static final int NEXT = 0;
    public static final int RIGHT_DISTANCE = 1;
    public static final int LEFT_DISTANCE = 2;
    public static final int RECORD = 3;
    public static final int PIECE = 0;
    public static final int PIECE_END = 1;

    /** Values of {@link #NEXT}: the half-edge is the gate or leads into the target; or it leads nowhere. */
    public static final int END = -1;

    public static final int NONE = -2;
    public static final float UNITS_PER_METRE = 1024;
    public static final float NO_WAY = 1e9f;

    /** The scratch array. Results: the distance to the link, the unit vector to start along, and how far that leads. */
    private static final Layout SCRATCH = new Layout();

    public static final int DISTANCE = SCRATCH.next();
    public static final int DIRECTION_X = SCRATCH.next();
    public static final int DIRECTION_Y = SCRATCH.next();
    public static final int FIRST_STRETCH = SCRATCH.next();

    /** Inputs for steering. The aim is the point beyond a gate that the walker makes for. */
    static final int CLEARANCE = SCRATCH.next();

    static final int LEFT_WIDTH = SCRATCH.next();
    static final int RIGHT_WIDTH = SCRATCH.next();
    static final int GATE_WIDTH = SCRATCH.next();
    static final int AIM_X = SCRATCH.next();
    static final int AIM_Y = SCRATCH.next();

    /** The sides of the cone, and a side that is being tried: see the offsets below. */
    private static final int RIGHT = SCRATCH.next(4);

    private static final int LEFT = SCRATCH.next(4);
    private static final int TRIED = SCRATCH.next(4);
    /** Left by {@link LinkChoice}: the cost of the way that it has chosen. */
    static final int COST = SCRATCH.next();

    public static final int SIZE = SCRATCH.size();

    /** A side's unit vector, the distance to its corner, and the distance to the link by way of that corner. */
    private static final int X = 0;

    private static final int Y = 1;
    private static final int REACH = 2;
    private static final int TOTAL = 3;

    private static final int MOST_EDGES = 64;

    /** In metres: a start is moved this far back from its first edge, so that the cone is less than a half-plane. */
    private static final float SETBACK = 1e-3f;

    /** The sine of the most by which a walker turns away from a corner whose disc they are in. */
    private static final float STEEPEST = 0.98f;

    private Funnel() {}

    /**
     * Finds the shortest way from a point in a triangle of the link's region; {@link #NO_WAY} if there is none.
     *
     * @param steering 1 to pass corners by their discs and make for the aim; the distance is the shortest all the same
     */
    public static void find(
            float x,
            float y,
            int triangle,
            int link,
            int steering,
            int[] run,
            int[] mesh,
            float[] points,
            int[] fields,
            float[] s) {
        int record = NavMesh.link(link, run);
        int field = mesh[record + NavMesh.FIELD];
        int piece = field + RECORD * (4 * triangle + 3);
        float least = NO_WAY;
        float bestX = 1f;
        float bestY = 0f;
        if (fields[piece + PIECE_END] > 0) {
            aimAtPiece(x, y, piece, fields, points, s);
            least = s[TRIED + REACH];
            bestX = s[TRIED + X];
            bestY = s[TRIED + Y];
        }
        // One call site keeps the device's code small: three passes try the edges, and the fourth steers by the best.
        int best = -1;
        float stretch = 0f;
        for (int pass = 0; pass < 3 + steering; pass++) {
            int h = pass < 3 ? 4 * triangle + pass : best;
            int usable = fields[field + RECORD * Math.max(h, 4 * triangle) + NEXT] - NONE;
            if (Math.min(usable, h + 1) > 0) {
                trace(x, y, h, record, pass / 3, mesh, points, fields, s);
                float rank = pass < 3 ? s[DISTANCE] : 0f;
                if (rank < least) {
                    least = pass < 3 ? rank : least;
                    best = h;
                    stretch = s[FIRST_STRETCH];
                    bestX = s[DIRECTION_X];
                    bestY = s[DIRECTION_Y];
                }
            }
        }
        s[DISTANCE] = least;
        s[FIRST_STRETCH] = best < 0 ? least : stretch;
        s[DIRECTION_X] = bestX;
        s[DIRECTION_Y] = bestY;
    }

    /** Finds the way that starts through half-edge {@code first}, to the link whose record is at {@code record}. */
    public static void trace(
            float fromX,
            float fromY,
            int first,
            int record,
            int steering,
            int[] mesh,
            float[] points,
            int[] fields,
            float[] s) {
        int field = mesh[record + NavMesh.FIELD];
        float length = NavMesh.length(first, points);
        float back = Math.max(0f, SETBACK - NavMesh.side(first, fromX, fromY, points) / length) / length;
        float x = fromX - back * (NavMesh.y(first + 1, points) - NavMesh.y(first, points));
        float y = fromY + back * (NavMesh.x(first + 1, points) - NavMesh.x(first, points));

        // Once the cone has closed, this is the side that the way follows.
        int bend = -1;
        int h = first;
        int last = first;
        int sides = 2 * MOST_EDGES;
        for (int n = 0; n < sides; n++) {
            int left = n & 1;
            int own = left > 0 ? LEFT : RIGHT;
            int other = left > 0 ? RIGHT : LEFT;
            float inward = 1 - 2 * left;
            float vx = NavMesh.x(h + left, points) - x;
            float vy = NavMesh.y(h + left, points) - y;
            int beyond = fields[field + RECORD * h + RIGHT_DISTANCE + left];
            float radius = 0f;
            if (steering > 0) {
                // A stream narrows toward its gate, whatever room there is at the corners just before that.
                float width = Math.min(NavMesh.width(h + left, points), NavMesh.length(h, points));
                radius = radius(Math.min(width, s[GATE_WIDTH] + beyond * (1f / UNITS_PER_METRE)), left, s);
            }
            tangent(vx, vy, inward * radius, beyond, s);
            float narrows = n < 2 ? 0f : inward * cross(own, TRIED, s);
            if (narrows >= 0f) {
                float closes = n < 1 ? 0f : inward * cross(other, TRIED, s);
                if (closes > 0f) {
                    // Only a disc, not its corner, can reach across the cone before the other side's corner does.
                    float within = inward * (s[other + Y] * vx - s[other + X] * vy);
                    float nearer = s[other + REACH] - (s[other + X] * vx + s[other + Y] * vy);
                    bend = Math.min(within, nearer) > 0f ? TRIED : other;
                } else {
                    copy(TRIED, own, s);
                }
            }
            last = h;
            h = left > 0 ? fields[field + RECORD * h + NEXT] : h;
            sides = Math.min(h + 1, -bend) > 0 ? sides : 0;
        }
        if (bend < 0) {
            aimAtEnd(x, y, last, h, record, steering, mesh, points, fields, s);
            float toLeft = s[LEFT + X] * s[TRIED + X] + s[LEFT + Y] * s[TRIED + Y];
            float toRight = s[RIGHT + X] * s[TRIED + X] + s[RIGHT + Y] * s[TRIED + Y];
            int nearer = toLeft > toRight ? LEFT : RIGHT;
            bend = Math.min(cross(RIGHT, TRIED, s), cross(TRIED, LEFT, s)) >= 0f ? TRIED : nearer;
        }
        s[DISTANCE] = s[bend + TOTAL];
        s[FIRST_STRETCH] = s[bend + REACH];
        s[DIRECTION_X] = s[bend + X];
        s[DIRECTION_Y] = s[bend + Y];
    }

    private static float radius(float width, int left, float[] s) {
        float clearance = Math.min(s[CLEARANCE], 0.5f * width);
        float crowd = Math.max(s[LEFT_WIDTH] + s[RIGHT_WIDTH], KernelMath.NEGLIGIBLE);
        return clearance + s[left > 0 ? LEFT_WIDTH : RIGHT_WIDTH] * Math.min(1f, (width - 2f * clearance) / crowd);
    }

    /** Tries the tangent to a disc around (vx, vy), to the left of it for a positive radius. */
    private static void tangent(float vx, float vy, float radius, int beyond, float[] s) {
        float distance = Math.max(KernelMath.length(vx, vy), KernelMath.NEGLIGIBLE);
        float inverse = 1f / distance;
        float sin = KernelMath.clamp(radius * inverse, -STEEPEST, STEEPEST);
        float cos = SquareRoot.sqrt(1f - sin * sin);
        s[TRIED + X] = (vx * cos - vy * sin) * inverse;
        s[TRIED + Y] = (vy * cos + vx * sin) * inverse;
        s[TRIED + REACH] = distance;
        s[TRIED + TOTAL] = distance + beyond * (1f / UNITS_PER_METRE);
    }

    /** Tries the end of the way: the aim or the nearest point of the gate, of the target, or of the last edge seen. */
    private static void aimAtEnd(
            float x,
            float y,
            int last,
            int next,
            int record,
            int steering,
            int[] mesh,
            float[] points,
            int[] fields,
            float[] s) {
        int field = mesh[record + NavMesh.FIELD];
        if (Math.max(next, mesh[record + NavMesh.TO]) < 0) {
            aimAtPiece(x, y, field + RECORD * (NavMesh.twin(last, mesh) | 3), fields, points, s);
        } else {
            float ax = NavMesh.x(last, points);
            float ay = NavMesh.y(last, points);
            float bx = NavMesh.x(last + 1, points);
            float by = NavMesh.y(last + 1, points);
            int right = fields[field + RECORD * last + RIGHT_DISTANCE];
            int left = fields[field + RECORD * last + LEFT_DISTANCE];
            float t = Segments.nearest(x, y, ax, ay, bx, by);
            int aims = Math.min(steering, -next);
            tangent(
                    (aims > 0 ? s[AIM_X] : ax + t * (bx - ax)) - x,
                    (aims > 0 ? s[AIM_Y] : ay + t * (by - ay)) - y,
                    0f,
                    right + (int) (t * (left - right)),
                    s);
        }
    }

    private static void aimAtPiece(float x, float y, int piece, int[] fields, float[] points, float[] s) {
        int e = Segments.nearestOf(x, y, fields[piece + PIECE], fields[piece + PIECE_END], points);
        float t = Segments.nearest(x, y, points[e], points[e + 1], points[e + 2], points[e + 3]);
        tangent(
                points[e] - x + t * (points[e + 2] - points[e]),
                points[e + 1] - y + t * (points[e + 3] - points[e + 1]),
                0f,
                0,
                s);
    }

    private static float cross(int a, int b, float[] s) {
        return s[a + X] * s[b + Y] - s[a + Y] * s[b + X];
    }

    private static void copy(int from, int to, float[] s) {
        s[to + X] = s[from + X];
        s[to + Y] = s[from + Y];
        s[to + REACH] = s[from + REACH];
        s[to + TOTAL] = s[from + TOTAL];
    }
}
