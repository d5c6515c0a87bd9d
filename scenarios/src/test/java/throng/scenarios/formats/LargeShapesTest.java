package throng.scenarios.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The quick ways with large shapes give exactly what JTS's plain ones do. */
class LargeShapesTest {
    /** Boxes and polygons on whole metres, so that many touch, overlap, or have corners at one height. */
    private static List<Geometry> obstacles(Random random, double offset) {
        List<Geometry> shapes = new ArrayList<>();
        for (int n = 0; n < 90; n++) {
            double x = offset + random.nextInt(40);
            double y = offset + random.nextInt(40);
            shapes.add(
                    n % 3 == 0
                            ? Shapes.point(new Coordinate(x, y)).buffer(1 + random.nextInt(3), 1 + n % 2)
                            : Shapes.FACTORY.toGeometry(
                                    new Envelope(x, x + 1 + random.nextInt(6), y, y + 1 + random.nextInt(3))));
        }
        return shapes;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aUnionOnSeveralThreadsHasTheSameCornersInTheSameOrder(int seed) {
        List<Geometry> shapes = obstacles(new Random(seed), 0);
        assertThat(Shapes.union(shapes).toText())
                .isEqualTo(OverlayNGRobust.union(shapes).toText());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -17.3, 5_400_000.1})
    void stripsLocatePointsInsideOutsideAndOnEdges(double offset) {
        Random random = new Random(7);
        Geometry floor = Shapes.difference(
                Shapes.FACTORY.toGeometry(new Envelope(offset, offset + 42, offset, offset + 42)),
                Shapes.union(obstacles(random, offset)));
        List<Coordinate> points = new ArrayList<>(List.of(floor.getCoordinates()));
        for (int n = 0; n < 3000; n++) {
            points.add(new Coordinate(offset + random.nextInt(-2, 88) / 2.0, offset + random.nextInt(-2, 88) / 2.0));
            points.add(new Coordinate(offset + random.nextDouble(-1, 43), offset + random.nextDouble(-1, 43)));
        }
        assertThat(points.stream().map(new StripLocator(floor)::locate).toList())
                .isEqualTo(points.stream()
                        .map(point -> SimplePointInAreaLocator.locate(point, floor))
                        .toList())
                .contains(Location.INTERIOR, Location.BOUNDARY, Location.EXTERIOR);
        assertThat(new StripLocator(Shapes.FACTORY.createPolygon()).locate(points.getFirst()))
                .isEqualTo(Location.EXTERIOR);
    }
}
