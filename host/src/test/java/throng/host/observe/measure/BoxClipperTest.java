package throng.host.observe.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import throng.host.observe.measure.BoxClipper.Patch;
import throng.scenarios.formats.Shapes;

class BoxClipperTest {

    /** On half metres, corners and walls often lie on a box's side, and obstacles touch each other. */
    private static double coordinate(SplittableRandom random, boolean round, double most) {
        return round ? random.nextInt((int) (2 * most) + 1) / 2.0 : random.nextDouble(most);
    }

    private static Geometry floor(SplittableRandom random, boolean round) {
        Geometry floor = Shapes.FACTORY.toGeometry(new Envelope(0, 8, 0, 8));
        for (int n = 0; n < 9; n++) {
            double x = coordinate(random, round, 7);
            double y = coordinate(random, round, 7);
            Coordinate[] corners = new Coordinate[4];
            for (int c = 0; c < corners.length; c++) {
                corners[c] = new Coordinate(x + coordinate(random, round, 2), y + coordinate(random, round, 2));
            }
            Geometry hull = Shapes.FACTORY.createMultiPointFromCoords(corners).convexHull();
            Geometry obstacle = random.nextBoolean() ? hull : hull.getEnvelope();
            floor = obstacle.getArea() > 0 ? Shapes.difference(floor, obstacle) : floor;
        }
        return floor;
    }

    private static List<Polygon> byArea(List<Patch> patches) {
        return patches.stream()
                .map(Patch::polygon)
                .filter(part -> part.getArea() > 1e-6)
                .sorted(Comparator.comparingDouble(Polygon::getArea))
                .toList();
    }

    @Test
    void clippingInStagesGivesThePartsThatJtsGives() {
        SplittableRandom random = new SplittableRandom(1);
        int divided = 0;
        for (int trial = 0; trial < (Boolean.getBoolean("throng.thorough") ? 2000 : 80); trial++) {
            Geometry floor = floor(random, trial % 2 == 0);
            List<Patch> patches = Patch.of(floor);
            Envelope box = new Envelope(0, 8, 0, 8);
            for (int side = 4; side >= 1; side /= 2) {
                double x = box.getMinX() + side * random.nextInt(2);
                double y = box.getMinY() + side * random.nextInt(2);
                box = new Envelope(x, x + side, y, y + side);
                patches = BoxClipper.clip(patches, box);
                List<Polygon> parts = byArea(patches);
                List<Polygon> expected = byArea(Patch.of(Shapes.intersection(floor, Shapes.FACTORY.toGeometry(box))));
                assertThat(parts).as("%s in %s", floor, box).hasSameSizeAs(expected);
                for (int n = 0; n < parts.size(); n++) {
                    assertThat(parts.get(n).getArea()).isCloseTo(expected.get(n).getArea(), within(1e-9));
                    assertThat(floor.covers(parts.get(n).getInteriorPoint())).isTrue();
                }
                divided += parts.size() > 1 ? 1 : 0;
            }
        }
        assertThat(divided).isGreaterThan(20);
    }
}
