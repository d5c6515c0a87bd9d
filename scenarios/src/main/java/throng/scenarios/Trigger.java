package throng.scenarios;

import org.locationtech.jts.geom.Coordinate;

/** A fright, such as a scream, that strikes everybody within a radius in one step. */
public record Trigger(double time, Coordinate at, double radius, double intensity) {}
