package throng.host.model.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import throng.kernels.crowd.route.BodyWidth;

/**
 * Finds the openings of a floor at which queues can form, or which a body may not fit. A <em>gap</em> runs from a corner
 * to a wall, and no other wall enters the circle that has it as a diameter; these are the saddle points of the medial
 * axis. A gap is an opening if the floor widens on one side of it.
 */
final class OpeningFinder {
    /** In metres: no wider gap is an opening. */
    private static final double WIDEST_OPENING = 12.5;

    /** In metres: the width at a corner that has no wall opposite within this distance. */
    static final double OPEN_WIDTH = 40;

    /** The floor widens if a circle of this many times the gap's fits beside it. */
    private static final double WIDENING = 1.35;

    /** In radii of the gap: where such a circle is tried, ahead of the gap and to either side. */
    private static final double[] AHEAD = {0.6, 1, 1.5, 2.2};

    private static final double[] ASIDE = {0, -0.36, 0.36};

    /** A passage with more openings than this within five widths is cut across, so that no region has very many. */
    private static final int CROWDED = 8;

    private static final double TOLERANCE = 0.002;

    /** In metres: a gap that ends this near a wall's end is moved there. */
    private static final double SNAP = 0.02;

    private final WallIndex walls;
    private final List<Cut> gaps;
    private final Map<Coordinate, Double> cornerWidths = new HashMap<>();

    /** The gates so far. */
    private final CutGrid taken;

    /** @param outline the edges of the floor, ring by ring and in order along each. Unlike the walls, it is closed */
    OpeningFinder(List<LineSegment> outline, WallIndex walls, List<Portal> portals) {
        this.walls = walls;
        List<Corner> corners = corners(outline);
        List<List<Cut>> found = corners.parallelStream()
                .map(corner -> {
                    List<Cut> near = gaps(corner, WIDEST_OPENING);
                    return near.isEmpty() ? gaps(corner, OPEN_WIDTH) : near;
                })
                .toList();
        for (int c = 0; c < corners.size(); c++) {
            double width = found.get(c).stream()
                    .mapToDouble(Cut::width)
                    .filter(gap -> gap >= BodyWidth.LEAST_GAP - TOLERANCE)
                    .min()
                    .orElse(2 * BodyWidth.LEAST_GAP);
            cornerWidths.merge(corners.get(c).at(), found.get(c).isEmpty() ? OPEN_WIDTH : width, Math::min);
        }
        // Most gaps are found twice, at the walls on either side of their end.
        gaps = found.parallelStream()
                .flatMap(own -> own.stream().distinct())
                .filter(gap -> gap.width() <= WIDEST_OPENING)
                .filter(gap -> portals.stream().noneMatch(portal -> portal.isMetBy(gap.segment())))
                .sorted(Comparator.<Cut>comparingLong(gap -> Math.round(gap.width() / TOLERANCE))
                        .thenComparing(Cut::start)
                        .thenComparing(Cut::end))
                .toList();
        Envelope bounds = new Envelope();
        outline.forEach(edge -> bounds.expandToInclude(edge.p0));
        taken = new CutGrid(bounds, gaps.size());
    }

    /** A point at which the walls turn away from the floor, and the direction from there into the floor. */
    private record Corner(Coordinate at, double outX, double outY) {}

    private static List<Corner> corners(List<LineSegment> walls) {
        List<Corner> corners = new ArrayList<>();
        int ringStart = 0;
        for (int w = 0; w < walls.size(); w++) {
            LineSegment in = walls.get(w);
            boolean continues = w + 1 < walls.size()
                    && walls.get(w + 1).p0.equals2D(in.p1)
                    && !walls.get(ringStart).p0.equals2D(in.p1);
            LineSegment out = walls.get(continues ? w + 1 : ringStart);
            ringStart = continues ? ringStart : w + 1;
            if (in.orientationIndex(out.p1) < 0) {
                double a = Edges.length(in);
                double b = Edges.length(out);
                corners.add(new Corner(
                        in.p1,
                        (in.p1.x - in.p0.x) / a
                                - (out.p1.x - out.p0.x) / b
                                + (in.p0.y - in.p1.y) / a
                                + (out.p0.y - out.p1.y) / b,
                        (in.p1.y - in.p0.y) / a
                                - (out.p1.y - out.p0.y) / b
                                + (in.p1.x - in.p0.x) / a
                                + (out.p1.x - out.p0.x) / b));
            }
        }
        return corners;
    }

    private List<Cut> gaps(Corner corner, double reach) {
        Coordinate at = corner.at();
        List<LineSegment> near = walls.near(at, reach + TOLERANCE);
        List<LineSegment> obstacles = new ArrayList<>(near);
        List<Cut> found = new ArrayList<>();
        for (LineSegment wall : near) {
            Coordinate foot = Edges.nearest(at, wall);
            double width = Edges.distance(at, foot);
            boolean outward = (foot.x - at.x) * corner.outX() + (foot.y - at.y) * corner.outY() > 0;
            if (outward
                    && width > 1e-4
                    && isClear(
                            LineSegment.midPoint(at, foot),
                            width / 2 - Math.min(TOLERANCE, width / 2 / 10),
                            obstacles)) {
                double snap = Math.min(SNAP, width / 4);
                Coordinate end = Edges.distance(wall.p0, foot) < snap
                        ? wall.p0
                        : Edges.distance(wall.p1, foot) < snap ? wall.p1 : foot;
                found.add(new Cut(at, end, Cut.Kind.OPENING, width, -1));
            }
        }
        found.sort(Comparator.comparingDouble(Cut::width));
        return found;
    }

    /** Whether no wall enters a circle. One that does moves to the front of the list, as it is likely to enter the next. */
    private static boolean isClear(Coordinate centre, double radius, List<LineSegment> obstacles) {
        for (int n = 0; n < obstacles.size(); n++) {
            if (Edges.distance(centre, obstacles.get(n)) < radius) {
                obstacles.addFirst(obstacles.remove(n));
                return false;
            }
        }
        return true;
    }

    /** The width of the narrowest passage beside each corner. */
    Map<Coordinate, Double> cornerWidths() {
        return cornerWidths;
    }

    /** The openings, and every gap that is narrower than {@code widestBody}. None repeats a door. */
    List<Cut> openings(List<Cut> doors, double widestBody) {
        doors.forEach(this::take);
        List<Cut> openings = new ArrayList<>();
        List<Boolean> widens = gaps.parallelStream()
                .map(gap -> gap.width() >= widestBody + TOLERANCE && widens(gap))
                .toList();
        for (int g = 0; g < gaps.size(); g++) {
            Cut gap = gaps.get(g);
            if (gap.width() < widestBody + TOLERANCE ? !isTaken(gap) : widens.get(g) && isApart(gap, 0.55)) {
                openings.add(take(gap));
            }
        }
        for (Cut gap : gaps) {
            if (isApart(gap, 2.5) && takenNear(gap, 5).size() > CROWDED) {
                openings.add(take(gap));
            }
        }
        return openings;
    }

    private boolean widens(Cut gap) {
        Coordinate middle = gap.segment().midPoint();
        double x = (gap.end().x - gap.start().x) / 2;
        double y = (gap.end().y - gap.start().y) / 2;
        double radius = WIDENING * gap.width() / 2;
        List<LineSegment> around = walls.near(middle, radius + (AHEAD[AHEAD.length - 1] + ASIDE[2]) * gap.width() / 2);
        for (double ahead : AHEAD) {
            for (double aside : ASIDE) {
                for (int side = -1; side <= 1; side += 2) {
                    Coordinate centre = new Coordinate(
                            middle.x + aside * x - side * ahead * y, middle.y + aside * y + side * ahead * x);
                    if (isClear(centre, radius, around)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private Cut take(Cut cut) {
        taken.add(cut);
        return cut;
    }

    private boolean isTaken(Cut gap) {
        for (Cut other : takenNear(gap, 0.1)) {
            if (other.kind() == gap.kind() && other.segment().equalsTopo(gap.segment())) {
                return true;
            }
        }
        return false;
    }

    /** Whether a gap crosses no gate, and has none of about its width and direction within so many widths. */
    private boolean isApart(Cut gap, double widths) {
        LineSegment own = gap.segment();
        for (Cut cut : takenNear(gap, widths)) {
            LineSegment other = cut.segment();
            double along = (own.p1.x - own.p0.x) * (other.p1.x - other.p0.x)
                    + (own.p1.y - own.p0.y) * (other.p1.y - other.p0.y);
            // A door in the next room, in line with this one, is another opening.
            double share = own.projectionFactor(other.midPoint());
            boolean alike = share > 0
                    && share < 1
                    && Math.abs(along) > 0.6 * gap.width() * Math.max(gap.width(), Edges.length(other));
            if (alike || (separates(own, other) && separates(other, own))) {
                return false;
            }
        }
        return true;
    }

    private static boolean separates(LineSegment line, LineSegment ends) {
        return line.orientationIndex(ends.p0) * line.orientationIndex(ends.p1) < 0;
    }

    private List<Cut> takenNear(Cut gap, double widths) {
        return taken.near(LineSegment.midPoint(gap.start(), gap.end()), widths * gap.width());
    }
}
