package throng.scenarios.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import throng.scenarios.Scenario;
import throng.scenarios.read.ScenarioReader;
import throng.scenarios.tree.TreeWriter;

class PlanFilesTest {
    private static final String ROOM = "POLYGON ((0 0, 20 0, 20 10, 0 10, 0 0))";

    private static Scenario peopled(Path plan, String... overrides) {
        String text = "plan: {file: '" + plan + "'}\npeople: [{count: 5}]\nexits: []";
        return ScenarioReader.parse(text, "own.yaml", List.of(overrides));
    }

    private static void assertReadsBack(Scenario first) {
        Scenario second = ScenarioReader.parse(TreeWriter.yaml(first.resolved()), "again.yaml", List.of());
        assertThat(second.resolved()).isEqualTo(first.resolved());
        assertThat(second.floor()).isEqualTo(first.floor());
    }

    @Test
    void aBarePlanSaysWhatToAdd() {
        assertThatThrownBy(() -> Plans.load("hall.txt", ROOM))
                .hasMessageContainingAll("without people or exits", "(0, 0) to (20, 10)", "people: [");
    }

    @Test
    void anOptionThatCannotApplyIsRefused() {
        assertThatThrownBy(() -> Plans.peopled("a.wkt", ROOM, "plan.margin=3")).hasMessageContaining("means nothing");
        assertThatThrownBy(() -> ScenarioReader.load("may4", List.of("plan.unit=mm")))
                .hasMessageContaining("only with plan.file");
    }

    @Test
    void aScenarioIsOneWhateverItsEndingAndHoweverItsAccentsAreSaved() {
        Scenario scenario = Plans.load("hall.scenario", """
                plan: {walkable: '%1$s'}
                exits: [{id: S\u00fcd, area: '%1$s'}]
                people: [{count: 1, exit: Su\u0308d}]""".formatted(ROOM));
        assertThat(scenario.people().getFirst().journey().exits()).containsExactly(0);
    }

    @Test
    void wktMayBeInAnotherUnit() {
        assertThat(Plans.peopled("a.wkt", ROOM, "plan.unit=dm").floor().getArea())
                .isEqualTo(2);
    }

    @Test
    void theFiveCollectionsOfJuPedSimAreAWholeScenario() {
        Scenario scenario = Plans.load("a.wkt", """
                GEOMETRYCOLLECTION (GEOMETRYCOLLECTION (%s),
                GEOMETRYCOLLECTION (POLYGON ((19 0, 21 0, 21 2, 19 0)), POLYGON ((19 8, 20 8, 20 10, 19 8))),
                GEOMETRYCOLLECTION (POLYGON ((1 1, 3 1, 3 3, 1 3, 1 1))), GEOMETRYCOLLECTION (POINT (9 9)),
                GEOMETRYCOLLECTION (LINESTRING (2 2, 9 9, 19.9 8.5)))""".formatted(ROOM));
        assertThat(scenario.floor().getArea()).isEqualTo(200);
        assertThat(scenario.headCount()).isEqualTo(4);
        assertThat(scenario.people().getFirst().journey().via()).containsExactly(0);
        assertThat(scenario.people().getFirst().journey().exits()).containsExactly(1);
        assertReadsBack(scenario);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plans", "vadere"})
    void everyReferenceFileServesAsAPlanAndReadsBack(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Plans.data(folder))) {
            assertThat(files).isNotEmpty().allSatisfy(file -> {
                Scenario scenario = peopled(file);
                assertThat(scenario.floor().isValid()).isTrue();
                assertThat(scenario.headCount()).isEqualTo(5);
                assertReadsBack(scenario);
            });
        }
    }

    @Test
    void theFestivalEntranceIsTheSameFromDxfAndWkt() {
        Geometry wkt =
                peopled(Plans.data("plans/SiB2023_entrance_jupedsim.wkt")).floor();
        // The WKT was made while the layer of the gates, which is frozen in the drawing, was on.
        Geometry dxf = peopled(
                        Plans.data("plans/SiB2023_entrance_jupedsim.dxf"),
                        "plan.layers.obstacles=[jps-obstacles, entranceGates]")
                .floor();
        assertThat(dxf.symDifference(wkt).getArea()).isLessThan(0.01);
    }

    @ParameterizedTest
    @CsvSource({"ISO-Bottleneck, 20, 1", "ISO-Office, 13, 2", "turns, 6, 1"})
    void drawingsWithStartAreasRunAsTheyAre(String name, int people, int exits) {
        Scenario scenario =
                ScenarioReader.load(Plans.data("plans/" + name + ".dxf").toString(), List.of());
        assertThat(scenario.headCount()).isEqualTo(people);
        assertThat(scenario.exits()).hasSize(exits);
        assertThat(scenario.people()).allMatch(p -> p.journey().exits().size() == 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bus_station", "mf_underground", "rimea_06_corner", "rimea_08_parameter_variation"})
    void vadereFilesHoldAsManyPeopleAsTheirTextCounts(String name) throws IOException {
        Path file = Plans.data("vadere/" + name + ".scenario");
        int counted = Pattern.compile("\"eventElementCount\" : (\\d+)|\"freeFlowSpeed\"")
                .matcher(Files.readString(file))
                .results()
                .mapToInt(match -> match.group(1) == null ? 1 : Integer.parseInt(match.group(1)))
                .sum();
        Scenario scenario = ScenarioReader.load(file.toString(), List.of());
        assertThat(scenario.headCount()).isEqualTo(counted);
        assertReadsBack(scenario);
    }
}
