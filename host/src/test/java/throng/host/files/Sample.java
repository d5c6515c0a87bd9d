package throng.host.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import throng.host.recording.Recording;
import throng.host.recording.Unit;
import throng.scenarios.Place;
import throng.scenarios.formats.TextFiles;
import throng.scenarios.lattice.Answer;
import throng.scenarios.read.ScenarioReader;
import throng.scenarios.tree.TreeWriter;

/** A clean file for each reader, and everything that the reader makes of such a file, as text. */
enum Sample {
    YAML("hall.yaml", file -> scenario(file)),
    JSON("hall.json", file -> scenario(file)),
    WKT("hall.wkt", file -> scenario(file, "name=hall", "people=[{count: 1}]")),
    DXF("hall.dxf", file -> scenario(file, "name=hall")),
    GEOJSON("hall.geojson", file -> scenario(file, "name=hall")),
    VADERE("hall.scenario", file -> scenario(file, "name=hall")),
    PEOPLE("people.csv", file -> table("people: [{id: a}]", "people.a.positions=" + file)),
    WEIGHTS("weights.csv", file -> table("people: [{count: 1}]\nmodel: proxemic", "proxemic.weights=" + file)),
    SURVEY("survey.csv", Sample::survey),
    TRAJECTORY("walk.txt", file -> trajectory(file, null, null)),
    TRACKS("walk.csv", file -> trajectory(file, 10.0, Unit.M));

    final String name;
    private final Function<Path, String> reader;

    Sample(String name, Function<Path, String> reader) {
        this.name = name;
        this.reader = reader;
    }

    String text() {
        try (InputStream in = Sample.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String read(Path file) {
        return reader.apply(file);
    }

    private static String scenario(Path file, String... overrides) {
        return TreeWriter.yaml(
                ScenarioReader.load(file.toString(), List.of(overrides)).resolved());
    }

    private static String table(String keys, String override) {
        String text = "plan: {walkable: 'POLYGON ((0 -9, 2000 -9, 2000 2000, 0 2000, 0 -9))'}\n" + keys;
        return TreeWriter.yaml(
                ScenarioReader.parse(text, "table", List.of(override)).resolved());
    }

    private static String survey(Path file) {
        return Answer.parse(TextFiles.read(file, new Place(file.toString(), 0)), file.toString())
                .toString();
    }

    private static String trajectory(Path file, @Nullable Double fps, @Nullable Unit unit) {
        Recording recording = Recording.open(file, fps, unit);
        StringJoiner rows = new StringJoiner("\n", recording.fps() + " fps\n", "");
        recording.scan((frame, id, x, y, _) -> rows.add(frame + " " + id + " " + x + " " + y));
        return rows.toString();
    }
}
