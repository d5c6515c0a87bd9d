package throng.scenarios.schema;

import static throng.scenarios.tree.KeyDeclaration.NONE;
import static throng.scenarios.tree.KeyDeclaration.ValueType.AREA;
import static throng.scenarios.tree.KeyDeclaration.ValueType.DIRECTION;
import static throng.scenarios.tree.KeyDeclaration.ValueType.NAME;
import static throng.scenarios.tree.KeyDeclaration.ValueType.POINT;
import static throng.scenarios.tree.KeyDeclaration.ValueType.TEXT;
import static throng.scenarios.tree.KeyDeclaration.ValueType.WHOLE;
import static throng.scenarios.tree.KeyDeclaration.choice;
import static throng.scenarios.tree.KeyDeclaration.flag;
import static throng.scenarios.tree.KeyDeclaration.id;
import static throng.scenarios.tree.KeyDeclaration.key;
import static throng.scenarios.tree.KeyDeclaration.list;
import static throng.scenarios.tree.KeyDeclaration.number;
import static throng.scenarios.tree.KeyDeclaration.numberOrAuto;
import static throng.scenarios.tree.KeyDeclaration.section;
import static throng.scenarios.tree.KeyDeclaration.whole;
import static throng.scenarios.tree.Range.DEGREES;
import static throng.scenarios.tree.Range.SECONDS;

import throng.scenarios.Scenario;
import throng.scenarios.input.Limits;
import throng.scenarios.tree.KeyDeclaration;
import throng.scenarios.tree.Range;

/** The keys at the top of a scenario, and the sections that have no class of their own. */
public final class ScenarioKeys {
    private static final KeyDeclaration WHERE =
            key("area", AREA, "Where it is.").required("it says where this is");
    private static final KeyDeclaration MEASURED_AREA = WHERE.required("it says where to measure");
    private static final KeyDeclaration FROM = number("from", 0, SECONDS, "Seconds at which measuring starts.");
    private static final KeyDeclaration UNTIL =
            number("until", NONE, SECONDS, "Seconds at which measuring ends; by default with the run.");
    private static final KeyDeclaration OPENS = number("opens", 0, SECONDS, "Seconds at which it opens.");
    private static final KeyDeclaration CLOSES =
            number("closes", NONE, SECONDS, "Seconds at which it closes; by default never.");
    private static final KeyDeclaration MAX_FLOW =
            number("maxFlow", NONE, 0.001, 1000, "people a second", "The most people a second; by default any number.");
    private static final Range FRAME_RATE = new Range(0.001, 120, "frames a second");

    private static final KeyDeclaration EXITS =
            list("exits", "Areas in which people leave.", id(), WHERE, LevelKeys.LEVEL, OPENS, CLOSES, MAX_FLOW);

    private static final KeyDeclaration DOORS = list(
            "doors",
            "crowd: lines across the floor that count people, and can close, cap the flow or be one-way.",
            id(),
            key("line", TEXT, "A WKT LINESTRING of two points.").required("it says where the door is"),
            LevelKeys.LEVELS,
            OPENS,
            CLOSES,
            MAX_FLOW,
            key("oneWay", DIRECTION, null, DEGREES, "The way to pass: degrees anticlockwise from east, or [dx, dy]."));

    private static final KeyDeclaration WAYPOINTS = list(
            "waypoints",
            "Areas that people visit on their way.",
            id(),
            key("area", AREA, "Where it is."),
            key("at", POINT, "The centre of a circle, in place of area."),
            LevelKeys.LEVEL,
            number("radius", 1, 0.1, 1000, "m", "Metres, of that circle."),
            PeopleKeys.distribution("wait", 0, SECONDS, "Seconds that people stay."),
            whole("places", NONE, 1, Limits.PEOPLE, "crowd: how many are served at a time; by default any number."));

    private static final KeyDeclaration TRIGGERS = list(
            "triggers",
            "Frights, such as a scream.",
            id(),
            number("time", 0, SECONDS, "Seconds at which it happens."),
            key("at", POINT, "Where it happens.").required("it says where the fright is"),
            LevelKeys.LEVEL,
            number("radius", 10, 0.01, Limits.PLAN_SIDE, "m", "Metres within which people are struck."),
            number("intensity", 1, 0, 2, "", "Taken from their valence and added to their arousal."),
            flag("hazard", "Whether routes lead round the circle from then on."));

    private static final KeyDeclaration LINES = list(
            "lines",
            "Lines at which people are counted.",
            id(),
            key("line", TEXT, "A WKT LINESTRING.").required("it says where to count"),
            LevelKeys.LEVELS,
            FROM,
            UNTIL);

    public static final KeyDeclaration MEASURE = section(
            "measure",
            "What is measured.",
            number("fps", 5, 1, 10, "samples a second", "Samples a second."),
            number("cell", 1, 0.25, 20, "m", "The side of a map's cell, in metres."),
            LINES,
            list(
                    "areas",
                    "Areas in which density and speed are measured.",
                    id(),
                    MEASURED_AREA,
                    LevelKeys.LEVELS,
                    FROM,
                    UNTIL));

    private static final KeyDeclaration OUTPUT = section(
            "output",
            "What is written.",
            numberOrAuto("fps", FRAME_RATE, "Frames a second, up to stepsPerSecond. auto: 10, or less for big runs."),
            flag("text", "Writes the trajectory as Jülich text too."));

    public static final KeyDeclaration PLAN = PlanKeys.PLAN.required("it says where people can be");

    public static final KeyDeclaration ROOT = section(
            "",
            "A scenario of throng. Units are metres, seconds and degrees, and shapes are WKT.",
            key("$schema", TEXT, "Where an editor finds this schema. throng passes it over."),
            key("format", WHOLE, Scenario.FORMAT, null, "The version of this format.")
                    .with("const", Scenario.FORMAT),
            key("name", NAME, "For people to read; by default the file's name."),
            key("description", TEXT, "For people to read."),
            choice("model", Scenario.ModelName.CROWD, "What moves people. Keys of another model have no effect."),
            number("duration", 600, 0.001, SECONDS.max(), "s", "The most seconds that a run lasts."),
            number("stallAfter", 60, 1, SECONDS.max(), "s", "Seconds without progress that end a run as stalled."),
            whole("seed", 1, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, "Decides every random draw."),
            whole(
                    "stepsPerSecond",
                    NONE,
                    1,
                    120,
                    "For crowd at least 10: 30, or 15 in a calm evacuation of 10,000 or more; fewer for the lattice models."),
            PLAN,
            EXITS,
            DOORS,
            DesignKeys.DESIGN,
            WAYPOINTS,
            LevelKeys.STAIRS,
            LevelKeys.STAIRWELLS,
            LevelKeys.LIFTS,
            PeopleKeys.PEOPLE,
            TRIGGERS,
            SmokeKeys.SMOKE,
            ConstantKeys.MOVEMENT,
            ConstantKeys.WALKING,
            ConstantKeys.CONTACT,
            ConstantKeys.EMOTION,
            LatticeKeys.PROXEMIC,
            LatticeKeys.GROUPS,
            LatticeKeys.ROOM,
            MEASURE,
            OUTPUT);

    private ScenarioKeys() {}
}
