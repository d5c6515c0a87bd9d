package throng.host.observe.measure;

import org.jspecify.annotations.Nullable;

/**
 * A connected piece of floor within one grid square of the maps.
 *
 * @param outline null where it is the whole square
 */
record DensityCell(
        int level,
        int column,
        int row,
        float area,
        @Nullable CellOutline outline) {}
