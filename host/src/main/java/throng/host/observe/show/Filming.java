package throng.host.observe.show;

import java.awt.image.BufferedImage;
import java.util.function.BooleanSupplier;
import throng.render.Camera;
import throng.render.Scene;
import throng.render.paint.Painter;
import throng.render.paint.Studio;

/** Takes pictures of a feed at given times, with no window. */
public final class Filming {
    /** Trails are extended this often between pictures, in seconds. */
    private static final double TRAIL_STEP = 0.2;

    private final Feed feed;
    private final Look look;
    private final Studio studio;
    private final Camera camera;
    private final Shot shot;
    private final Portrayal portrayal;
    private final BooleanSupplier stopped;
    private double reached = Double.NEGATIVE_INFINITY;

    /** The camera is aimed at the feed's present moment. Work is cut short once {@code stopped} says so. */
    public Filming(Feed feed, Look look, Framing framing, Studio studio, BooleanSupplier stopped) {
        this.feed = feed;
        this.look = look;
        this.studio = studio;
        this.stopped = stopped;
        camera = studio.camera();
        shot = new Shot(feed, look.overlay() == Overlay.DISTANCE);
        portrayal = new Portrayal(shot.setting);
        framing.aim(camera, portrayal.scene(shot, look, feed.time()));
    }

    /** Times must not go back. After the run's end, the picture is of that end. */
    public BufferedImage picture(double time, boolean captioned) {
        if (look.trails()) {
            double from =
                    Math.max(feed.setting().start(), Math.max(reached + TRAIL_STEP, time - Painter.TRAIL_SECONDS));
            for (int piece = 0; from + piece * TRAIL_STEP < time; piece++) {
                studio.painter().follow(scene(from + piece * TRAIL_STEP).crowd);
            }
        }
        studio.draw(scene(time), camera, captioned);
        reached = time;
        return studio.picture();
    }

    private Scene scene(double time) {
        if (time > feed.time()) {
            feed.advance(time, stopped);
            shot.fill(feed, look.overlay() == Overlay.DISTANCE);
        }
        return portrayal.scene(shot, look, time);
    }

    /** Whether the last picture showed the run's end. */
    public boolean isOver() {
        return feed.status() != null && reached >= feed.time() - 1e-9;
    }
}
