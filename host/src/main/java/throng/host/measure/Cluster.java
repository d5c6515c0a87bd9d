package throng.host.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import throng.host.engine.Origin;

/**
 * People who stand together.
 *
 * @param at where the one nearest to their middle stands, in the user's coordinates
 * @param radius how far from there the furthest stands
 */
public record Cluster(int count, Coordinate at, double radius) {
    /** In metres. People in squares that touch belong together. */
    private static final double SQUARE = 2;

    private record Square(int column, int row) {}

    /** Those who are inside, the largest cluster first. */
    static List<Cluster> find(Moves moves, Origin origin) {
        Map<Square, List<Coordinate>> squares = new LinkedHashMap<>();
        for (int i = 0; i < moves.inside; i++) {
            Square square = new Square((int) Math.floor(moves.x[i] / SQUARE), (int) Math.floor(moves.y[i] / SQUARE));
            squares.computeIfAbsent(square, _ -> new ArrayList<>()).add(origin.user(moves.x[i], moves.y[i]));
        }
        List<Cluster> clusters = new ArrayList<>();
        while (!squares.isEmpty()) {
            List<Coordinate> people = new ArrayList<>();
            List<Square> open =
                    new ArrayList<>(List.of(squares.keySet().iterator().next()));
            while (!open.isEmpty()) {
                Square square = open.removeLast();
                List<Coordinate> found = squares.remove(square);
                if (found != null) {
                    people.addAll(found);
                    for (int n = 0; n < 9; n++) {
                        open.add(new Square(square.column() + n % 3 - 1, square.row() + n / 3 - 1));
                    }
                }
            }
            clusters.add(of(people));
        }
        clusters.sort(Comparator.comparingInt(Cluster::count).reversed());
        return clusters;
    }

    private static Cluster of(List<Coordinate> people) {
        Coordinate middle = new Coordinate(
                people.stream().mapToDouble(p -> p.x).sum() / people.size(),
                people.stream().mapToDouble(p -> p.y).sum() / people.size());
        Coordinate at = people.stream()
                .min(Comparator.comparingDouble(middle::distance))
                .orElseThrow();
        return new Cluster(
                people.size(),
                at,
                people.stream().mapToDouble(at::distance).max().orElseThrow());
    }
}
