package throng.host.observe.measure;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import throng.host.engine.Frame;

/** Density and crowd pressure anywhere on the floor at one moment, by the definitions of {@link Crowding}. */
public final class LocalCrowding {
    /** The side of a cell, in metres. */
    public static final double CELL = 1;

    private final Patches patches;
    private final List<Patch> inUse = new ArrayList<>();

    /** The floor, like every point here, is in local coordinates. */
    public LocalCrowding(Geometry floor) {
        patches = new Patches(floor, CELL);
    }

    /** Makes a frame the moment in question. */
    public void count(Frame frame) {
        inUse.forEach(Patch::clear);
        inUse.clear();
        for (int i = 0; i < frame.count; i++) {
            Patch patch = patches.under(frame.x[i], frame.y[i]);
            if (patch != null) {
                if (patch.heads++ == 0) {
                    inUse.add(patch);
                }
                patch.addVelocity(frame.vx[i], frame.vy[i]);
            }
        }
    }

    /** In people per m²; 0 off the floor. */
    public float density(float x, float y) {
        Patch patch = patches.under(x, y);
        return patch == null ? 0 : patches.density(patch);
    }

    /** In 1/s²; 0 off the floor. */
    public float pressure(float x, float y) {
        Patch patch = patches.under(x, y);
        return patch == null ? 0 : patches.pressure(patch, patches.density(patch));
    }
}
