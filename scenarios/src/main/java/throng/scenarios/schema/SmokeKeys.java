package throng.scenarios.schema;

import static throng.scenarios.tree.KeyDeclaration.choice;
import static throng.scenarios.tree.KeyDeclaration.id;
import static throng.scenarios.tree.KeyDeclaration.key;
import static throng.scenarios.tree.KeyDeclaration.list;
import static throng.scenarios.tree.KeyDeclaration.number;
import static throng.scenarios.tree.KeyDeclaration.section;

import java.util.stream.Stream;
import throng.scenarios.smoke.AirQuantity;
import throng.scenarios.smoke.Dose;
import throng.scenarios.smoke.SpeedLaw;
import throng.scenarios.tree.KeyDeclaration;
import throng.scenarios.tree.KeyDeclaration.ValueType;
import throng.scenarios.tree.Range;

/** The keys under {@code smoke}. */
final class SmokeKeys {
    static final KeyDeclaration SMOKE = section(
            "smoke",
            "crowd: smoke that slows people, turns them from routes, and gives them a dose.",
            withAir(
                    key("file", ValueType.TEXT, "The .smv file of an FDS run, with its slice files beside it."),
                    key(
                            "offset",
                            ValueType.POINT,
                            "Where the origin of FDS lies in the plan; by default at the plan's."),
                    number("elevation", 0, -10_000, 10_000, "m", "The plan's height at z = 0 of FDS, in metres."),
                    number(
                            "rotation",
                            0,
                            Range.DEGREES,
                            "Degrees by which FDS's x axis is turned anticlockwise from the plan's."),
                    number("timeOffset", 0, -86_400, 86_400, "s", "The time of FDS at which the run starts."),
                    number("height", 2, 0.2, 5, "m", "Metres above the floor at which slices are read."),
                    number("visibilityFactor", 3, 1, 20, "", "FDS's VISIBILITY_FACTOR, for slices of visibility."),
                    list(
                            "zones",
                            "Parts of the plan with smoke, heat or gases of their own.",
                            withAir(
                                    id(),
                                    key("area", ValueType.AREA, "Where it is; by default the whole floor."),
                                    LevelKeys.LEVELS)),
                    choice("speedLaw", SpeedLaw.FDS_EVAC, "How smoke slows people."),
                    number(
                            "avoidance",
                            5,
                            0,
                            100,
                            "",
                            "Metres that a metre of a route adds for each 1/m of extinction. 0: routes ignore smoke."),
                    choice("activity", Dose.Activity.LIGHT, "How hard people breathe."),
                    number("doseLimit", 1, 0.001, 1000, "", "The dose of gases, or of heat, at which somebody stops."),
                    section(
                            "tenability",
                            "The limits that end the available time (ASET) of a place.",
                            number("extinction", 0.23, 0.001, 1000, "1/m", "The extinction coefficient."),
                            number("temperature", 45, 25, 2000, "degrees C", "The temperature."),
                            number(
                                    "dose",
                                    0.3,
                                    0.001,
                                    1000,
                                    "",
                                    "The dose of somebody who stands there from the start.")),
                    number("cell", 0.6, 0.1, 20, "m", "The side of a cell of the ASET and RSET maps, in metres.")));

    private SmokeKeys() {}

    private static KeyDeclaration[] withAir(KeyDeclaration... others) {
        return Stream.concat(
                        Stream.of(others),
                        Stream.of(AirQuantity.values())
                                .map(quantity -> key(
                                        quantity.key(),
                                        ValueType.RAMP,
                                        null,
                                        quantity.range(),
                                        "Sets " + quantity.label() + ", in "
                                                + quantity.range().unit()
                                                + ": a number, or a list of [seconds, value].")))
                .toArray(KeyDeclaration[]::new);
    }
}
