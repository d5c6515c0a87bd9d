package throng.host.observe.measure;

import java.util.List;
import org.locationtech.jts.geom.Geometry;
import throng.host.engine.Cast;
import throng.host.engine.Origin;
import throng.scenarios.Exit;
import throng.scenarios.Measure;
import throng.scenarios.Scenario;

/**
 * What is to be measured, and on which ground. Shapes are in the user's coordinates.
 *
 * @param people ids run from 0 to this
 * @param period the length of a periodic corridor, or 0
 * @param periodY the same from south to north, on a torus
 * @param from with {@code until}, the time that the maps cover
 */
public record Survey(
        Origin origin,
        Geometry floor,
        List<Exit> exits,
        Measure measure,
        int people,
        double period,
        double periodY,
        double from,
        double until) {

    public static Survey of(Scenario scenario, Cast cast) {
        return new Survey(
                cast.origin(),
                scenario.floor(),
                scenario.exits(),
                scenario.measure(),
                cast.size(),
                cast.period(),
                cast.periodY(),
                0,
                Double.POSITIVE_INFINITY);
    }
}
