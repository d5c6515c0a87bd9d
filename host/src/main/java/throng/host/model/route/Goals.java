package throng.host.model.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import throng.host.model.mesh.Link;
import throng.host.model.mesh.NavigationMesh;
import throng.kernels.crowd.route.BodyWidth;
import throng.scenarios.Journey;
import throng.scenarios.Population;
import throng.scenarios.Scenario;
import throng.scenarios.levels.Mobility;

/**
 * Numbers what people make for: each waypoint, and each set of exits that somebody chooses from, once for each class of
 * bodies. Bodies are of one class if they fit the same gates. People who take stairs and lifts differently have other goals.
 */
public final class Goals {
    /** With more widths of gate than this between the smallest body and the largest, bodies are rounded up. */
    private static final int MOST_CLASSES = 12;

    private final int exits;
    private final List<Destination> destinations = new ArrayList<>();

    /** For each class, the gap that its largest body needs. */
    private final double[] gaps;

    /** A waypoint, as the index of a target; or -1, and the exits that are somebody's own. */
    record Destination(int waypoint, List<Integer> exits, Mobility mobility) {}

    public Goals(Scenario scenario, NavigationMesh mesh, float[] radii) {
        exits = scenario.exits().size();
        for (Population people : scenario.people().stream()
                .flatMap(all -> all.byMobility().stream())
                .toList()) {
            people.journey()
                    .via()
                    .forEach(waypoint -> add(new Destination(
                            exits + waypoint, List.of(), people.journey().mobility())));
            if (exits > 0) {
                add(new Destination(
                        -1, people.journey().exits(), people.journey().mobility()));
            }
            if (people.journey().exitChoice() != null) {
                people.journey()
                        .exits()
                        .forEach(exit -> add(new Destination(
                                -1, List.of(exit), people.journey().mobility())));
            }
        }
        double[] needed = IntStream.range(0, radii.length)
                .mapToDouble(id -> BodyWidth.gap(radii[id]))
                .sorted()
                .toArray();
        List<Link> narrow = mesh.links().stream()
                .filter(link ->
                        OpeningGraph.fits(needed[0], link) && !OpeningGraph.fits(needed[needed.length - 1], link))
                .sorted(Comparator.comparingDouble(Link::width))
                .toList();
        List<Double> largest = new ArrayList<>();
        int fitted = 0;
        for (int n = 1; n < needed.length; n++) {
            if (fitted < narrow.size() && !OpeningGraph.fits(needed[n], narrow.get(fitted))) {
                largest.add(needed[n - 1]);
                while (fitted < narrow.size() && !OpeningGraph.fits(needed[n], narrow.get(fitted))) {
                    fitted++;
                }
            }
        }
        largest.add(needed[needed.length - 1]);
        int classes = Math.min(largest.size(), MOST_CLASSES);
        gaps = IntStream.rangeClosed(1, classes)
                .mapToDouble(c -> largest.get(c * largest.size() / classes - 1))
                .toArray();
    }

    private void add(Destination destination) {
        if (!destinations.contains(destination)) {
            destinations.add(destination);
        }
    }

    public int classes() {
        return gaps.length;
    }

    public int size() {
        return destinations.size() * classes();
    }

    public int ofWaypoint(int waypoint, Journey journey, float radius) {
        return of(new Destination(exits + waypoint, List.of(), journey.mobility()), radius);
    }

    /** Negative where the scenario has no exits. */
    public int ofExits(Journey journey, float radius) {
        return of(new Destination(-1, journey.exits(), journey.mobility()), radius);
    }

    /** For somebody who has chosen one of their exits. */
    public int ofExit(int exit, Journey journey, float radius) {
        return of(new Destination(-1, List.of(exit), journey.mobility()), radius);
    }

    private int of(Destination destination, float radius) {
        return destinations.indexOf(destination) * classes() + bodyClass(radius);
    }

    int bodyClass(float radius) {
        int found = Arrays.binarySearch(gaps, BodyWidth.gap(radius));
        return Math.min(gaps.length - 1, found < 0 ? -1 - found : found);
    }

    /** The gap that routes keep to for a body of this radius. */
    double gapFor(float radius) {
        return gaps[bodyClass(radius)];
    }

    Destination destination(int goal) {
        return destinations.get(goal / classes());
    }

    double gap(int goal) {
        return gaps[goal % classes()];
    }
}
