package throng.host.output;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import throng.scenarios.BadInput;
import throng.scenarios.Place;

/** The folder that a run writes into. Nothing is touched before {@link #create}. */
public final class RunFolder {
    public static final String SUMMARY = "summary.json";
    public static final String SCENARIO = "scenario.yaml";
    public static final String TIME_SERIES = "timeseries.csv";
    public static final String TRAJECTORY = "trajectories.sqlite";
    public static final String TRAJECTORY_TEXT = "trajectories.txt";
    public static final String PEOPLE = "people.csv";
    public static final String MAPS = "maps.csv";
    public static final String AREAS = "areas.csv";
    public static final String STEPS = "steps.csv";
    public static final String CLASSES = "classes.csv";
    public static final String CELLS = "cells.csv";
    public static final String REPORT = "report.html";

    private static final List<String> RESULTS = List.of(
            SUMMARY,
            SCENARIO,
            TIME_SERIES,
            TRAJECTORY,
            TRAJECTORY + "-journal",
            TRAJECTORY_TEXT,
            PEOPLE,
            MAPS,
            AREAS,
            STEPS,
            CLASSES,
            CELLS,
            REPORT);

    private final Path path;

    private RunFolder(Path path) {
        this.path = path;
    }

    /** The folder that the user named. Earlier results in it are refused, unless they may be replaced. */
    public static RunFolder at(Path path, boolean replace) {
        Place place = new Place("--out " + path, 0);
        Path existing = path.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            throw new BadInput(place, existing + " is a file, not a folder");
        }
        if (!Files.isWritable(existing)) {
            throw new BadInput(place, "you have no permission to write in " + existing);
        }
        List<String> earlier = RESULTS.stream()
                .filter(name -> Files.exists(path.resolve(name)))
                .toList();
        if (!replace && !earlier.isEmpty()) {
            throw new BadInput(
                    place,
                    "the folder holds earlier results (" + String.join(", ", earlier)
                            + "); choose another, or add --force to replace them");
        }
        return new RunFolder(path);
    }

    /** {@code runs/NAME}, or {@code runs/NAME-2} and so on: the first that does not exist. */
    public static RunFolder fresh(String name) {
        Path path = Path.of("runs", name);
        for (int number = 2; Files.exists(path); number++) {
            path = Path.of("runs", name + "-" + number);
        }
        return at(path, false);
    }

    public Path path() {
        return path;
    }

    public Path file(String name) {
        return path.resolve(name);
    }

    /** Refuses a folder from which {@link #create} would remove an input. */
    public void spare(Path input) throws IOException {
        for (String name : RESULTS) {
            if (Files.exists(input) && Files.exists(file(name)) && Files.isSameFile(input, file(name))) {
                throw new BadInput(
                        new Place("--out " + path, 0),
                        "the results would replace " + input + "; choose another folder");
            }
        }
    }

    /** Makes the folder, and removes earlier results from it. Other files stay. */
    public void create() throws IOException {
        Files.createDirectories(path);
        for (String name : RESULTS) {
            Files.deleteIfExists(file(name));
        }
    }

    /** Writes the content of a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    public void write(String name, String text) throws IOException {
        write(name, out -> out.write(text));
    }

    /** Writes a file whole or not at all. */
    public void write(String name, Content content) throws IOException {
        Path part = file(name + ".part");
        try (Writer out = Files.newBufferedWriter(part)) {
            content.writeTo(out);
        } catch (IOException e) {
            Files.deleteIfExists(part);
            throw e;
        }
        Files.move(part, file(name), StandardCopyOption.ATOMIC_MOVE);
    }
}
