package throng.host;

import throng.host.backend.BackendRequest;
import throng.host.crowd.CrowdModel;
import throng.host.engine.Engine;
import throng.host.engine.Model;
import throng.scenarios.Scenario;

/** The one place that knows every model. */
public final class Models {
    private Models() {}

    /** Throws {@link throng.scenarios.BadInput} for what only set-up can find, such as people who do not fit. */
    public static Model build(Scenario scenario) {
        return switch (scenario.model()) {
            case CROWD -> new CrowdModel(scenario);
        };
    }

    public static Engine start(Scenario scenario, BackendRequest request) {
        return new Engine(scenario, build(scenario), request);
    }
}
