package throng.host.model.room;

import java.util.List;
import throng.host.Runs;
import throng.host.backend.BackendRequest;
import throng.host.engine.Ending;
import throng.host.engine.Engine;
import throng.host.engine.Exhibit;
import throng.host.engine.Status;
import throng.host.model.Models;
import throng.scenarios.Scenario;
import throng.scenarios.lattice.Layout;

/** Short ways to draw rooms and run them to their end. */
final class Rooms {
    private Rooms() {}

    /** How a run ended. */
    record End(Status status, Exhibit exhibit, List<String> notes) {
        double figure(String key) {
            return exhibit.figure(key);
        }

        double used(int exit) {
            return exhibit.exits().get(exit, "used");
        }

        double ofPerson(int id, String key) {
            return exhibit.people().get(id, key);
        }
    }

    static Scenario drawn(String layout, String more, String... overrides) {
        return Runs.text("model: room\nplan:\n  layout: |\n" + layout.indent(4) + more, overrides);
    }

    /** A position in the middle of so many cells from the west and the south. */
    static String at(double x, double y) {
        return "[" + (x + 0.5) * Layout.FOOT + ", " + (y + 0.5) * Layout.FOOT + "]";
    }

    static Engine start(Scenario scenario) {
        return Models.start(scenario, BackendRequest.of(BackendRequest.Kind.REFERENCE));
    }

    static End finish(Scenario scenario) {
        try (Engine engine = start(scenario)) {
            Ending ending = new Ending(engine);
            Status status = ending.status();
            while (status == null) {
                engine.step();
                status = ending.status();
            }
            return new End(status, engine.model().exhibit().orElseThrow(), engine.notes());
        }
    }
}
