package throng.kernels.crowd;

import java.util.List;
import throng.kernels.Kernel;

/**
 * All memory of a crowd. People are sorted by grid cell, and most buffers are columns over that order: column c of the
 * person in place i is at {@code c * stride + i}, which suits both vector loads and a GPU.
 *
 * @param run sizes and counters, see {@link StepParameters}
 * @param constants the scenario's constants, see {@link Constants}
 * @param state columns of {@link State}, as the step found them
 * @param next the same columns as the step leaves them; the sort turns them into {@code state}
 * @param tags columns of {@link IntState}
 * @param nextTags the same columns as the step leaves them
 * @param work columns of {@link Work}, handed from phase to phase
 * @param near columns of {@link Neighbours}
 * @param traits a record of {@link AgentTraits} for each id
 * @param history a record of {@link History} for each id
 * @param doses Durupinar's remembered doses: a column over ids for each remembered step
 * @param grid the sort's tables, see {@link CellGrid}
 * @param site what does not move
 * @param routes where people go
 */
public record CrowdBuffers(
        int[] run,
        float[] constants,
        float[] state,
        float[] next,
        int[] tags,
        int[] nextTags,
        float[] work,
        int[] near,
        float[] traits,
        int[] history,
        float[] doses,
        int[] grid,
        SiteBuffers site,
        RouteBuffers routes) {

    /** Up to so many steps a second, steps count as {@linkplain StepParameters#LONG_STEPS long}. */
    public static final int LONG_STEP_RATE = 15;

    /** Allocates for the sizes in {@code run}, and fills in those that follow from them. */
    public static CrowdBuffers allocate(int[] run, float[] constants, SiteBuffers site, RouteBuffers routes) {
        int people = Math.max(1, run[StepParameters.PEOPLE]);
        int stride = strideFor(run);
        run[StepParameters.LONG_STEPS] =
                constants[Constants.INVERSE_DT] <= LONG_STEP_RATE ? run[StepParameters.WALKING] : 0;
        StepParameters.listColumns(run);
        run[StepParameters.STRIDE] = stride;
        run[StepParameters.CELLS] = run[StepParameters.COLUMNS] * run[StepParameters.ROWS];
        run[StepParameters.BLOCK] = (int) Math.ceil(Math.sqrt(run[StepParameters.CELLS]));
        return new CrowdBuffers(
                run,
                constants,
                new float[State.TABLE.allocated(run) * stride],
                new float[State.TABLE.allocated(run) * stride],
                new int[IntState.TABLE.allocated(run) * stride],
                new int[IntState.TABLE.allocated(run) * stride],
                new float[(run[StepParameters.WALKING] > 0 ? Work.COLUMNS : Work.BASIC_COLUMNS) * stride],
                new int[Neighbours.COLUMNS * stride],
                new float[AgentTraits.SIZE * people],
                new int[History.SIZE * people],
                new float[Math.max(1, run[StepParameters.DOSE_STEPS] * people)],
                new int[CellGrid.size(run)],
                site,
                routes);
    }

    /**
     * Room for a window of two vectors from the last person on, and an odd number of cache lines, so that columns share
     * no cache set.
     */
    public static int strideFor(int[] run) {
        return ((Math.ceilDiv(run[StepParameters.PEOPLE] + run[StepParameters.SPOTS], Kernel.ALIGNMENT) + 2) | 1)
                * Kernel.ALIGNMENT;
    }

    public int stride() {
        return run[StepParameters.STRIDE];
    }

    /** A column of {@link State} for the person in a place. */
    public float value(int column, int i) {
        return state[column * stride() + i];
    }

    /** A column of {@link IntState} for the person in a place. */
    public int tag(int column, int i) {
        return tags[column * stride() + i];
    }

    /** Whether the walker in a place has somewhere left to go, and no delay or stay to wait out. */
    public boolean isUnderWay(int i) {
        int me = RouteLayout.person(tag(IntState.ID, i), run);
        int[] plans = routes.plans();
        return tag(IntState.UNTIL, i) <= run[StepParameters.STEP]
                && (tag(IntState.EXIT, i) != History.NO_EXIT
                        || plans[me + RouteLayout.LEAVES] > 0
                        || tag(IntState.LEG, i) < plans[me + RouteLayout.END_LEG]);
    }

    /** The same memory, but for the site. */
    public CrowdBuffers with(SiteBuffers other) {
        return new CrowdBuffers(
                run, constants, state, next, tags, nextTags, work, near, traits, history, doses, grid, other, routes);
    }

    /** Every array. */
    public List<Object> all() {
        return List.of(
                run,
                constants,
                state,
                next,
                tags,
                nextTags,
                work,
                near,
                traits,
                history,
                doses,
                grid,
                site.walls(),
                site.wallIndex(),
                site.triggers(),
                site.levelLinks(),
                routes.mesh(),
                routes.points(),
                routes.fields(),
                routes.costs(),
                routes.plans(),
                routes.shapes(),
                routes.entrants(),
                routes.rides());
    }
}
