package throng.host.model.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.locationtech.jts.geom.Coordinate;
import throng.host.Runs;
import throng.host.engine.Engine;
import throng.host.engine.Frame;
import throng.scenarios.Scenario;
import throng.scenarios.formats.Shapes;

class InvariantsTest {
    private static final String ROOM = """
            plan:
              walkable: POLYGON ((0 0, 8 0, 8 6, 0 6, 0 0))
              obstacles: ["POLYGON ((2 1, 2.1 1, 6.1 5, 6 5, 2 1))"]
            """;

    @Property(tries = 20, seed = "5")
    void proxemicLosesNobodyAndSharesNoCell(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 270) int count,
            @ForAll boolean torus,
            @ForAll boolean line) {
        check(Runs.text(
                ROOM + "model: proxemic\npeople: [{id: a, distance: {min: 0, max: 0.7}}]",
                "seed=" + seed,
                "people.a.count=" + count,
                "plan.periodic=" + torus,
                "proxemic.automaton=" + (line ? "line" : "plane")));
    }

    @Property(tries = 20, seed = "5")
    void groupsLosesNobodyAndSharesNoCell(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 170) int count,
            @ForAll @IntRange(min = 1, max = 30) int size) {
        check(Runs.text(ROOM + """
                model: groups
                exits: [{area: "POLYGON ((7 0, 8 0, 8 1, 7 1, 7 0))"}]
                people: [{id: a}, {count: 30, rate: 20, area: "POLYGON ((0 5, 1 5, 1 6, 0 6, 0 5))"}]
                """, "seed=" + seed, "people.a.count=" + count, "people.a.groupSize=" + size));
    }

    private static void check(Scenario scenario) {
        try (Engine engine = Runs.start(scenario)) {
            Consumer<Frame> onTheFloor = Runs.soundness(engine);
            Set<Integer> before = new HashSet<>();
            Set<Integer> ever = new HashSet<>();
            for (int step = 0; step < 40; step++) {
                Frame frame = Runs.advance(engine, Math.min(1, step));
                onTheFloor.accept(frame);
                Set<Coordinate> places = new HashSet<>();
                Set<Integer> inside = new HashSet<>();
                for (int i = 0; i < frame.count; i++) {
                    places.add(new Coordinate(frame.x[i], frame.y[i]));
                    inside.add(frame.id[i]);
                    assertThat(before.contains(frame.id[i]) || ever.add(frame.id[i]))
                            .isTrue();
                    if (step % 10 == 1 && !scenario.periodic()) {
                        Coordinate[] move = {
                            new Coordinate(frame.x[i], frame.y[i]),
                            new Coordinate(frame.x[i] - frame.vx[i] / 3, frame.y[i] - frame.vy[i] / 3)
                        };
                        assertThat(scenario.floor().getBoundary().intersects(Shapes.FACTORY.createLineString(move)))
                                .isFalse();
                    }
                }
                assertThat(places).hasSize(frame.count);
                assertThat(inside).hasSize(ever.size() - frame.left);
                before = inside;
            }
            assertThat(ever.size())
                    .isGreaterThanOrEqualTo(scenario.people().getFirst().count());
        }
    }
}
