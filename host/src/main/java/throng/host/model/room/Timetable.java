package throng.host.model.room;

import java.util.Arrays;
import throng.host.model.place.Draws;
import throng.kernels.lattice.Board;
import throng.kernels.lattice.Lattice;
import throng.kernels.lattice.Pawn;
import throng.kernels.room.Log;
import throng.scenarios.Population;
import throng.scenarios.Scenario;
import throng.scenarios.Start;
import throng.scenarios.lattice.Body;
import throng.scenarios.lattice.Layout;
import throng.scenarios.lattice.RoomRules;

/** When each person comes, sets off and has a turn to move, and when all have stood still for too long. In steps. */
final class Timetable {
    /** The pace of somebody who moves in every step. */
    private static final int FULL = 1 << 16;

    private final Room room;
    private final Lattice lattice;
    private final int[] logs;
    private final int[] due;
    private final int[] delay;
    private final int[] pace;
    private final long patience;

    Timetable(Room room, Lattice lattice, int[] logs) {
        this.room = room;
        this.lattice = lattice;
        this.logs = logs;
        Scenario scenario = room.scenario;
        Draws draws = new Draws(scenario.seed());
        due = new int[lattice.size()];
        delay = new int[lattice.size()];
        int id = 0;
        for (Population people : scenario.people()) {
            for (int n = 0; n < people.count(); n++, id++) {
                due[id] = people.start() instanceof Start.Source source ? scenario.stepsUntil(source.due(n)) : 0;
                delay[id] = scenario.stepsUntil(draws.draw(people.journey().delay(), id, Draws.Purpose.DELAY));
            }
        }
        pace = room.rules.bodies().stream().mapToInt(this::pace).toArray();
        // The slowest must have had as many turns as the paper gives everybody.
        int slowest = Arrays.stream(room.body).map(body -> pace[body]).min().orElseThrow();
        patience = Math.ceilDiv((long) room.rules.deadlockAfter() * FULL, slowest);
    }

    private int pace(Body body) {
        double cellsPerSecond = body.speed().orElse(RoomRules.USUAL_TICKS * Layout.FOOT) / Layout.FOOT;
        return Math.clamp(Math.round(FULL * cellsPerSecond / room.scenario.stepsPerSecond()), 1, FULL);
    }

    /** In m/s, straight on. */
    float speed(int person) {
        return (float) (Layout.FOOT * room.scenario.stepsPerSecond() * pace[room.body[person]] / FULL);
    }

    int due(int person) {
        return due[person];
    }

    /** The step in which a person sets off, as far as is known. */
    int start(int person) {
        int entered = lattice.get(Pawn.ENTERED, person);
        return (int) Math.min(Pawn.NEVER, (long) (entered == Pawn.NEVER ? due[person] : entered) + delay[person]);
    }

    boolean hasTurn(int person, int step) {
        long walked = (long) step - start(person);
        int own = pace[room.body[person]];
        return walked >= 0 && (walked + 1) * own / FULL > walked * own / FULL;
    }

    /** The step at which the run is deadlocked, unless somebody moves first. From then on, nobody does. */
    int deadlock() {
        long last = 0;
        for (int id = 0; id < due.length; id++) {
            last = Math.max(last, Math.max(start(id), logs[Pawn.at(Log.LAST_MOVE, id, lattice.run())]));
        }
        return (int) Math.min(Pawn.NEVER, last + patience);
    }

    boolean isOver() {
        return lattice.run()[Board.STEP] >= deadlock();
    }
}
