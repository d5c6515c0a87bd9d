package throng.host.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import throng.host.backend.BackendRequest;
import throng.host.engine.Engine;
import throng.host.model.ModelFactory;
import throng.host.view.scene.Colouring;
import throng.host.view.scene.DisplaySettings;
import throng.host.view.scene.FrameSource;
import throng.host.view.scene.InitialCamera;
import throng.host.view.scene.LiveFrameSource;
import throng.host.view.scene.Overlay;
import throng.host.view.scene.RecordedFrameSource;
import throng.host.view.scene.StandardColouring;
import throng.host.view.scene.StaticScene;
import throng.render.Camera;
import throng.render.levels.LevelSelection;
import throng.render.levels.LevelStack;
import throng.scenarios.input.BadInputException;
import throng.scenarios.input.SourceLocation;
import throng.scenarios.text.MessageText;
import throng.scenarios.tree.Section;

/** The options that view and render share: colouring, overlay, levels and camera. */
final class DisplayOptions {
    private static final int LEAST_SIDE = 64;
    private static final int MOST_SIDE = 8192;
    private static final Pattern SIZE = Pattern.compile("(\\d{1,5})[xX](\\d{1,5})");

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command = CommandSpec.create();

    @Option(names = "--size", paramLabel = "WxH", description = "By default 1280x720.")
    private String size = "1280x720";

    @Option(
            names = {"--colour", "--color"},
            paramLabel = "BY",
            completionCandidates = ColourWords.class,
            description = "emotion, speed, density, group, body, exit, force, or a quantity of the model.")
    private @Nullable String colour;

    @Option(
            names = "--overlay",
            paramLabel = "MAP",
            description =
                    "density, fruin, pressure, force, distance, smoke or none, on the floor; in the model room also visits or regions. By default smoke, if there is any, or force where people are urgent.")
    private @Nullable Overlay overlay;

    @Option(names = "--trails", description = "Draw where people have just been.")
    private boolean trails;

    @Option(names = "--camera", paramLabel = "VIEW", description = "top or 3d; by default 3d if the plan has levels.")
    private @Nullable String camera;

    @Option(names = "--fit", paramLabel = "WHAT", description = "plan or crowd; by default the plan if it has exits.")
    private InitialCamera.@Nullable FitTarget fit;

    @Option(
            names = {"--centre", "--center"},
            paramLabel = "X,Y[,Z]",
            description = "The point of the plan to look at.")
    private @Nullable String centre;

    @Option(names = "--span", paramLabel = "METRES", description = "How wide the picture is at that point.")
    private @Nullable Double span;

    @Option(
            names = "--turn",
            paramLabel = "DEGREES",
            description = "3d: anticlockwise from looking north; by default -20.")
    private float turn = InitialCamera.USUAL.turn();

    @Option(
            names = "--tilt",
            paramLabel = "DEGREES",
            description = "3d: down from the horizon; by default 38, or less for a tall building.")
    private @Nullable Float tilt;

    @Option(names = "--level", paramLabel = "ID", description = "Show only this storey, with its stairs.")
    private @Nullable String level;

    @Option(names = "--cut-above", paramLabel = "ID", description = "Leave out the storeys above this one.")
    private @Nullable String cutAbove;

    @Option(names = "--explode", description = "Pull the storeys apart.")
    private boolean explode;

    /** Width and height. */
    int[] size() {
        Matcher match = SIZE.matcher(size);
        int[] sides = match.matches()
                ? new int[] {Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2))}
                : new int[1];
        if (Arrays.stream(sides).anyMatch(side -> side < LEAST_SIDE || side > MOST_SIDE)) {
            throw bad(
                    "--size",
                    size,
                    "write WIDTHxHEIGHT, as in 1920x1080, with each from " + LEAST_SIDE + " to " + MOST_SIDE);
        }
        return sides;
    }

    DisplaySettings display(StaticScene staticScene) {
        return new DisplaySettings(colouring(staticScene), overlay(staticScene), trails, levels());
    }

    private Overlay overlay(StaticScene staticScene) {
        if (overlay != null) {
            return overlay;
        }
        return staticScene.offers(Overlay.SMOKE)
                ? Overlay.SMOKE
                : staticScene.isUrgent() ? Overlay.FORCE : Overlay.NONE;
    }

    /** For the runs that the editor starts, whose own quantities are not known yet. */
    DisplaySettings beforeRun() {
        Colouring colouring = Arrays.stream(StandardColouring.values())
                .filter(each -> each.word().equalsIgnoreCase(colour))
                .findFirst()
                .orElse(null);
        return new DisplaySettings(colouring, overlay != null ? overlay : Overlay.NONE, trails);
    }

    /** The storey that was asked for. */
    @Nullable
    String level() {
        return level != null ? level : cutAbove;
    }

    private LevelSelection levels() {
        if (level != null) {
            return new LevelSelection(LevelSelection.Mode.ONE, level, explode);
        }
        return cutAbove != null
                ? new LevelSelection(LevelSelection.Mode.CUT_ABOVE, cutAbove, explode)
                : LevelSelection.ALL.withExploded(explode);
    }

    private void checkLevels(LevelStack building) {
        String name = level != null ? level : cutAbove;
        String option = level != null ? "--level" : cutAbove != null ? "--cut-above" : "--explode";
        if (level != null && (cutAbove != null || explode)) {
            throw bad(
                    option,
                    level,
                    "this shows one storey, and so does not go with " + (explode ? "--explode" : "--cut-above"));
        }
        if (building.isFlat() && (name != null || explode)) {
            throw bad(option, name == null ? "" : name, "the plan has no levels");
        }
        if (name != null && !building.storeyIds().contains(name)) {
            throw bad(option, name, "there is no such storey; " + MessageText.suggest(name, building.storeyIds()));
        }
    }

    /** Null if none was asked for, or the run has none of that name. */
    private @Nullable Colouring colouring(StaticScene staticScene) {
        return staticScene.colourings().stream()
                .filter(each -> each.word().equalsIgnoreCase(colour))
                .findFirst()
                .orElse(null);
    }

    InitialCamera initialCamera() {
        List<String> cameras = List.of("top", "3d");
        if (camera != null && !cameras.contains(camera.toLowerCase(Locale.ROOT))) {
            throw bad("--camera", camera, "there is no such camera; " + MessageText.suggest(camera, cameras));
        }
        checkRange("--turn", turn, -360, 360);
        if (tilt != null) {
            checkRange("--tilt", tilt, Camera.LOWEST_TILT, Camera.HIGHEST_TILT);
        }
        if (span != null) {
            checkRange("--span", span, 3, 50_000);
        }
        return new InitialCamera(
                camera == null ? null : camera.equalsIgnoreCase("3d"),
                turn,
                tilt,
                fit,
                centre == null ? null : point(centre),
                span);
    }

    private static Coordinate point(String text) {
        String number = "\\s*([-+]?\\d{1,9}(?:\\.\\d+)?)\\s*";
        Matcher match =
                Pattern.compile(number + "," + number + "(?:," + number + ")?").matcher(text);
        if (!match.matches()) {
            throw bad("--centre", text, "write X,Y in the plan's coordinates, as in 104,24.5, or X,Y,Z");
        }
        return new Coordinate(
                Double.parseDouble(match.group(1)),
                Double.parseDouble(match.group(2)),
                match.group(3) == null ? Double.NaN : Double.parseDouble(match.group(3)));
    }

    /** Starts a scenario, or opens a recording. Throws if it cannot be shown as the options ask. */
    FrameSource open(ScenarioOptions source, BackendRequest request, PrintWriter err) throws IOException {
        FrameSource frameSource;
        if (RecordedFrameSource.isRecording(source.source())) {
            for (String option : List.of("--set", "--seed")) {
                if (command.commandLine().getParseResult().hasMatchedOption(option)) {
                    throw bad(option, "", "a recording cannot be changed; name its scenario instead");
                }
            }
            frameSource = RecordedFrameSource.open(Path.of(source.source()));
        } else {
            Engine engine = ModelFactory.start(source.load(), request);
            NotePrinter.folded(engine.notes(), err);
            frameSource = new LiveFrameSource(engine);
        }
        try {
            check(frameSource.staticScene());
        } catch (BadInputException e) {
            frameSource.close();
            throw e;
        }
        if (!frameSource.staticScene().isLive() && overlay(frameSource.staticScene()) == Overlay.FORCE) {
            err.println(
                    "note: a recording holds the forces on bodies, but no loads on walls; name its scenario to see those");
        }
        return frameSource;
    }

    private void check(StaticScene staticScene) {
        checkLevels(staticScene.geometry().building());
        Colouring colouring = colouring(staticScene);
        if (colour != null && colouring == null) {
            List<String> words =
                    staticScene.colourings().stream().map(Colouring::word).toList();
            throw bad("--colour", colour, "there is no such colouring; " + MessageText.suggest(colour, words));
        }
        if (colouring != null && !staticScene.offers(colouring)) {
            throw bad(
                    "--colour",
                    "exit",
                    staticScene.isLive()
                            ? "the scenario has no exits"
                            : "the recording does not say who left by which exit");
        }
        Overlay overlay = overlay(staticScene);
        if (overlay == Overlay.SMOKE && !staticScene.offers(overlay)) {
            throw bad(
                    "--overlay",
                    "smoke",
                    staticScene.isLive()
                            ? "the scenario has no smoke"
                            : "the run had no smoke, or the files of FDS that its scenario.yaml names cannot be read");
        }
        if (overlay == Overlay.FORCE && !staticScene.offers(overlay)) {
            throw bad(
                    "--overlay",
                    "force",
                    staticScene.isLive()
                            ? "nobody in the scenario is urgent or can be frightened, so nobody leans"
                            : "the recording holds no forces");
        }
        if (overlay.isOfBodies() && !staticScene.offers(overlay)) {
            throw bad(
                    "--overlay",
                    Section.word(overlay),
                    "this needs a scenario of the model room, or the folder of such a run with its CSV files");
        }
        if (!staticScene.offers(overlay)) {
            throw bad(
                    "--overlay",
                    "distance",
                    staticScene.isLive()
                            ? "the scenario has no exits"
                            : "a recording holds no ways; name its scenario instead");
        }
    }

    static void checkRange(String option, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw bad(
                    option,
                    MessageText.number(value),
                    "must be from " + MessageText.number(least) + " to " + MessageText.number(most));
        }
    }

    /** For shell completion, which cannot know the model. */
    static final class ColourWords implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(StandardColouring.values())
                    .map(Colouring::word)
                    .iterator();
        }
    }

    static BadInputException bad(String option, String value, String cause) {
        return new BadInputException(new SourceLocation((option + " " + value).strip(), 0), cause);
    }
}
