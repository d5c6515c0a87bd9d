package throng.kernels.crowd;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import throng.kernels.Layout;

/**
 * Declares the columns that move with a person through the sort. A column starts at zero and keeps its value from step
 * to step, until a kernel writes another into the next state.
 */
public final class ColumnTable {
    /** The crowds in which a column is in use. In others it costs no time, and is no part of the state's hash. */
    public enum Use {
        ALWAYS,
        EMOTION,
        WALKING,
        LONG_STEPS,
        CONTACT,
        LEVELS;

        boolean appliesTo(int[] run) {
            return switch (this) {
                case ALWAYS -> true;
                case EMOTION -> run[StepParameters.EMOTIONAL] > 0;
                case WALKING -> run[StepParameters.WALKING] > 0;
                case LONG_STEPS -> run[StepParameters.LONG_STEPS] > 0;
                case CONTACT -> run[StepParameters.SUBSTEPS] > 0;
                case LEVELS -> run[StepParameters.LEVELS] > 0;
            };
        }

        /** Emotion can begin during a run, and with it contact among walkers. Walking cannot. */
        boolean mayApplyTo(int[] run) {
            return this == EMOTION || (this == CONTACT ? WALKING : this).appliesTo(run);
        }
    }

    /** A column that appears in frames, in trajectories and in the viewer, which colours it from low to high. */
    public record Shown(int column, String name, String unit, String description, float low, float high) {}

    private record Column(int index, Use use, boolean carried) {}

    private final Layout layout = new Layout();
    private final List<Column> columns = new ArrayList<>();
    private final List<Shown> shown = new ArrayList<>();

    int add(Use use) {
        columns.add(new Column(layout.next(), use, true));
        return columns.getLast().index();
    }

    /** A column that the kernels write for everybody in every step, which spares the copy. */
    int addRewritten(Use use) {
        columns.add(new Column(layout.next(), use, false));
        return columns.getLast().index();
    }

    /** The first of several such columns. */
    int addRewritten(Use use, int count) {
        for (int c = 0; c < count; c++) {
            addRewritten(use);
        }
        return columns.size() - count;
    }

    void show(int column, String name, String unit, String description, float low, float high) {
        shown.add(new Shown(column, name, unit, description, low, high));
    }

    int size() {
        return layout.size();
    }

    /** The shown columns. Those of emotion are always among them, since emotion can begin during a run. */
    public List<Shown> shown(int[] run) {
        return shown.stream()
                .filter(entry -> columns.get(entry.column()).use() == Use.EMOTION
                        || columns.get(entry.column()).use().appliesTo(run))
                .toList();
    }

    /** The columns that a buffer needs room for. */
    int allocated(int[] run) {
        return columns.stream()
                .filter(column -> column.use().mayApplyTo(run))
                .mapToInt(column -> column.index() + 1)
                .max()
                .orElseThrow();
    }

    /** Writes two lists into {@code run}, each a count and then column numbers: those in use, and those to carry. */
    void describe(int[] run, int usedList, int carriedList) {
        list(run, usedList, _ -> true);
        list(run, carriedList, Column::carried);
    }

    private void list(int[] run, int at, Predicate<Column> wanted) {
        run[at] = 0;
        for (Column column : columns) {
            if (column.use().appliesTo(run) && wanted.test(column)) {
                run[at]++;
                run[at + run[at]] = column.index();
            }
        }
    }
}
