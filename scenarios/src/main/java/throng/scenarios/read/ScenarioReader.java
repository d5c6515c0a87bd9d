package throng.scenarios.read;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import throng.scenarios.BuiltIns;
import throng.scenarios.Scenario;
import throng.scenarios.formats.ImportNotes;
import throng.scenarios.formats.TextFiles;
import throng.scenarios.input.BadInputException;
import throng.scenarios.input.Problem;
import throng.scenarios.input.SourceLocation;
import throng.scenarios.plans.PlanFormat;
import throng.scenarios.text.MessageText;
import throng.scenarios.tree.Node;
import throng.scenarios.tree.Overrides;
import throng.scenarios.tree.Section;
import throng.scenarios.tree.TreeParser;

/** Reads a scenario from its file, its plan file and overrides, or throws {@link BadInputException} with every problem in it. */
public final class ScenarioReader {
    private static final int MOST_ROUNDS = 5;

    private final Path folder;
    private final String defaultName;
    private final boolean barePlan;
    private final boolean longSteps;
    private final List<Problem> problems = new ArrayList<>();

    private ScenarioReader(Path folder, String defaultName, boolean barePlan, boolean longSteps) {
        this.longSteps = longSteps;
        this.folder = folder;
        this.defaultName = defaultName;
        this.barePlan = barePlan;
    }

    /** Reads a scenario or plan file or, if there is none of that name, a built-in. Each override is {@code KEY=VALUE}. */
    public static Scenario load(String fileOrBuiltIn, List<String> overrides) {
        return load(fileOrBuiltIn, overrides, null, true);
    }

    /** Like {@link #load}, but a crowd takes 30 steps a second whatever its size, unless the scenario says otherwise. */
    public static Scenario loadWithUsualStep(String fileOrBuiltIn, List<String> overrides) {
        return load(fileOrBuiltIn, overrides, null, false);
    }

    /**
     * Like {@link #load}, but leaves out the keys that have problems, and adds those problems to {@code faults}. What is
     * left serves only to find further problems. Throws if nothing of use is left.
     */
    public static Scenario loadUsablePart(String fileOrBuiltIn, List<String> overrides, List<Problem> faults) {
        return load(fileOrBuiltIn, overrides, faults, true);
    }

    private static Scenario load(
            String fileOrBuiltIn, List<String> overrides, @Nullable List<Problem> faults, boolean longSteps) {
        SourceLocation place = new SourceLocation(fileOrBuiltIn, 0);
        Path file;
        try {
            file = Path.of(fileOrBuiltIn);
        } catch (InvalidPathException e) {
            throw new BadInputException(place, "this is not a path: " + e.getReason());
        }
        if (!Files.isRegularFile(file) && BuiltIns.NAMES.contains(fileOrBuiltIn)) {
            return new ScenarioReader(Path.of(""), fileOrBuiltIn, false, longSteps)
                    .read(
                            TreeParser.parse(BuiltIns.text(fileOrBuiltIn), fileOrBuiltIn),
                            overrides,
                            new ImportNotes(),
                            faults);
        }
        if (!Files.exists(file)) {
            throw new BadInputException(
                    place, "there is no such file or built-in; " + MessageText.suggest(fileOrBuiltIn, BuiltIns.NAMES));
        }
        ImportNotes imported = new ImportNotes();
        String text = TextFiles.read(file, place, imported);
        boolean bare = PlanFormat.of(fileOrBuiltIn, text).isPresent();
        Node root = bare ? scenarioFor(place) : TreeParser.parse(text, fileOrBuiltIn);
        return new ScenarioReader(
                        Objects.requireNonNullElse(file.getParent(), Path.of("")), stem(fileOrBuiltIn), bare, longSteps)
                .read(root, overrides, bare ? new ImportNotes() : imported, faults);
    }

    /** A scenario that has only {@code plan.file}, for a plan that is run directly. */
    private static Node scenarioFor(SourceLocation file) {
        Node.Mapping plan = new Node.Mapping(file);
        plan.entries().put("file", new Node.Scalar(file.source(), file));
        Node.Mapping root = new Node.Mapping(file);
        root.entries().put("plan", plan);
        return root;
    }

    /** Reads text that is in no file. Paths in it start from the working directory. */
    public static Scenario parse(String text, String source, List<String> overrides) {
        return new ScenarioReader(Path.of(""), source, false, true)
                .read(TreeParser.parse(text, source), overrides, new ImportNotes(), null);
    }

    /** Reads text that is in no file yet, as if it were in a folder. */
    public static Scenario parse(String text, String source, Path folder) {
        return new ScenarioReader(folder, source, false, true)
                .read(TreeParser.parse(text, source), List.of(), new ImportNotes(), null);
    }

    /** A file's name without folder and ending; all of a built-in's name. */
    public static String stem(String path) {
        return BuiltIns.NAMES.contains(path)
                ? path
                : String.valueOf(Path.of(path).getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    private Scenario read(Node root, List<String> overrides, ImportNotes imported, @Nullable List<Problem> faults) {
        if (!(root instanceof Node.Mapping mapping)) {
            throw new BadInputException(
                    root.place(), "a scenario is a set of keys with at least plan and people, not " + root.describe());
        }
        try {
            // Only editors use this key.
            mapping.remove("$schema");
            applyPlanAndOverrides(mapping, overrides, imported);
            if (barePlan) {
                PlanImport.checkRunnable(mapping, imported);
            }
            RootReader reader = new RootReader(folder, defaultName, problems, imported.list(), longSteps);
            Supplier<Scenario> scenario = new Section(mapping, "", problems).readAll(reader::scenario);
            if (!problems.isEmpty()) {
                problems.sort(Comparator.comparingInt(problem -> problem.place().line()));
                Scenario rest = (faults == null ? Optional.<Scenario>empty() : usablePart(mapping, imported))
                        .orElseThrow(() -> new BadInputException(problems));
                Objects.requireNonNull(faults).addAll(problems);
                return rest;
            }
            return scenario.get();
        } catch (BadInputException e) {
            // What the import assumed, such as a unit, is often the reason.
            List<Problem> all = new ArrayList<>(e.problems());
            all.addAll(Problem.asCauses(imported.list()));
            throw new BadInputException(all);
        }
    }

    /** Leaving out a key can make another wrong, such as one that names it, so this takes some rounds. */
    private Optional<Scenario> usablePart(Node.Mapping root, ImportNotes imported) {
        List<Problem> left = problems;
        try {
            for (int round = 0; round < MOST_ROUNDS && FaultPruner.prune(root, left); round++) {
                left = new ArrayList<>();
                Supplier<Scenario> scenario = new Section(root, "", left)
                        .readAll(new RootReader(folder, defaultName, left, imported.list(), longSteps)::scenario);
                if (left.isEmpty()) {
                    return Optional.of(scenario.get());
                }
            }
            return Optional.empty();
        } catch (BadInputException unusable) {
            return Optional.empty();
        }
    }

    /**
     * Adds the plan file's content and the overrides. Those of the plan, and those that set a whole key, decide what is
     * imported and come first. The others may name what was imported.
     */
    private void applyPlanAndOverrides(Node.Mapping root, List<String> overrides, ImportNotes imported) {
        overrides.stream()
                .filter(assignment -> assignment.matches("(?is)\\s*(plan\\.|[^.=]*=).*"))
                .forEach(assignment -> Overrides.apply(root, assignment));
        try {
            PlanImport.expand(root, folder, imported);
        } catch (BadInputException e) {
            // The rest is worth checking only if it cannot depend on the file.
            if (!root.has("people") || !root.has("exits")) {
                throw e;
            }
            problems.addAll(e.problems());
        }
        overrides.stream()
                .filter(assignment -> !assignment.matches("(?is)\\s*plan\\s*[.=].*"))
                .forEach(assignment -> Overrides.apply(root, assignment));
    }
}
