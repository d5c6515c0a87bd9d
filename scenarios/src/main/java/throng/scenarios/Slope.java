package throng.scenarios;

import org.locationtech.jts.geom.Geometry;

/**
 * A stair or a ramp.
 *
 * @param up the direction in which it rises, in degrees anticlockwise from east
 * @param upFactor the share of their level speed that people make over the plan going up
 */
public record Slope(String id, Geometry area, double up, double upFactor, double downFactor) {}
