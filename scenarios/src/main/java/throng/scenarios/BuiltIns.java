package throng.scenarios;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The scenario files that come with throng. */
public final class BuiltIns {
    public static final List<String> NAMES = List.of("may4", "open-square", "mixing");

    private BuiltIns() {}

    /** The file's text, comments included. */
    public static String text(String name) {
        if (!NAMES.contains(name)) {
            throw new BadInput(new Place(name, 0), "there is no such built-in; " + Words.suggest(name, NAMES));
        }
        try (InputStream in = BuiltIns.class.getResourceAsStream("builtin/" + name + ".yaml")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
