package throng.host.model.crowd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import throng.host.Needs;
import throng.host.Runs;
import throng.scenarios.BuiltIns;
import throng.scenarios.Scenario;
import throng.scenarios.formats.Shapes;

/**
 * Looks for nonsense in every kind of plan. The larger runs need {@code -Dthrong.thorough=true}. With
 * {@code -Dthrong.scenario=A,B} it prints all figures for just those: files, built-ins, or names as in the lists here.
 */
class PlausibilityTest {
    private static final boolean THOROUGH = Boolean.getBoolean("throng.thorough");
    private static final String CHOSEN = System.getProperty("throng.scenario", "");

    /** The most people of a built-in in the default suite. */
    private static final int SMALL = 120;

    /** A benchmark that stops long before it is empty, and a test in which nobody is meant to leave. */
    private static final List<String> CUT_SHORT = List.of("egress", "nist-2.6");

    /** The runs that are known to pass a limit, and by at most which factor. docs/validation.md lists them. */
    private static final Map<String, Double> KNOWN_EXCESS = Map.of("stadium", 2.0, "random-10", 1.2, "nist-2.8", 10.0);

    /** Sample plans that get people all over, and two exits. */
    private static final List<String> BARE_PLANS = List.of(
            "plans/corner_with_shortcut.wkt",
            "plans/double_bottleneck.wkt",
            "plans/recessed_door.wkt",
            "plans/office_rooms.wkt",
            "plans/BUW.wkt",
            "plans/Geometrie_verwinkelt_v1.wkt",
            "plans/SiB2023_entrance_jupedsim.wkt",
            "plans/SiB2023_entrance_jupedsim.dxf",
            "plans/aknz_evac.wkt",
            "plans/kaiserslautern_pollichstrasse.geojson",
            "vadere/03-Kaiserslautern-Klein.scenario");

    private static final List<String> WHOLE_PLANS = List.of(
            "plans/ISO-Office.dxf",
            "plans/turns.dxf",
            "plans/ISO-Bottleneck.dxf",
            "vadere/bus_station.scenario",
            "vadere/mf_underground.scenario",
            "vadere/rimea_06_corner.scenario",
            "vadere/rimea_08_parameter_variation.scenario",
            "vadere/rimea_09_public_room_4_exits_nelder_mead.scenario",
            "vadere/rimea_10_pathfinding.scenario",
            "vadere/rimea_13_stairs_nelder_mead.scenario",
            "vadere/vadere_bottleneck.scenario");

    private static final List<String> CASES = List.of(
            "one-counter.scenario",
            "wide-bodies.yaml",
            "fire-next-door.yaml",
            "two-way-door.yaml",
            "capped-exit.yaml",
            "one-door.yaml",
            "inner-doors.yaml",
            "two-stairs.yaml",
            "assembly-point.yaml",
            "town.yaml");

    static Stream<String> names() {
        if (!CHOSEN.isEmpty()) {
            return Stream.of(CHOSEN.split(","));
        }
        return Stream.of(
                        BuiltIns.NAMES.stream()
                                .filter(name -> THOROUGH || !name.matches("(nist|imo)-.*"))
                                .filter(name -> isDue(Runs.builtIn(name))),
                        first(3, CASES),
                        first(3, BARE_PLANS),
                        first(2, WHOLE_PLANS),
                        IntStream.rangeClosed(1, THOROUGH ? 40 : 3).mapToObj(seed -> "random-" + seed))
                .flatMap(names -> names);
    }

    /** The lists begin with the cheap ones, which the default suite runs. */
    private static Stream<String> first(int cheap, List<String> names) {
        return names.stream().limit(THOROUGH ? names.size() : cheap);
    }

    private static boolean isDue(Scenario builtIn) {
        return builtIn.model() == Scenario.ModelName.CROWD
                && builtIn.people().stream()
                        .anyMatch(people -> people.journey().leadsAnywhere() || people.heading() != null)
                // The illustrations of a crush are meant to lock, and to pack tighter than any queue.
                && builtIn.people().stream().allMatch(people -> people.urgency().isZero())
                && (THOROUGH || builtIn.headCount() <= SMALL);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("names")
    void aRunShowsNoNonsense(String name) {
        List<Finding> findings = Plausibility.of(load(name)).stream()
                .filter(finding -> !(CUT_SHORT.contains(name) && finding.what().equals(Plausibility.STUCK)))
                .toList();
        if (!CHOSEN.isEmpty()) {
            System.out.println(Plausibility.report(name, findings));
        }
        List<Finding> fired = findings.stream()
                .filter(Finding::fires)
                .filter(finding -> !(finding.value() <= KNOWN_EXCESS.getOrDefault(name, 1.0) * finding.limit()))
                .toList();
        assertThat(fired)
                .withFailMessage(() -> Plausibility.report(name, fired))
                .isEmpty();
    }

    private static Scenario load(String name) {
        if (name.matches("random-\\d+")) {
            return RandomPlans.of(Integer.parseInt(name.substring("random-".length())));
        }
        if (BARE_PLANS.contains(name)) {
            return populated("plan.file=" + Needs.data(name));
        }
        if (WHOLE_PLANS.contains(name)) {
            return Runs.builtIn(Needs.data(name).toString());
        }
        if (name.equals("district")) {
            return Runs.builtIn(name, "people.crowd.count=20000");
        }
        return Runs.builtIn(CASES.contains(name) ? WalkingCasesTest.FOLDER + name : name);
    }

    /** Up to one person on each m², and an exit at the west and the east end. */
    private static Scenario populated(String plan) {
        Geometry floor = Runs.text("people: [{count: 1}]\nexits: []", plan).floor();
        List<Coordinate> corners = List.of(
                Collections.max(Shapes.members(floor.buffer(-0.5)), Comparator.comparingDouble(Geometry::getArea))
                        .getCoordinates());
        Comparator<Coordinate> eastward = Comparator.comparingDouble(at -> at.x);
        int count = (int) Math.min(floor.getArea(), THOROUGH ? 1000 : SMALL);
        return Runs.text(
                "duration: 3000\npeople: [{count: " + count + "}]\nexits: [{area: '"
                        + Shapes.point(Collections.min(corners, eastward)).buffer(0.8) + "'}, {area: '"
                        + Shapes.point(Collections.max(corners, eastward)).buffer(0.8) + "'}]",
                plan);
    }
}
