package throng.host.observe.show;

import org.jspecify.annotations.Nullable;

/**
 * How a run is shown.
 *
 * @param chosen null for the colouring that suits the run
 */
public record Look(@Nullable Colouring chosen, Overlay overlay, boolean trails) {
    public static final Look PLAIN = new Look(null, Overlay.NONE, false);

    public Colouring colouring(Setting setting) {
        return chosen != null && setting.offers(chosen) ? chosen : Colouring.best(setting);
    }

    public Look with(Colouring colouring) {
        return new Look(colouring, overlay, trails);
    }

    public Look with(Overlay other) {
        return new Look(chosen, other, trails);
    }

    public Look withTrails(boolean on) {
        return new Look(chosen, overlay, on);
    }
}
