package throng.host.observe.show;

import org.jspecify.annotations.Nullable;
import throng.host.engine.Frame;
import throng.host.engine.Status;
import throng.render.Field;

/** One moment of a feed, with all that is needed to show it. It is filled again and again. */
public final class Shot {
    public Setting setting;
    public Frame frame;

    /** Why nothing follows; null if something does. */
    public @Nullable Status status;

    /** The way to the nearest exit, if that was asked for. */
    public @Nullable Field distances;

    public @Nullable Tableau tableau;
    public int panicking;

    /** Raised with each filling. */
    public int version;

    public Shot(Feed feed, boolean withDistances) {
        setting = feed.setting();
        frame = new Frame(setting.cast().size());
        fill(feed, withDistances);
    }

    public void fill(Feed feed, boolean withDistances) {
        setting = feed.setting();
        if (frame.id.length != setting.cast().size()) {
            frame = new Frame(setting.cast().size());
        }
        feed.read(frame);
        status = feed.status();
        distances = withDistances ? feed.distances() : null;
        tableau = feed.tableau();
        panicking = frame.panicking();
        version++;
    }
}
