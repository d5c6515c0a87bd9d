package throng.scenarios;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import throng.scenarios.input.BadInputException;
import throng.scenarios.input.SourceLocation;
import throng.scenarios.text.MessageText;
import throng.scenarios.text.Resources;

/** The scenario files that come with throng. */
public final class BuiltIns {
    public static final List<String> NAMES = Stream.of(
                    Stream.of(
                            "may4",
                            "open-square",
                            "mixing",
                            "egress",
                            "stadium",
                            "arena",
                            "tower",
                            "metro",
                            "district",
                            "alley",
                            "front-of-stage",
                            "front-of-stage-divided",
                            "bottleneck",
                            "corridor",
                            "counterflow"),
                    Stream.of("proxemic-line", "proxemic-plane", "group-corridor", "group-diagram"),
                    Stream.of("arafat-1", "arafat-2", "arafat-3"),
                    Stream.of("classroom", "lecture-hall", "fuller-lower", "random-room"),
                    IntStream.rangeClosed(1, 16).mapToObj(test -> (test < 10 ? "rimea-0" : "rimea-") + test),
                    Stream.of(
                                    "2.1", "2.2", "2.4", "2.5", "2.6", "2.7", "2.8", "2.9", "2.10", "3.2", "3.3", "4.1",
                                    "5.1", "5.2")
                            .map("nist-"::concat),
                    Stream.of("imo-02", "imo-11"))
            .flatMap(names -> names)
            .toList();

    private BuiltIns() {}

    /** The line that says what a built-in is, without reading its plan. */
    public static String description(String name) {
        String key = "description: ";
        return text(name)
                .lines()
                .filter(line -> line.startsWith(key))
                .findFirst()
                .orElseThrow()
                .substring(key.length());
    }

    /** The file's text, comments included. */
    public static String text(String name) {
        if (!NAMES.contains(name)) {
            throw new BadInputException(
                    new SourceLocation(name, 0), "there is no such built-in; " + MessageText.suggest(name, NAMES));
        }
        return Resources.text(BuiltIns.class, "builtin/" + name + ".yaml");
    }
}
