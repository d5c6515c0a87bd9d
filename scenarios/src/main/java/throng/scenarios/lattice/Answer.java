package throng.scenarios.lattice;

import java.util.ArrayList;
import java.util.List;
import throng.scenarios.formats.CsvTable;
import throng.scenarios.tree.Range;

/**
 * One figure-stop trial of a survey: who stopped, and how far from the other.
 *
 * @param distance in metres
 */
public record Answer(
        Situation.Environment environment,
        Situation.Gender gender,
        Situation.Age age,
        boolean mask,
        boolean otherMask,
        double internalSociality,
        double externalSociality,
        double fear,
        double distance) {

    private static final List<String> COLUMNS = List.of(
            "environment",
            "gender",
            "age",
            "mask",
            "otherMask",
            "internalSociality",
            "externalSociality",
            "fear",
            "distance");
    private static final Range SOCIALITY = new Range(0, MoodMeasure.MOST_SOCIALITY, "");

    /** Reads a survey, with one answer to a row. Other columns than the known ones may be there. */
    public static List<Answer> parse(String text, String source) {
        List<Answer> answers = new ArrayList<>();
        CsvTable.parse(text, source, COLUMNS)
                .forEach(row -> answers.add(new Answer(
                        row.choice("environment", Situation.Environment.class),
                        row.choice("gender", Situation.Gender.class),
                        row.choice("age", Situation.Age.class),
                        row.flag("mask"),
                        row.flag("otherMask"),
                        row.number("internalSociality", SOCIALITY),
                        row.number("externalSociality", SOCIALITY),
                        row.number("fear", new Range(0, MoodMeasure.MOST_FEAR, "")),
                        row.number("distance", new Range(0, 20, "m")))));
        return answers;
    }

    public Situation situation(MoodMeasure measure) {
        return new Situation(
                environment, gender, age, measure.mood(internalSociality, externalSociality, fear), mask, otherMask);
    }
}
