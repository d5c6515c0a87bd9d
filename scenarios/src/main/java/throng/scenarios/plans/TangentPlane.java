package throng.scenarios.plans;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import org.locationtech.jts.geom.Coordinate;

/**
 * Metres east and north on the plane that touches the WGS 84 ellipsoid at an origin. Within 10 km of it, lengths are
 * true to about one part in a million.
 */
record TangentPlane(double longitude, double latitude) {
    private static final double EQUATOR_RADIUS = 6_378_137;
    private static final double FLATTENING = 1 / 298.257223563;
    private static final double ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

    /** From longitude and latitude in degrees. */
    Coordinate project(Coordinate degrees) {
        double phi = Math.toRadians(degrees.y);
        double phi0 = Math.toRadians(latitude);
        double lambda = Math.toRadians(degrees.x - longitude);
        double outward = fromAxis(phi) * cos(lambda) - fromAxis(phi0);
        double upward = fromEquator(phi) - fromEquator(phi0);
        return new Coordinate(fromAxis(phi) * sin(lambda), upward * cos(phi0) - outward * sin(phi0));
    }

    /** Web Mercator's metres are stretched by half at 48° north, so they go back to degrees first. */
    static Coordinate degreesOfWebMercator(Coordinate at) {
        return new Coordinate(
                Math.toDegrees(at.x / EQUATOR_RADIUS),
                Math.toDegrees(StrictMath.atan(StrictMath.sinh(at.y / EQUATOR_RADIUS))));
    }

    private static double fromAxis(double phi) {
        return normalRadius(phi) * cos(phi);
    }

    private static double fromEquator(double phi) {
        return normalRadius(phi) * (1 - ECCENTRICITY_SQUARED) * sin(phi);
    }

    private static double normalRadius(double phi) {
        return EQUATOR_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sin(phi) * sin(phi));
    }
}
