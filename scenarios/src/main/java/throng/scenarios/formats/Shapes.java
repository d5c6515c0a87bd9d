package throng.scenarios.formats;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import throng.scenarios.input.BadInputException;
import throng.scenarios.input.SourceLocation;
import throng.scenarios.text.MessageText;

/** Operations on areas whose results are always valid polygons, and nothing else. */
public final class Shapes {
    public static final GeometryFactory FACTORY = new GeometryFactory();

    /** The union of fewer is not worth several threads. */
    private static final int MANY_AREAS = 64;

    private Shapes() {}

    /**
     * The area that a user's geometry stands for: the union of its polygons, each less its holes. Rings may wind either
     * way and holes may overlap, but a ring that crosses itself is ambiguous and is refused.
     */
    public static Geometry area(Geometry drawn, SourceLocation place) {
        // A union would reorder the corners, and a written area must read back as itself.
        if (drawn instanceof MultiPolygon
                && members(drawn).size() == drawn.getNumGeometries()
                && drawn.getNumGeometries() > 1
                && drawn.isValid()) {
            return drawn;
        }
        List<Geometry> parts = new ArrayList<>();
        for (Geometry member : members(drawn)) {
            if (!(member instanceof Polygon polygon)) {
                throw new BadInputException(
                        place,
                        "a polygon is needed, but there is a " + member.getGeometryType() + " at "
                                + MessageText.point(member.getCoordinate()));
            }
            Geometry outline = filled(polygon.getExteriorRing(), place);
            List<Geometry> holes = new ArrayList<>();
            for (int h = 0; h < polygon.getNumInteriorRing(); h++) {
                holes.add(filled(polygon.getInteriorRingN(h), place));
                if (!outline.intersects(holes.getLast())) {
                    throw new BadInputException(
                            place,
                            "the hole at " + MessageText.point(holes.getLast().getCoordinate())
                                    + " lies outside its polygon; the outer ring must come first");
                }
            }
            parts.add(polygon.isValid() ? polygon : difference(outline, union(holes)));
        }
        Geometry area = union(parts);
        if (area.isEmpty()) {
            throw new BadInputException(place, "the polygon has no area");
        }
        return area;
    }

    /** The simple geometries inside collections, however nested, without the empty ones. */
    public static List<Geometry> members(Geometry geometry) {
        List<Geometry> members = new ArrayList<>();
        geometry.apply((GeometryFilter) member -> {
            if (!(member instanceof GeometryCollection) && !member.isEmpty()) {
                members.add(member);
            }
        });
        return members;
    }

    private static Geometry filled(LinearRing ring, SourceLocation place) {
        Polygon polygon = FACTORY.createPolygon(ring);
        TopologyValidationError error = new IsValidOp(polygon).getValidationError();
        if (error == null) {
            return polygon;
        }
        String cause = error.getErrorType() == TopologyValidationError.TOO_FEW_POINTS
                ? "has fewer than three corners"
                : "crosses or touches itself (self-intersection)";
        throw new BadInputException(place, "the polygon " + cause + " at " + MessageText.point(error.getCoordinate()));
    }

    public static Geometry union(Collection<? extends Geometry> areas) {
        if (areas.size() == 1) {
            return areas.iterator().next();
        }
        if (areas.size() >= MANY_AREAS
                && areas.stream().allMatch(area -> area instanceof Polygonal && !area.isEmpty())) {
            return ParallelUnion.of(
                    areas.stream().flatMap(area -> members(area).stream()).toList());
        }
        return areas.isEmpty()
                ? FACTORY.createPolygon()
                : polygons(OverlayNGRobust.union(new ArrayList<Geometry>(areas)));
    }

    public static Geometry difference(Geometry area, Geometry cut) {
        return polygons(OverlayNGRobust.overlay(area, cut, OverlayNG.DIFFERENCE));
    }

    public static Geometry intersection(Geometry a, Geometry b) {
        return polygons(OverlayNGRobust.overlay(a, b, OverlayNG.INTERSECTION));
    }

    public static Geometry point(Coordinate at) {
        return FACTORY.createPoint(at);
    }

    /** Makes a geometry safe for several threads to read. JTS would otherwise store its bounds when first asked. */
    public static Geometry shared(Geometry geometry) {
        geometry.apply((GeometryComponentFilter) Geometry::getEnvelopeInternal);
        return geometry;
    }

    static Geometry polygons(Geometry mixed) {
        Polygon[] polygons = GeometryFactory.toPolygonArray(PolygonExtracter.getPolygons(mixed));
        return polygons.length == 1 ? polygons[0] : FACTORY.createMultiPolygon(polygons);
    }

    /** A segment's length, with the same bits on every machine. */
    public static double length(LineSegment line) {
        return StrictMath.hypot(line.p1.x - line.p0.x, line.p1.y - line.p0.y);
    }
}
