package throng.host.observe.measure;

import org.locationtech.jts.geom.Geometry;
import throng.host.engine.Frame;
import throng.host.engine.LocalOrigin;

/** Density and crowd pressure anywhere on the floor at one moment, by the definitions of {@link CrowdingResult}. */
public final class LocalDensity {
    /** The side of a cell, in metres. */
    public static final double CELL = 1;

    private final LevelGraph graph;
    private final DensityCells densityCells;
    private final DensitySample sample;

    /** For a flat plan. The floor, like every point here, is in local coordinates. */
    public LocalDensity(Geometry floor) {
        this(Building.flat(floor), new LocalOrigin(0, 0));
    }

    public LocalDensity(Building building, LocalOrigin origin) {
        graph = new LevelGraph(building, origin);
        densityCells = new DensityCells(graph, origin, CELL);
        sample = new DensitySample(densityCells);
    }

    /** Counts the people of a frame. Later queries are about that frame. */
    public void count(Frame frame) {
        sample.clear();
        for (int i = 0; i < frame.count; i++) {
            int cell = under(frame.level[i], frame.x[i], frame.y[i]);
            if (cell != DensityGrid.NONE) {
                sample.addHead(cell);
                sample.addVelocity(cell, frame.vx[i], frame.vy[i]);
            }
        }
    }

    private int under(int level, float x, float y) {
        return densityCells.under(graph.building().hasLevels() ? graph.levelUnder(level, x, y) : 0, x, y);
    }

    /** On a flat plan. */
    public float density(float x, float y) {
        return density(0, x, y);
    }

    /** In people per m²; 0 off the floor, and in a lift. */
    public float density(int level, float x, float y) {
        int cell = under(level, x, y);
        return cell == DensityGrid.NONE ? 0 : densityOf(cell);
    }

    private float densityOf(int cell) {
        sample.prepare(cell);
        return sample.density(cell);
    }

    /** On a flat plan. */
    public float pressure(float x, float y) {
        return pressure(0, x, y);
    }

    /** In 1/s²; 0 off the floor, and in a lift. */
    public float pressure(int level, float x, float y) {
        int cell = under(level, x, y);
        return cell == DensityGrid.NONE ? 0 : sample.pressure(cell, densityOf(cell));
    }
}
