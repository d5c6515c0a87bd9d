package throng.scenarios.schema;

import static throng.scenarios.tree.KeyDeclaration.NONE;
import static throng.scenarios.tree.KeyDeclaration.ValueType.AREA;
import static throng.scenarios.tree.KeyDeclaration.ValueType.DISTRIBUTION;
import static throng.scenarios.tree.KeyDeclaration.ValueType.NAME;
import static throng.scenarios.tree.KeyDeclaration.ValueType.NAMES;
import static throng.scenarios.tree.KeyDeclaration.ValueType.NUMBER;
import static throng.scenarios.tree.KeyDeclaration.ValueType.NUMBERS;
import static throng.scenarios.tree.KeyDeclaration.ValueType.POINT;
import static throng.scenarios.tree.KeyDeclaration.ValueType.POINTS;
import static throng.scenarios.tree.KeyDeclaration.ValueType.PRESET;
import static throng.scenarios.tree.KeyDeclaration.ValueType.SHARES;
import static throng.scenarios.tree.KeyDeclaration.ValueType.TEXT;
import static throng.scenarios.tree.KeyDeclaration.choice;
import static throng.scenarios.tree.KeyDeclaration.flag;
import static throng.scenarios.tree.KeyDeclaration.id;
import static throng.scenarios.tree.KeyDeclaration.key;
import static throng.scenarios.tree.KeyDeclaration.list;
import static throng.scenarios.tree.KeyDeclaration.number;
import static throng.scenarios.tree.KeyDeclaration.section;
import static throng.scenarios.tree.KeyDeclaration.whole;
import static throng.scenarios.tree.KeyDeclaration.wordsOf;
import static throng.scenarios.tree.Range.DEGREES;
import static throng.scenarios.tree.Range.SECONDS;
import static throng.scenarios.tree.Range.SHARE;

import java.util.List;
import java.util.stream.Stream;
import throng.scenarios.Distribution;
import throng.scenarios.Population;
import throng.scenarios.StartPlacement;
import throng.scenarios.input.Limits;
import throng.scenarios.lattice.MoodMeasure;
import throng.scenarios.lattice.ProxemicSituation;
import throng.scenarios.levels.Mobility;
import throng.scenarios.tree.KeyDeclaration;
import throng.scenarios.tree.Range;

/** The keys of a population. A description that starts with a word and a colon names the placement or model. */
final class PeopleKeys {
    static final KeyDeclaration SOURCE =
            key("source", TEXT, "Where the figures come from. That of a name is filled in.");

    /** Their ranges are those of the key whose distribution they give. */
    static final KeyDeclaration DISTRIBUTION_PARAMETERS = section(
            "distribution",
            "Uniform between min and max, normal with mean and sd, lognormal with mu and sigma, or Weibull with scale and"
                    + " shape.",
            key("name", TEXT, "For a time: a delay from a guideline, whose keys those given here replace."),
            choice("type", null, wordsOf(Distribution.Type.class), "By default, the one whose parameters are given."),
            key("mu", NUMBER, "lognormal: the mean of the natural logarithm."),
            key("sigma", NUMBER, "lognormal: the standard deviation of the natural logarithm."),
            key("scale", NUMBER, "weibull: the 63rd percentile."),
            key("shape", NUMBER, "weibull: the exponent."),
            key("percentiles", NUMBERS, "lognormal or weibull: two percentiles, such as [1, 99]."),
            key("values", NUMBERS, "The values at those percentiles."),
            key("offset", NUMBER, "lognormal or weibull: what is added to every value."),
            SOURCE,
            key("mean", NUMBER, "The mean of a normal or a lognormal distribution."),
            key("sd", NUMBER, "Its standard deviation."),
            key("min", NUMBER, "The least value. That of a normal distribution is by default three sd below the mean."),
            key(
                    "max",
                    NUMBER,
                    "The greatest value. That of a normal distribution is by default three sd above the mean."));

    private static final KeyDeclaration PERSONALITY = section(
            "personality",
            "The five OCEAN traits.",
            Stream.of("openness", "conscientiousness", "extraversion", "agreeableness", "neuroticism")
                    .map(trait -> normal(trait, 0.5, 0.25, SHARE, "The trait " + trait))
                    .toArray(KeyDeclaration[]::new));

    private static final Range SLOPE_SPEEDS = new Range(0.01, 10, "m/s");
    private static final KeyDeclaration WHEELCHAIR = flag(
            "wheelchair",
            "Whether they use a wheelchair, and so no steps. It changes the defaults of radius and speed.");
    private static final KeyDeclaration RADIUS =
            distribution("radius", 0.194, new Range(0.05, 0.5, "m"), "The radius of their bodies, in metres.");
    private static final KeyDeclaration SPEED =
            normal("speed", Population.MEAN_SPEED, 0.26, new Range(0, 10, "m/s"), "The desired walking speed in m/s");
    private static final KeyDeclaration STAIR_SPEED_DOWN = distribution(
            "stairSpeedDown", NONE, SLOPE_SPEEDS, "M/s down steps, along the slope; by default a share of speed.");
    private static final KeyDeclaration STAIR_SPEED_UP = distribution(
            "stairSpeedUp", NONE, SLOPE_SPEEDS, "M/s up steps, along the slope; by default a share of speed.");
    private static final KeyDeclaration RAMP_SPEED =
            distribution("rampSpeed", NONE, SLOPE_SPEEDS, "M/s along a ramp; by default a share of speed.");

    private static final KeyDeclaration PROFILE = key(
            "profile",
            SHARES,
            "The kinds of people: a name that throng list gives, names with their shares, or a list of profiles.",
            id(),
            key("share", NAME, "Its share of the population, or rest."),
            RADIUS,
            SPEED,
            STAIR_SPEED_DOWN,
            STAIR_SPEED_UP,
            RAMP_SPEED,
            WHEELCHAIR,
            SOURCE);

    private static final KeyDeclaration OCCUPANT_LOAD = key(
            "occupantLoad",
            PRESET,
            "In place of count: square metres of floor for each person, or a use that throng list gives.",
            key("name", TEXT, "The use."),
            number("areaPerPerson", NONE, 0.1, 10_000, "m²", "Square metres of floor for each person."),
            SOURCE);

    private static final Range DETOUR = new Range(0, 1000, "m");
    private static final KeyDeclaration EXIT_CHOICE = section(
            "exitChoice",
            "What they know of their exits, and which they prefer; by default they know all, and take the quickest.",
            key("knows", SHARES, "The exits that they know: ids, one chance for each exit, or ids with chances."),
            key("familiar", NAMES, "Exits that they all know and prefer."),
            key(
                    "familiarity",
                    DISTRIBUTION,
                    new Distribution.Uniform(0, 30),
                    DETOUR,
                    "Metres of detour that a familiar exit is worth; by default even from 0 to 30."),
            distribution("following", 0, DETOUR, "Metres of detour to go where those around them go."),
            number("noticesWithin", 10, DETOUR, "Metres from which an exit in sight becomes known."),
            number("randomness", 2, DETOUR, "The most metres by which somebody likes an exit for no reason."));

    static final KeyDeclaration PEOPLE = list(
            "people",
            "Populations. Needed unless the plan file has people.",
            id(),
            whole("count", NONE, 0, Limits.PEOPLE, "How many."),
            OCCUPANT_LOAD,
            PROFILE,
            key("positions", POINTS, "In place of count and area: a list of [x, y], or a CSV file's name or text."),
            key("area", AREA, "Where they start; by default in the plan's rooms, or anywhere on its floor."),
            key("rooms", NAMES, "In place of area: the names or ids of the plan's rooms in which they start."),
            key(
                    "level",
                    NAMES,
                    "Their level, a series or a list of levels, which share the count; by default where they fit."),
            choice("placement", StartPlacement.Arrangement.RANDOM, "How they stand in their area."),
            number("spacing", 0.5, 0, 10, "m", "random: the least metres between centres, where there is room."),
            number("density", 1, 0.001, 10, "people per m²", "lattice: people per square metre."),
            number("jitter", 0, 0, 10, "m", "lattice: the greatest random shift, in metres."),
            key("step", POINT, "seats: [dx, dy] from seat to seat."),
            number("rate", NONE, 1e-5, 1e6, "people a second", "Makes the area a source of so many people a second."),
            number("from", 0, SECONDS, "Seconds at which the source starts."),
            number("until", NONE, SECONDS, "Seconds at which the source stops."),
            whole("batch", 1, 1, Limits.PEOPLE, "How many enter together."),
            key("exit", NAMES, "An exit's id, a list to choose from, or none to stay; by default all exits."),
            EXIT_CHOICE,
            key("via", NAMES, "Waypoints' ids, in the order visited."),
            choice(
                    "lifts",
                    Mobility.LiftUse.CHOOSE,
                    "Whether they take lifts: choose the quicker of lift and stair, need a lift, prefer one, or avoid it."),
            WHEELCHAIR,
            distribution("delay", 0, SECONDS, "The pre-evacuation time in seconds, or a name that throng list gives."),
            key("groups", NUMBERS, null, SHARE, "The shares of groups of one, two and so on, which add up to 1.")
                    .with("maxItems", Population.LARGEST_GROUP),
            RADIUS,
            SPEED,
            STAIR_SPEED_DOWN,
            STAIR_SPEED_UP,
            RAMP_SPEED,
            distribution("heading", NONE, DEGREES, "Degrees anticlockwise from east to walk, in place of an exit."),
            distribution("mass", 71.5, new Range(5, 500, "kg"), "Kilograms."),
            distribution("valence", 0, new Range(-1, 1, ""), "How pleasant their first emotion is."),
            distribution("arousal", 0, new Range(-1, 1, ""), "How excited they are at first."),
            distribution("urgency", 0, SHARE, "How hard they lean on those ahead when held up."),
            PERSONALITY,
            whole("groupSize", NONE, 1, 1000, "groups: the size of every group, in place of the key groups."),
            flag("held", "groups: whether they wait in a box until there is capacity."),
            flag("still", "proxemic: whether they stand."),
            anyOr("gender", ProxemicSituation.Gender.class),
            anyOr("age", ProxemicSituation.Age.class),
            number("masked", 0.5, SHARE, "proxemic: the chance of a mask."),
            level("internalSociality", MoodMeasure.MOST_SOCIALITY),
            level("externalSociality", MoodMeasure.MOST_SOCIALITY),
            level("fear", MoodMeasure.MOST_FEAR),
            distribution("distance", NONE, new Range(0, 20, "m"), "proxemic: metres kept, in place of the weights."),
            key("body", TEXT, "room: one of room.bodies; by default the population's id if it is one, else adult."));

    private PeopleKeys() {}

    private static KeyDeclaration normal(String name, double mean, double sd, Range range, String subject) {
        String description = subject + "; by default normal with mean " + mean + " and sd " + sd + ".";
        return key(name, DISTRIBUTION, Distribution.Normal.truncated(mean, sd, range), range, description);
    }

    private static KeyDeclaration level(String name, int max) {
        String description = "proxemic: a level; by default even over all.";
        return key(name, DISTRIBUTION, new Distribution.Uniform(0, max), new Range(0, max, ""), description);
    }

    private static KeyDeclaration anyOr(String name, Class<? extends Enum<?>> type) {
        List<String> words =
                Stream.concat(Stream.of("any"), wordsOf(type).stream()).toList();
        return choice(name, "any", words, "proxemic: any gives even chances.");
    }

    static KeyDeclaration distribution(String name, double value, Range range, String description) {
        return key(name, DISTRIBUTION, Double.isNaN(value) ? null : new Distribution.Fixed(value), range, description);
    }
}
