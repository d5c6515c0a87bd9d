package throng.scenarios;

import org.locationtech.jts.geom.Geometry;

/**
 * An area in which people leave.
 *
 * @param closes infinite if it never does
 * @param maxFlow people a second; infinite if there is no cap
 */
public record Exit(String id, Place place, Geometry area, double opens, double closes, double maxFlow) {}
