package throng.host.model.crowd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.util.AffineTransformation;
import throng.host.Runs;
import throng.host.backend.BackendRequest;
import throng.host.engine.AgentOutcomes;
import throng.host.engine.Engine;
import throng.host.engine.Frame;
import throng.host.job.validate.replay.TrackRecorder;
import throng.host.job.validate.replay.Trajectory;
import throng.host.model.ModelFactory;
import throng.scenarios.Scenario;

/**
 * Small plans that each show one kind of fault. They run on one seed straight and on one turned, and with
 * {@code -Dthrong.thorough=true} on three seeds at three angles, and with long steps.
 */
class WalkingCasesTest {
    static final String FOLDER = "src/test/resources/throng/host/model/crowd/walking/";
    private static final boolean THOROUGH = Boolean.getBoolean("throng.thorough");

    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest(name = "{displayName} {0}")
    @MethodSource("poses")
    @interface InEveryPose {}

    record Pose(int seed, int degrees, int stepsPerSecond) {
        Scenario load(String file, String... overrides) {
            String[] all = Stream.concat(
                            Stream.of("seed=" + seed, "stepsPerSecond=" + stepsPerSecond), Stream.of(overrides))
                    .toArray(String[]::new);
            return TurnedScenario.of(Runs.builtIn(FOLDER + file, all), degrees);
        }

        CaseRun run(String file, String... overrides) {
            try (Engine engine = ModelFactory.start(load(file, overrides), BackendRequest.cpu(1))) {
                List<Trajectory> tracks = TrackRecorder.record(engine);
                AffineTransformation back = TurnedScenario.rotation(-degrees);
                tracks.forEach(track -> track.points().forEach(at -> back.transform(at, at)));
                return new CaseRun(tracks, engine.outcome().outcomes());
            }
        }
    }

    /** The tracks are turned back into the file's own coordinates. */
    record CaseRun(List<Trajectory> tracks, AgentOutcomes outcomes) {
        /** When the last person left. Fails if somebody did not. */
        double seconds() {
            assertThat(Arrays.stream(outcomes.exit()).filter(exit -> exit < 0).count())
                    .as("people still inside at the end")
                    .isZero();
            return Arrays.stream(outcomes.left()).max().orElseThrow();
        }

        /** Those who cross the line at x between two values of y, in the order of their first crossing. */
        List<Trajectory> through(double x, double south, double north) {
            LineSegment line = new LineSegment(x, south, x, north);
            return tracks.stream()
                    .map(track -> track.during(firstCrossing(track, line), track.last()))
                    .filter(rest -> !rest.points().isEmpty())
                    .sorted(Comparator.comparingInt(Trajectory::first))
                    .toList();
        }

        private static int firstCrossing(Trajectory track, LineSegment line) {
            return IntStream.range(track.first(), track.last())
                    .filter(n -> line.intersection(new LineSegment(track.at(n), track.at(n + 1))) != null)
                    .findFirst()
                    .orElse(Integer.MAX_VALUE);
        }

        /** People per m² in a circle at the end. */
        double finalDensity(Coordinate centre, double radius) {
            long people = tracks.stream()
                    .filter(track -> track.points().getLast().distance(centre) < radius)
                    .count();
            return people / (Math.PI * radius * radius);
        }
    }

    static Stream<Pose> poses() {
        return THOROUGH
                ? Stream.of(1, 2, 3)
                        .flatMap(seed -> Stream.of(
                                new Pose(seed, 0, 30),
                                new Pose(seed, 90, 30),
                                new Pose(seed, 37, 30),
                                new Pose(seed, 37 * (seed - 1), 15)))
                : Stream.of(new Pose(1, 0, 30), new Pose(2, 37, 30));
    }

    /** The default suite stops a run early, where the thorough one gives it the file's duration. */
    private static String[] cutOff(int seconds) {
        return THOROUGH ? new String[0] : new String[] {"duration=" + seconds};
    }

    @InEveryPose
    void peopleWaitAtOneDoor(Pose pose) {
        CaseRun run = pose.run("one-door.yaml");
        double[] ratios = run.tracks().stream()
                .mapToDouble(track -> track.walked() / track.gained())
                .sorted()
                .toArray();
        assertThat(run.seconds()).isPositive();
        assertThat(ratios[ratios.length / 2]).as("walked over gained, median").isLessThanOrEqualTo(1.4);
        assertThat(ratios[ratios.length * 9 / 10]).as("its 90th percentile").isLessThanOrEqualTo(1.8);
    }

    @InEveryPose
    void twoDirectionsTakeTurnsAtADoor(Pose pose) {
        CaseRun run = pose.run("two-way-door.yaml", cutOff(130));
        assertThat(run.seconds()).as("seconds").isLessThanOrEqualTo(110);
        List<Boolean> eastward = run.through(10.15, 4.4, 5.6).stream()
                .map(track -> track.points().getLast().x > 10)
                .toList();
        assertThat(IntStream.range(1, eastward.size())
                        .filter(n -> !eastward.get(n).equals(eastward.get(n - 1)))
                        .count())
                .as("changes of direction")
                .isGreaterThanOrEqualTo(3);
    }

    @InEveryPose
    void bothInnerDoorsAreUsed(Pose pose) {
        CaseRun run = pose.run("inner-doors.yaml", cutOff(200));
        assertThat(run.through(20.15, 2, 3).size()).as("by the narrow door").isGreaterThan(60);
        assertThat(run.through(20.15, 15, 17).size()).as("by the wide door").isGreaterThan(60);
        assertThat(run.seconds()).as("seconds").isLessThanOrEqualTo(175);
    }

    @InEveryPose
    void bothStairsAreUsed(Pose pose) {
        CaseRun run = pose.run("two-stairs.yaml", cutOff(340));
        assertThat(run.seconds()).as("seconds").isLessThanOrEqualTo(310);
    }

    @InEveryPose
    void thoseWhoStayFillTheAssemblyPointAndStandAroundIt(Pose pose) {
        CaseRun run = pose.run("assembly-point.yaml", cutOff(80));
        Coordinate centre = new Coordinate(10, 10);
        assertThat(run.finalDensity(centre, 1)).as("per m² in it").isBetween(2.0, 6.0);
        assertThat(run.finalDensity(centre, 0.7)).as("per m² inside its rim").isGreaterThan(1);
        // A smaller circle would count the grain of the crowd.
        assertThat(IntStream.range(0, 41 * 41)
                        .mapToDouble(n -> run.finalDensity(new Coordinate(n % 41 * 0.5, Math.floor(n / 41.0) / 2), 1.5))
                        .max()
                        .orElseThrow())
                .as("per m² at the densest place")
                .isLessThan(6);
        assertThat(run.finalDensity(centre, 8) * Math.PI * 8 * 8)
                .as("people within 8 m")
                .isGreaterThan(0.9 * 300);
        assertThat(run.tracks().stream()
                        .map(track -> track.during(track.last() - 10 * Trajectory.RATE, track.last()))
                        .mapToDouble(track -> track.walked() / 10)
                        .average()
                        .orElseThrow())
                .as("m/s in the last 10 s")
                .isLessThan(0.1);
    }

    /** The two crowds are mirror images, so in order of arrival each has about half of the places. */
    @InEveryPose
    void aCappedExitServesBothSides(Pose pose) {
        CaseRun run = pose.run("capped-exit.yaml", "duration=100");
        List<Trajectory> served = run.tracks().stream()
                .filter(track -> run.outcomes().exit()[track.id()] >= 0)
                .toList();
        assertThat(served.size()).as("people out in 100 s").isBetween(90, 101);
        long south = served.stream()
                .filter(track -> track.points().getFirst().y < 20)
                .count();
        assertThat((double) south / served.size()).as("share from the south").isCloseTo(0.5, within(0.15));
    }

    @InEveryPose
    void aCounterServesOneAtATime(Pose pose) {
        CaseRun run = pose.run("one-counter.scenario");
        assertThat(run.tracks().size()).isEqualTo(20);
        assertThat(run.seconds()).as("seconds").isGreaterThanOrEqualTo(200);
    }

    @InEveryPose
    void aHazardDoesNotActThroughAWall(Pose pose) {
        assertThat(pose.run("fire-next-door.yaml").outcomes().exit())
                .as("the near exit")
                .containsExactly(0);
    }

    @InEveryPose
    void wideBodiesTakeTheWideDoor(Pose pose) {
        CaseRun run = pose.run("wide-bodies.yaml");
        assertThat(run.through(10.1, 4, 6).size()).as("by the slit").isZero();
        assertThat(run.through(10.1, 8, 10).size()).as("by the door").isEqualTo(10);
        assertThat(run.seconds()).isPositive();
    }

    /** A run is to fit in 1 GB, so its buffers get a quarter of that. */
    @Test
    void aTownIsSetUpInSmallBuffers() {
        for (Pose pose : THOROUGH ? poses().toList() : List.of(new Pose(1, 0, 30))) {
            try (Engine engine = Runs.start(pose.load("town.yaml"))) {
                // Those who start in an exit leave at once.
                Frame first = Runs.advance(engine, 1);
                assertThat(first.count + first.left).isEqualTo(20_000);
                assertThat(engine.model().program().buffers().stream()
                                .mapToLong(WalkingCasesTest::bytes)
                                .sum())
                        .as("bytes, %s", pose)
                        .isLessThan(250_000_000);
            }
        }
    }

    private static long bytes(Object buffer) {
        long size = switch (buffer) {
            case byte[] _ -> 1;
            case short[] _, char[] _ -> 2;
            case int[] _, float[] _ -> 4;
            default -> 8;
        };
        return size * Array.getLength(buffer);
    }

    @Test
    void turningAScenarioTurnsItsShapesPointsAndStairs() {
        Scenario fire = new Pose(1, 90, 30).load("fire-next-door.yaml");
        assertThat(fire.triggers().getFirst().at()).isEqualTo(new Coordinate(-3.5, 13));
        assertThat(fire.exits().getLast().area().getEnvelopeInternal().centre()).isEqualTo(new Coordinate(-1, 41.5));
        Scenario stairs = new Pose(1, 37, 30).load("two-stairs.yaml");
        assertThat(Math.floorMod(Math.round(stairs.slopes().getFirst().up()), 360))
                .isEqualTo(217);
        assertThat(stairs.floor().getArea()).isCloseTo(400 + 1.2 * 90, within(1e-6));
    }
}
