package throng.render;

import org.jspecify.annotations.Nullable;

/** All that one picture shows. Its owner changes it between frames. */
public final class Scene {
    public Stage stage;
    public Crowd crowd;

    /** Of the people's colours. */
    public Legend legend;

    public @Nullable Field overlay;
    public boolean trails;

    /** Squares that lie flat under the people, where bodies cover several cells. */
    public @Nullable Crowd tiles;

    public @Nullable Breakdown breakdown;

    public Scene(Stage stage, Crowd crowd, Legend legend) {
        this.stage = stage;
        this.crowd = crowd;
        this.legend = legend;
    }
}
