package throng.host.model.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

class CutGridTest {
    @Test
    void itFindsEachCutNearAPointOnceAlsoBeyondItsBounds() {
        Random random = new Random(1);
        CutGrid grid = new CutGrid(new Envelope(0, 50, 0, 30), 200);
        List<Cut> cuts = new ArrayList<>();
        for (int n = 0; n < 200; n++) {
            Coordinate at = new Coordinate(random.nextDouble(-5, 55), random.nextDouble(-5, 35));
            double reach = random.nextDouble(12);
            assertThat(grid.near(at, reach))
                    .containsExactlyInAnyOrderElementsOf(cuts.stream()
                            .filter(cut -> cut.segment().distance(at) <= reach)
                            .toList());
            LineSegment line =
                    new LineSegment(at.x, at.y, at.x + random.nextDouble(-9, 9), at.y + random.nextDouble(-9, 9));
            cuts.add(Cut.of(line, Cut.Kind.OPENING));
            grid.add(cuts.getLast());
        }
    }
}
