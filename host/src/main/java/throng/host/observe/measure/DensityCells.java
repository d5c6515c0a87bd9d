package throng.host.observe.measure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import throng.host.engine.CheckpointCodec;
import throng.host.engine.LocalOrigin;
import throng.host.engine.RestoreException;

/**
 * The floor as numbered density cells, created only where people come. A cell's neighbourhood is the cells within two
 * metres east and north of it that can be reached without a detour, so nothing beyond a wall thins out a crowd in front
 * of it. It continues across the ends of flights, but only onto the next level, and so never round a stairwell.
 */
final class DensityCells {

    /** In metres: the weight of a neighbour falls linearly to zero at this distance, along each axis. */
    private static final double REACH = 2;

    /**
     * In m²: that of a passage one body wide. In a narrower one, such as a seat row, shoulders reach over the sides.
     */
    private static final double LEAST_SUPPORT = 1.25;

    private static final int[][] STEPS = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};

    /** In metres: the spacing at which a flight's end is probed for the cells on its sides, and how far to each side. */
    private static final double PROBE_STEP = 0.1;

    private static final double PROBE_DEPTH = 0.01;
    private static final int RECENT_NEIGHBOURHOODS = 1021;

    private final double cell;
    private final float[] weights;
    private final LevelGraph graph;
    private final LocalOrigin origin;
    private final @Nullable DensityGrid[] grids;
    private final List<DensityCell> cells = new ArrayList<>();

    /** For each level in use, the cells across a flight's end from each of its cells. */
    private final Map<Integer, Map<Integer, Set<Integer>>> links = new HashMap<>();

    /** By hash. On open floor most neighbourhoods are alike, and share their memory. */
    private final @Nullable Neighbourhood[] recent = new Neighbourhood[RECENT_NEIGHBOURHOODS];

    // The cells of the neighbourhood being searched, in order and as a set.
    private int[] found = new int[16];
    private int foundCount;
    private boolean[] isFound = new boolean[0];

    /**
     * The cells under the smoothing kernel, the centre among them.
     *
     * @param offsets their numbers less the centre's
     * @param support their weighted floor area
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Neighbourhood(int[] offsets, float[] weights, float support) {}

    DensityCells(LevelGraph graph, LocalOrigin origin, double cell) {
        this.cell = cell;
        this.graph = graph;
        this.origin = origin;
        grids = new DensityGrid[graph.building().levels().size()];
        weights = new float[(int) Math.ceil(REACH / cell)];
        for (int squares = 0; squares < weights.length; squares++) {
            weights[squares] = (float) (1 - squares * cell / REACH);
        }
    }

    /** The cells so far. */
    int size() {
        return cells.size();
    }

    DensityCell get(int number) {
        return cells.get(number);
    }

    /** The cell under a point of a level, or the nearest in its grid square; else {@link DensityGrid#NONE}, as in a lift. */
    int under(int level, float x, float y) {
        if (graph.building().isLift(level)) {
            return DensityGrid.NONE;
        }
        DensityGrid grid = grid(level);
        grid.first(grid.square(x), grid.square(y));
        return grid.under(x, y);
    }

    /** The same or {@link DensityGrid#UNCUT}. This creates no cell, so several threads may ask. */
    int knownUnder(int level, float x, float y) {
        DensityGrid grid = grids[level];
        return grid == null ? DensityGrid.UNCUT : grid.under(x, y);
    }

    /** Visits the cells by level, by row from the south and then from the west. */
    void forEach(IntConsumer visitor) {
        for (DensityGrid grid : grids) {
            if (grid != null) {
                grid.forEach(visitor);
            }
        }
    }

    Neighbourhood around(int number) {
        DensityCell centre = cells.get(number);
        foundCount = 0;
        find(number);
        spread(0, centre);
        // A larger square could hold both ends of a flight.
        if (cell <= REACH && !graph.endsOf(centre.level()).isEmpty()) {
            int own = foundCount;
            findAcross(centre);
            spread(own, centre);
        }
        int[] offsets = new int[foundCount];
        float[] shares = new float[foundCount];
        double support = 0;
        for (int n = 0; n < foundCount; n++) {
            DensityCell near = cells.get(found[n]);
            offsets[n] = found[n] - number;
            shares[n] =
                    weights[Math.abs(near.column() - centre.column())] * weights[Math.abs(near.row() - centre.row())];
            support += shares[n] * near.area();
            isFound[found[n]] = false;
        }
        return shared(new Neighbourhood(offsets, shares, (float) Math.max(LEAST_SUPPORT, support)));
    }

    private Neighbourhood shared(Neighbourhood fresh) {
        int slot = Math.floorMod(Arrays.hashCode(fresh.offsets), recent.length);
        Neighbourhood known = recent[slot];
        if (known != null
                && known.support == fresh.support
                && Arrays.equals(known.offsets, fresh.offsets)
                && Arrays.equals(known.weights, fresh.weights)) {
            return known;
        }
        recent[slot] = fresh;
        return fresh;
    }

    private void find(int number) {
        if (number >= isFound.length) {
            isFound = Arrays.copyOf(isFound, 2 * cells.size());
        }
        if (!isFound[number]) {
            isFound[number] = true;
            found = foundCount < found.length ? found : Arrays.copyOf(found, 2 * foundCount);
            found[foundCount++] = number;
        }
    }

    /** A breadth-first search from the cells found since {@code first}, by steps that lead away from the centre. */
    private void spread(int first, DensityCell centre) {
        for (int n = first; n < foundCount; n++) {
            DensityCell from = cells.get(found[n]);
            for (int[] step : STEPS) {
                int column = from.column() + step[0];
                int row = from.row() + step[1];
                if ((column - centre.column()) * step[0] + (row - centre.row()) * step[1] > 0
                        && reaches(centre, column, row)) {
                    DensityGrid grid = grid(from.level());
                    for (int to = grid.first(column, row), end = grid.end(column, row); to < end; to++) {
                        if (CellOutline.meet(from.outline(), cells.get(to).outline(), step[0], step[1])) {
                            find(to);
                        }
                    }
                }
            }
        }
    }

    private boolean reaches(DensityCell centre, int column, int row) {
        return Math.max(Math.abs(column - centre.column()), Math.abs(row - centre.row())) < weights.length;
    }

    /** Finds the cells within reach that lie across a flight's end from those found on the centre's own level. */
    private void findAcross(DensityCell centre) {
        Map<Integer, Set<Integer>> linked = links.computeIfAbsent(centre.level(), this::link);
        for (int n = 0, own = foundCount; n < own; n++) {
            for (int to : linked.getOrDefault(found[n], Set.of())) {
                if (reaches(centre, cells.get(to).column(), cells.get(to).row())) {
                    find(to);
                }
            }
        }
    }

    private Map<Integer, Set<Integer>> link(int level) {
        Map<Integer, Set<Integer>> linked = new HashMap<>();
        for (FlightEnd end : graph.endsOf(level)) {
            int probes = (int) Math.ceil(end.line().getLength() / PROBE_STEP);
            double toOwnSide = level == end.level() ? PROBE_DEPTH : -PROBE_DEPTH;
            for (int n = 0; n < probes; n++) {
                Coordinate here = end.line().pointAlongOffset((n + 0.5) / probes, toOwnSide);
                Coordinate there = end.line().pointAlongOffset((n + 0.5) / probes, -toOwnSide);
                int from = under(level, (float) here.x, (float) here.y);
                int to = under(end.beyond(level), (float) there.x, (float) there.y);
                if (from != DensityGrid.NONE && to != DensityGrid.NONE) {
                    linked.computeIfAbsent(from, _ -> new LinkedHashSet<>()).add(to);
                }
            }
        }
        return linked;
    }

    /** Saves or restores which tiles have been cut, and in which order, so that every cell keeps its number. */
    void transfer(CheckpointCodec state) throws IOException {
        int count = state.of(cells.size());
        for (int number = 0; number < count; ) {
            DensityCell first = state.restoring() ? new DensityCell(0, 0, 0, 0, null) : cells.get(number);
            DensityGrid grid = grid(state.of(first.level()));
            int column = state.of(first.column());
            int row = state.of(first.row());
            if (grid.first(column, row) != number) {
                throw new RestoreException("the checkpoint's maps are of another plan");
            }
            number = grid.endOfTile(column, row);
        }
    }

    private DensityGrid grid(int level) {
        DensityGrid grid = grids[level];
        if (grid == null) {
            grid = new DensityGrid(
                    level, origin.local(graph.building().levels().get(level).floor()), cell, cells);
            grids[level] = grid;
        }
        return grid;
    }
}
