package throng.host.model.place;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;
import throng.scenarios.formats.StripLocator;

/** An area from which points are drawn evenly, however thin it is. */
public final class AreaSampler {
    /** An area that fills this share of its bounding box is sampled through the box, without triangles. */
    private static final double COMPACT = 0.05;

    private static final int SPOT_TRIES = 5000;

    private final Geometry shape;
    private final Envelope bounds;
    private final StripLocator locator;
    private final Coordinate[][] triangles;
    private final double[] areaUpTo;

    public AreaSampler(Geometry shape) {
        this.shape = shape;
        bounds = shape.getEnvelopeInternal();
        locator = new StripLocator(shape);
        boolean compact = shape.getArea() >= COMPACT * bounds().getArea();
        Geometry pieces =
                compact ? shape.getFactory().createGeometryCollection() : PolygonTriangulator.triangulate(shape);
        triangles = new Coordinate[pieces.getNumGeometries()][];
        areaUpTo = new double[triangles.length];
        double sum = 0;
        for (int t = 0; t < triangles.length; t++) {
            triangles[t] = pieces.getGeometryN(t).getCoordinates();
            sum += pieces.getGeometryN(t).getArea();
            areaUpTo[t] = sum;
        }
    }

    public double area() {
        return shape.getArea();
    }

    /** Whether a strip of this width along the edge adds much to the area. */
    boolean isThin(double width) {
        return shape.getLength() * width / 2 > 0.1 * area();
    }

    public Envelope bounds() {
        return shape.getEnvelopeInternal();
    }

    public boolean contains(Coordinate point) {
        return locator.locate(point) != Location.EXTERIOR;
    }

    /** Points at least a pitch apart, spread over the whole region, and no more than so many. There is at least one. */
    List<Coordinate> spots(double pitch, int most, SetupRandom draws, int salt) {
        PlacedBodies taken = new PlacedBodies(new float[most], pitch);
        List<Coordinate> spots = new ArrayList<>();
        for (int attempt = 0; spots.isEmpty() || (spots.size() < most && attempt < SPOT_TRIES); attempt++) {
            Coordinate at = propose(draws, salt, attempt);
            if (contains(at) && taken.fits(at, 0, pitch)) {
                taken.add(spots.size(), at);
                spots.add(at);
            }
        }
        return spots;
    }

    /** A point that is even over the region wherever {@link #contains} it. */
    Coordinate propose(SetupRandom draws, int person, int attempt) {
        double u = draws.uniform(person, SetupRandom.Purpose.PLACE_X, attempt);
        double v = draws.uniform(person, SetupRandom.Purpose.PLACE_Y, attempt);
        if (triangles.length == 0) {
            return new Coordinate(bounds.getMinX() + u * bounds.getWidth(), bounds.getMinY() + v * bounds.getHeight());
        }
        double part = draws.uniform(person, SetupRandom.Purpose.PLACE_PART, attempt) * areaUpTo[areaUpTo.length - 1];
        int found = Arrays.binarySearch(areaUpTo, part);
        Coordinate[] t = triangles[found < 0 ? -found - 1 : found];
        if (u + v > 1) {
            u = 1 - u;
            v = 1 - v;
        }
        return new Coordinate(
                t[0].x + u * (t[1].x - t[0].x) + v * (t[2].x - t[0].x),
                t[0].y + u * (t[1].y - t[0].y) + v * (t[2].y - t[0].y));
    }
}
