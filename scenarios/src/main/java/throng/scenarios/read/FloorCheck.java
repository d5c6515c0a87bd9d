package throng.scenarios.read;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import throng.scenarios.formats.Shapes;
import throng.scenarios.input.SourceLocation;
import throng.scenarios.text.MessageText;
import throng.scenarios.tree.Section;

/**
 * Checks that things lie on the floor of each of some levels. Without any (open ground, a broken plan, or a level that
 * was refused) everything does.
 */
final class FloorCheck {
    private static final int SAMPLES = 16;

    private final LevelList list;
    private final List<Integer> levels;

    FloorCheck(LevelList list, List<Integer> levels) {
        this.list = list;
        this.levels = levels;
    }

    /** Never empty. */
    List<Integer> levels() {
        return levels.isEmpty() ? List.of(0) : levels;
    }

    int level() {
        return levels().getFirst();
    }

    FloorCheck only(Predicate<Integer> picked) {
        return new FloorCheck(list, levels.stream().filter(picked).toList());
    }

    /** The id of an item's copy on one of the levels. */
    String idOn(String id, int level) {
        return levels.size() > 1 ? id + "-" + list.get(level).id() : id;
    }

    /** "the floor", with the name of the first level whose floor fails a test; empty if none does. */
    Optional<String> failing(Predicate<PreparedGeometry> test) {
        return levels.stream()
                .filter(level -> !test.test(list.floor(level)))
                .findFirst()
                .map(level -> "the floor" + list.suffix(level));
    }

    /** Whether the levels are stands with rows of seats. */
    boolean hasSeats() {
        return !levels.isEmpty()
                && levels.stream().noneMatch(level -> list.get(level).seats().isEmpty());
    }

    boolean contains(Coordinate point) {
        return failing(floor -> floor.containsProperly(Shapes.point(point))).isEmpty();
    }

    /** The area of the rectangles around an area or, for null, the floors. */
    double bounds(@Nullable Geometry area) {
        return area != null
                ? area.getEnvelopeInternal().getArea() * levels().size()
                : levels.stream()
                        .mapToDouble(level ->
                                list.get(level).floor().getEnvelopeInternal().getArea())
                        .sum();
    }

    /** The square metres of floor within an area or, for null, all of it. On open ground, the whole area. */
    double floorArea(@Nullable Geometry area) {
        if (levels.isEmpty()) {
            return area == null ? 0 : area.getArea();
        }
        return levels.stream()
                .map(level -> list.get(level).floor())
                .mapToDouble(floor -> (area == null ? floor : Shapes.intersection(floor, area)).getArea())
                .sum();
    }

    void checkPoint(Section s, String key, SourceLocation place, Coordinate point) {
        failing(floor -> floor.containsProperly(Shapes.point(point)))
                .ifPresent(floor -> s.problem(
                        place,
                        key,
                        "has the point " + MessageText.point(point) + ", which is in a wall or off " + floor));
    }

    /** Reads an area that must overlap the floor. */
    @Nullable
    Geometry area(Section s, String key) {
        Geometry area = ValueReader.area(s, key);
        if (area != null) {
            checkArea(s, key, area);
        }
        return area;
    }

    void checkArea(Section s, String key, Geometry area) {
        failing(floor -> floor.containsProperly(area.getInteriorPoint())
                        || shareASample(floor, area)
                        || !Shapes.intersection(floor.getGeometry(), area).isEmpty())
                .ifPresent(floor -> s.problem(
                        key,
                        "lies off " + floor + ", around "
                                + MessageText.point(area.getCentroid().getCoordinate())));
    }

    /** Spares most areas the overlay with the floor. The samples are spread by irrational steps, so as to miss edges. */
    private static boolean shareASample(PreparedGeometry floor, Geometry area) {
        Envelope box = area.getEnvelopeInternal();
        return IntStream.rangeClosed(1, SAMPLES)
                .mapToObj(n -> new Coordinate(
                        box.getMinX() + n * Math.sqrt(2) % 1 * box.getWidth(),
                        box.getMinY() + n * Math.sqrt(3) % 1 * box.getHeight()))
                .anyMatch(at -> SimplePointInAreaLocator.locate(at, area) == Location.INTERIOR
                        && floor.containsProperly(Shapes.point(at)));
    }
}
