package throng.host.job.validate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import throng.host.engine.Cast;
import throng.host.engine.Engine;
import throng.host.engine.Fates;
import throng.host.observe.measure.Measurements;
import throng.scenarios.BuiltIns;
import throng.scenarios.formats.Shapes;

/** The RiMEA verification tests, as other simulators render version 4.1. This is no certification. */
final class Rimea {
    /** People per metre, and the 10th and 90th percentiles of measured speed, published with test 16 by RiMEA e.V. */
    private static final double[][] SINGLE_FILE = {
        {0.5, 0.708, 1.389},
        {0.9, 0.448, 1.101},
        {1.3, 0.187, 0.608},
        {1.7, 0.071, 0.382},
        {2.1, 0.035, 0.270},
        {2.5, 0.022, 0.220}
    };

    private Rimea() {}

    static List<Validation> tests() {
        List<Function<Trials, List<Figure>>> tests = List.of(
                trials -> List.of(Figure.between(
                        "seconds", 26, 34, trials.measure("rimea-01").evacuationSeconds())),
                trials -> stair(trials, "rimea-02", 0.610),
                trials -> stair(trials, "rimea-03", 0.694),
                Rimea::diagram,
                Rimea::delays,
                Rimea::corner,
                Rimea::speeds,
                Rimea::storeys,
                Rimea::doors,
                Rimea::assigned,
                Rimea::choice,
                Rimea::twoBottlenecks,
                Rimea::stairQueue,
                Rimea::routes,
                Rimea::wideCorner,
                Rimea::singleFile);
        return IntStream.range(0, tests.size())
                .mapToObj(n -> {
                    String name = String.format(Locale.ROOT, "rimea-%02d", n + 1);
                    return new Validation(name, BuiltIns.description(name), tests.get(n));
                })
                .toList();
    }

    private static List<Figure> stair(Trials trials, String name, double speed) {
        return List.of(Figure.near(
                "seconds, at " + speed + " m/s over the plan",
                8.66 / speed,
                5,
                trials.measure(name).evacuationSeconds()));
    }

    /** The corridor is periodic, so a stretch of it shows the same as the whole at a fraction of the cost. */
    private static List<Figure> diagram(Trials trials) {
        List<Figure> figures = new ArrayList<>();
        double before = Double.POSITIVE_INFINITY;
        int rises = 0;
        for (double density : new double[] {0.5, 1, 2, 3, 4, 5, 6}) {
            double length = trials.full() ? 1000 : Math.max(10, 40 / density);
            double speed = trials.measure("rimea-04", Trials.loop(length, 10, density))
                    .area("all")
                    .speed();
            figures.add(Experiments.inBand(density, speed));
            rises += speed < before ? 0 : 1;
            before = speed;
        }
        figures.add(Figure.exactly("rises of speed with density", 0, rises));
        return figures;
    }

    private static List<Figure> delays(Trials trials) {
        try (Engine engine = trials.start("rimea-05")) {
            double[] firstMove = new double[engine.cast().size()];
            Arrays.fill(firstMove, Double.POSITIVE_INFINITY);
            Trials.watch(
                    engine,
                    frame -> IntStream.range(0, frame.count)
                            .filter(i -> frame.vx[i] != 0 || frame.vy[i] != 0)
                            .forEach(i -> firstMove[frame.id[i]] = Math.min(firstMove[frame.id[i]], frame.time)));
            double[] due = engine.outcome().fates().started();
            return List.of(
                    Figure.between(
                            "the earliest start, s",
                            10,
                            100,
                            Arrays.stream(firstMove).min().orElseThrow()),
                    Figure.between(
                            "the latest start, s",
                            10,
                            100.1,
                            Arrays.stream(firstMove).max().orElseThrow()),
                    Figure.below(
                            "the worst error of a start, s",
                            0.1,
                            IntStream.range(0, due.length)
                                    .mapToDouble(id -> Math.abs(firstMove[id] - due[id]))
                                    .max()
                                    .orElseThrow()));
        }
    }

    private static List<Figure> corner(Trials trials) {
        try (Engine engine = trials.start("rimea-06")) {
            Geometry floor = engine.scenario().floor();
            int[] inWall = {0};
            Trials.watch(
                    engine,
                    frame -> inWall[0] += (int) IntStream.range(0, frame.count)
                            .filter(i -> !floor.contains(
                                    Shapes.point(engine.cast().origin().user(frame.x[i], frame.y[i]))))
                            .count());
            return List.of(
                    Figure.exactly(
                            "people who get round",
                            20,
                            Arrays.stream(engine.outcome().fates().exit())
                                    .filter(exit -> exit >= 0)
                                    .count()),
                    Figure.exactly("steps of somebody in a wall", 0, inWall[0]));
        }
    }

    private static List<Figure> speeds(Trials trials) {
        try (Engine engine = trials.start("rimea-07")) {
            Trials.watch(engine, _ -> {});
            Cast cast = engine.cast();
            double[] left = engine.outcome().fates().left();
            List<Figure> figures = new ArrayList<>();
            for (int p = 0; p < cast.populations().size(); p++) {
                int[] ids = members(cast, p);
                figures.add(Figure.near(
                        "m/s walked, against those drawn: " + cast.populations().get(p),
                        IntStream.of(ids)
                                .mapToDouble(id -> cast.speed()[id])
                                .average()
                                .orElseThrow(),
                        2,
                        IntStream.of(ids)
                                .mapToDouble(id -> 40 / left[id])
                                .average()
                                .orElseThrow()));
            }
            return figures;
        }
    }

    private static int[] members(Cast cast, int population) {
        return IntStream.range(0, cast.size())
                .filter(id -> cast.population()[id] == population)
                .toArray();
    }

    private static List<Figure> storeys(Trials trials) {
        List<Figure> figures = new ArrayList<>();
        double slower = Double.NaN;
        for (double speed : new double[] {0.5, 0.75, 1.25}) {
            double time = trials.measure(
                            "rimea-08",
                            "people.ground.speed=" + speed,
                            "people.first.speed=" + speed,
                            "people.second.speed=" + speed)
                    .evacuationSeconds();
            String what = "seconds at " + Figure.text(speed) + " m/s";
            figures.add(figures.isEmpty() ? Figure.reported(what, "", time) : Figure.below(what, slower, time));
            slower = time;
        }
        return figures;
    }

    private static List<Figure> doors(Trials trials) {
        double four = trials.measure("rimea-09").evacuationSeconds();
        double two = trials.measure("rimea-09", "exits.northwest.closes=0", "exits.northeast.closes=0")
                .evacuationSeconds();
        return List.of(
                Figure.reported("seconds by four doors", "", four),
                Figure.near("time by two doors over that", 2, 15, two / four));
    }

    private static List<Figure> assigned(Trials trials) {
        try (Engine engine = trials.start("rimea-10")) {
            Trials.watch(engine, _ -> {});
            Fates fates = engine.outcome().fates();
            return List.of(Figure.exactly(
                    "people who leave by their own exit",
                    23,
                    IntStream.range(0, engine.cast().size())
                            .filter(id -> engine.scenario()
                                    .people()
                                    .get(engine.cast().population()[id])
                                    .journey()
                                    .exits()
                                    .equals(List.of(fates.exit()[id])))
                            .count()));
        }
    }

    private static List<Figure> choice(Trials trials) {
        Measurements run = trials.measure("rimea-11");
        return List.of(
                Figure.above(
                                "people by the nearer door",
                                500,
                                run.exit("nearer").count())
                        .fitted(true),
                Figure.above(
                        "people by the farther door", 50, run.exit("farther").count()));
    }

    private static List<Figure> twoBottlenecks(Trials trials) {
        Measurements run = trials.measure("rimea-12");
        double usual = Experiments.doorFlow(trials, 1, 5);
        return List.of(
                Figure.above("per m² before the first", 3, run.area("first").density()),
                Figure.below("per m² before the second", 2, run.area("second").density()),
                Figure.above("people a second, 1.4 m wide against 1 m", usual, Experiments.doorFlow(trials, 1.4, 5)),
                Figure.above("people a second, 0.5 m long against 5 m", usual, Experiments.doorFlow(trials, 1, 0.5)));
    }

    private static List<Figure> stairQueue(Trials trials) {
        Measurements run = trials.measure("rimea-13");
        return List.of(
                Figure.above("per m² at the foot", 2, run.area("foot").density()),
                Figure.below("per m² at the head", 1.2, run.area("head").density()),
                Figure.between("m/s down at 1 per m²", 0.55, 0.89, stairSpeed(trials, 180)),
                Figure.between("m/s up at 1 per m²", 0.46, 0.86, stairSpeed(trials, 0)));
    }

    private static double stairSpeed(Trials trials, int up) {
        return trials.measure(
                        "corridor",
                        Trials.loop(50, 2, 1, "stairs=[{up: " + up + ", area: '" + Trials.box(0, 0, 50, 2) + "'}]"))
                .area("all")
                .speed();
    }

    private static List<Figure> routes(Trials trials) {
        Measurements run = trials.measure("rimea-14");
        return List.of(
                Figure.reported("people by the stairs", "", run.line("stairs").crossings()),
                Figure.reported(
                        "people by the level route", "", run.line("level").crossings()),
                Figure.exactly(
                        "people counted on either",
                        30,
                        run.line("stairs").crossings() + run.line("level").crossings()));
    }

    private static List<Figure> wideCorner(Trials trials) {
        Measurements run = trials.measure("rimea-15");
        return List.of(Figure.between(
                        "seconds round the corner",
                        run.exit("short").last(),
                        run.exit("long").last(),
                        run.exit("corner").last())
                .fitted(true));
    }

    private static List<Figure> singleFile(Trials trials) {
        return Arrays.stream(SINGLE_FILE)
                .map(row -> Figure.between(
                                "m/s at " + row[0] + " per metre",
                                row[1],
                                row[2],
                                trials.measure("rimea-16", "people.crowd.count=" + Math.round(20 * row[0]))
                                        .area("all")
                                        .speed())
                        .fitted(true))
                .toList();
    }
}
