package throng.scenarios.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import throng.scenarios.Distribution;
import throng.scenarios.Population;
import throng.scenarios.Scenario;
import throng.scenarios.Start;
import throng.scenarios.Words;
import throng.scenarios.tree.Node;
import throng.scenarios.tree.Range;
import throng.scenarios.tree.Section;

/** Reads one item of {@code people}. */
final class PopulationReader {
    static final int MOST_PEOPLE = 20_000_000;

    private static final int LARGEST_GROUP = 12;
    private static final int LARGEST_LATTICE_GROUP = 1000;
    private static final double LEAST_SEAT = 0.3;
    private static final Range SPEED = new Range(0, 10, "m/s");
    private static final Range FEELING = new Range(-1, 1, "");

    private enum Placement {
        RANDOM,
        LATTICE,
        SEATS
    }

    private PopulationReader() {}

    static Population read(
            String id, Section s, Floor floor, RoutesReader routes, double duration, Scenario.ModelName model) {
        Start start;
        int count;
        if (s.has("positions")) {
            Start.At at = positions(s, floor);
            start = at;
            count = at.positions().size();
        } else if (s.has("rate")) {
            Start.Source source = source(s, floor);
            start = source;
            count = arrivals(s, source, duration);
        } else {
            s.require("count", "give the number of people, or their positions");
            count = (int) s.whole("count", 0, 0, MOST_PEOPLE);
            start = spread(s, floor);
        }
        return new Population(
                id,
                s.place(s.has("positions") ? "positions" : "count"),
                count,
                start,
                routes.journey(s, s.has("heading")),
                model == Scenario.ModelName.GROUPS && s.has("groupSize") ? groupsOfOneSize(s) : groups(s),
                Values.distribution(s, "radius", new Distribution.Fixed(0.194), new Range(0.05, 0.5, "m")),
                Values.distribution(s, "speed", Values.normal(1.34, 0.26, SPEED), SPEED),
                Values.distribution(s, "mass", new Distribution.Fixed(71.5), new Range(5, 500, "kg")),
                heading(s),
                Values.distribution(s, "valence", new Distribution.Fixed(0), FEELING),
                Values.distribution(s, "arousal", new Distribution.Fixed(0), FEELING),
                s.section("personality", PopulationReader::personality));
    }

    private static Start.At positions(Section s, Floor floor) {
        List<Coordinate> points = new ArrayList<>();
        List<Node> items = s.items("positions");
        for (Node item : items) {
            Coordinate point = Values.point(s, "positions", item);
            if (point != null) {
                floor.checkPoint(s, "positions", item.place(), point);
                points.add(point);
            }
        }
        if (s.has("area")) {
            s.problem("area", "cannot go with positions; give one of them");
        }
        if (s.whole("count", items.size(), 0, MOST_PEOPLE) != items.size()) {
            s.problem("count", "differs from the number of positions, " + items.size());
        }
        s.keep("positions", points.stream().map(Values::pair).toList());
        return new Start.At(List.copyOf(points));
    }

    private static Start.Source source(Section s, Floor floor) {
        return new Start.Source(
                floor.area(s, "area"),
                s.number("rate", 1, new Range(1e-5, 1e6, "people a second")),
                s.number("from", 0, Range.SECONDS),
                (int) s.whole("batch", 1, 1, MOST_PEOPLE));
    }

    /** A source stops at its count or the end of its window, whichever is first; with neither, when the run ends. */
    private static int arrivals(Section s, Start.Source source, double duration) {
        long count = s.has("count") ? s.whole("count", 0, 0, MOST_PEOPLE) : MOST_PEOPLE + 1;
        double until =
                s.optionalNumber("until", Range.SECONDS).orElse(s.has("count") ? Double.POSITIVE_INFINITY : duration);
        if (s.has("until") && until <= source.from()) {
            s.problem("until", "must come after from");
        }
        double batches = Math.ceil((until - source.from()) * source.rate() / source.batch() - 1e-9);
        return (int) Math.clamp(batches * source.batch(), 0, (double) count);
    }

    private static List<Double> groupsOfOneSize(Section s) {
        if (s.has("groups")) {
            s.problem("groups", "cannot go with groupSize; give one of them");
        }
        int size = (int) s.whole("groupSize", 1, 1, LARGEST_LATTICE_GROUP);
        return IntStream.rangeClosed(1, size)
                .mapToObj(n -> n == size ? 1.0 : 0.0)
                .toList();
    }

    private static List<Double> groups(Section s) {
        List<Double> shares = s.items("groups").stream()
                .map(item -> s.number(item, "groups", Range.SHARE).orElse(Double.NaN))
                .toList();
        double sum = shares.stream().mapToDouble(share -> share).sum();
        if (shares.isEmpty()) {
            shares = List.of(1.0);
        } else if (shares.size() > LARGEST_GROUP || Math.abs(sum - 1) > 0.011) {
            s.problem(
                    "groups",
                    "must list the shares of groups of 1, 2 and so on, up to " + LARGEST_GROUP
                            + ", which add up to 1; these " + shares.size() + " add up to " + Words.number(sum));
        }
        s.keep("groups", shares.stream().map(Section::plain).toList());
        return shares;
    }

    private static Start spread(Section s, Floor floor) {
        Geometry area = floor.area(s, "area");
        return switch (s.choice("placement", Placement.RANDOM)) {
            case RANDOM -> new Start.Scattered(area, s.number("spacing", 0.5, new Range(0, 10, "m")));
            case SEATS -> seats(s, area);
            case LATTICE ->
                new Start.Lattice(
                        area,
                        s.number("density", 1, new Range(0.001, 10, "people per m²")),
                        s.number("jitter", 0, new Range(0, 10, "m")));
        };
    }

    private static Start seats(Section s, @Nullable Geometry area) {
        s.require("step", "it gives the distance from seat to seat, as [dx, dy]");
        Coordinate step = Values.point(s, "step");
        if (step != null && Math.min(step.x, step.y) < LEAST_SEAT) {
            s.problem("step", "must be at least " + LEAST_SEAT + " m each way");
        }
        return step == null ? new Start.Seats(area, 1, 1) : new Start.Seats(area, step.x, step.y);
    }

    private static @Nullable Distribution heading(Section s) {
        return s.has("heading") ? Values.distribution(s, "heading", new Distribution.Fixed(0), Range.DEGREES) : null;
    }

    private static Population.Personality personality(Section s) {
        return new Population.Personality(
                trait(s, "openness"),
                trait(s, "conscientiousness"),
                trait(s, "extraversion"),
                trait(s, "agreeableness"),
                trait(s, "neuroticism"));
    }

    private static Distribution trait(Section s, String key) {
        return Values.distribution(s, key, Values.normal(0.5, 0.25, Range.SHARE), Range.SHARE);
    }
}
