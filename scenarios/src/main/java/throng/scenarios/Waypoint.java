package throng.scenarios;

import org.locationtech.jts.geom.Geometry;

/** An area that a route leads through, and the seconds for which people stay there. */
public record Waypoint(String id, Place place, Geometry area, Distribution stay) {}
