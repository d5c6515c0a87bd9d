package throng.host.observe.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.locationtech.jts.geom.Coordinate;

/**
 * People who stand together.
 *
 * @param at where the one nearest to their middle stands, in the user's coordinates
 * @param level its id; empty on a flat plan
 */
public record Cluster(Coordinate at, List<Coordinate> people, String level) {
    /** In metres. */
    private static final double SQUARE = 2;

    /** A cluster reaches this many squares from its fullest one. Without a limit, a few stragglers would join all. */
    private static final int REACH = 2;

    private record Bin(int level, int column, int row) {
        /** A record's own hash is the same for many squares of a large site. */
        @Override
        public int hashCode() {
            return (level * 1009 + row) * 8191 + column;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Bin bin && bin.level == level && bin.column == column && bin.row == row;
        }
    }

    public int count() {
        return people.size();
    }

    /** How far from the middle one the furthest stands. */
    public double radius() {
        return people.stream().mapToDouble(at::distance).max().orElseThrow();
    }

    /** Those who are inside, the largest cluster first. */
    static List<Cluster> find(Displacements moves, MeasurementSetup setup) {
        Map<Bin, List<Coordinate>> squares = new LinkedHashMap<>();
        for (int i = 0; i < moves.inside; i++) {
            Bin square = new Bin(
                    moves.levelOf(i), (int) Math.floor(moves.x[i] / SQUARE), (int) Math.floor(moves.y[i] / SQUARE));
            squares.computeIfAbsent(square, _ -> new ArrayList<>())
                    .add(setup.origin().user(moves.x[i], moves.y[i]));
        }
        List<Cluster> clusters = new ArrayList<>();
        List<Bin> fullestFirst = squares.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
                .map(Map.Entry::getKey)
                .toList();
        for (Bin seed : fullestFirst) {
            if (squares.containsKey(seed)) {
                List<Coordinate> people = new ArrayList<>();
                for (int row = seed.row() - REACH; row <= seed.row() + REACH; row++) {
                    for (int column = seed.column() - REACH; column <= seed.column() + REACH; column++) {
                        people.addAll(Objects.requireNonNullElse(
                                squares.remove(new Bin(seed.level(), column, row)), List.of()));
                    }
                }
                clusters.add(of(people, setup.building().name(seed.level())));
            }
        }
        clusters.sort(Comparator.comparingInt(Cluster::count).reversed());
        return clusters;
    }

    private static Cluster of(List<Coordinate> people, String level) {
        Coordinate middle = new Coordinate(
                people.stream().mapToDouble(p -> p.x).sum() / people.size(),
                people.stream().mapToDouble(p -> p.y).sum() / people.size());
        Coordinate at = people.stream()
                .min(Comparator.comparingDouble(middle::distance))
                .orElseThrow();
        return new Cluster(at, people, level);
    }
}
