package throng.host.model.room;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import throng.host.engine.Cast;
import throng.host.engine.Exhibit;
import throng.host.engine.Frame;
import throng.host.engine.Model;
import throng.host.engine.Outcome;
import throng.host.model.lattice.FloorField;
import throng.host.model.lattice.Seating;
import throng.host.model.lattice.Stage;
import throng.kernels.Kernel;
import throng.kernels.Planning;
import throng.kernels.Program;
import throng.kernels.lattice.AdvanceBodies;
import throng.kernels.lattice.Board;
import throng.kernels.lattice.EndStep;
import throng.kernels.lattice.Footprint;
import throng.kernels.lattice.Lattice;
import throng.kernels.lattice.Pawn;
import throng.kernels.lattice.SettleBodies;
import throng.kernels.lattice.Tally;
import throng.kernels.room.Account;
import throng.kernels.room.ComeIn;
import throng.kernels.room.Follow;
import throng.kernels.room.Log;
import throng.kernels.room.LookAhead;
import throng.kernels.room.Order;
import throng.kernels.room.Propose;
import throng.kernels.room.RoomBuffers;
import throng.kernels.room.SumOccupancy;
import throng.scenarios.Problem;
import throng.scenarios.Scenario;
import throng.scenarios.lattice.Body;
import throng.scenarios.lattice.Layout;
import throng.scenarios.lattice.RoomRules;

/** Mirecki and Salvino's evacuation of a room: bodies of several cells follow A* paths, and have ways out of a jam. */
public final class RoomModel implements Model {
    private final Room room;
    private final Arrangement arrangement;
    private final Stage stage;
    private final RoomBuffers b;
    private final Timetable timetable;
    private final Planner planner;
    private final Cast cast;

    /** For each type of body, the metres from the anchor's centre to where its person stands. */
    private final float[] shiftX;

    private final float[] shiftY;
    private @Nullable FloorField ways;

    public RoomModel(Scenario scenario, RoomRules rules) {
        room = new Room(scenario, rules);
        arrangement = new Arrangement(room);
        stage = new Stage(
                scenario,
                room.tiling,
                Stream.concat(room.notes.stream(), arrangement.notes().stream()).toList(),
                new Seating(scenario, room.tiling, arrangement.anchors(), room.population));
        Lattice lattice = stage.lattice();
        int people = lattice.size();
        List<Body> bodies = rules.bodies();
        b = new RoomBuffers(
                room.footprints(),
                new int[Order.COLUMNS * people],
                new int[Log.COLUMNS * people],
                new int[lattice.cells().length],
                new float[2 * people],
                new float[bodies.size() * (lattice.run()[Board.KEPT_STEPS] + 1)]);
        timetable = new Timetable(room, lattice, b.logs());
        cast = stage.cast(new int[0]);
        for (int id = 0; id < people; id++) {
            b.logs()[Pawn.at(Log.BODY, id, lattice.run())] = room.body[id];
            if (lattice.get(Pawn.ENTERED, id) == 0) {
                Footprint.stamp(id, lattice.get(Pawn.CELL, id), id, lattice.cells(), b.footprints());
            }
            // That of a disc with the body's area.
            cast.radius()[id] = (float) (Layout.FOOT * Math.sqrt(Footprint.size(id, b.footprints()) / Math.PI));
            cast.speed()[id] = timetable.speed(id);
        }
        planner = new Planner(room, lattice, b, timetable);
        shiftX = new float[bodies.size()];
        shiftY = new float[bodies.size()];
        for (int body = 0; body < bodies.size(); body++) {
            shiftX[body] = (float) (Layout.FOOT * bodies.get(body).standX());
            shiftY[body] = (float) (Layout.FOOT * bodies.get(body).standY());
        }
    }

    private List<Kernel> phases() {
        Lattice lattice = stage.lattice();
        List<Kernel> phases = new ArrayList<>();
        if (room.hasSources()) {
            phases.add(new ComeIn(lattice, b));
        }
        phases.addAll(List.of(
                new LookAhead(lattice, b),
                new SumOccupancy(lattice, b),
                new Propose(lattice, b),
                new SettleBodies(lattice, b.footprints()),
                new AdvanceBodies(lattice, b.footprints()),
                new Follow(lattice, b),
                new SettleBodies(lattice, b.footprints()),
                new AdvanceBodies(lattice, b.footprints()),
                new Account(lattice, b),
                new Tally(lattice),
                new EndStep(lattice)));
        return phases;
    }

    @Override
    public Program program() {
        Planning planning = planner.planning();
        List<Object> buffers = Stream.of(stage.lattice().buffers(), b.buffers(), planning.orders())
                .flatMap(List::stream)
                .distinct()
                .toList();
        List<Object> observed = new ArrayList<>(stage.observed());
        observed.addAll(List.of(stage.lattice().cells(), b.logs(), b.visits(), b.occupancy(), b.series()));
        return new Program(phases(), buffers, observed, Optional.of(planning));
    }

    @Override
    public List<Problem> notes() {
        return stage.notes();
    }

    @Override
    public Cast cast() {
        return cast;
    }

    @Override
    public void read(Frame frame, float earlier, double since) {
        stage.read(frame, earlier, since, planner::exit);
        for (int i = 0; i < frame.count; i++) {
            frame.x[i] += shiftX[room.body[frame.id[i]]];
            frame.y[i] += shiftY[room.body[frame.id[i]]];
        }
        frame.departures.replaceAll(gone -> new Frame.Departure(
                gone.id(),
                gone.time(),
                gone.x() + shiftX[room.body[gone.id()]],
                gone.y() + shiftY[room.body[gone.id()]],
                gone.exit()));
    }

    @Override
    public boolean isEmpty() {
        return stage.isEmpty();
    }

    @Override
    public boolean isDeadlocked() {
        return !isEmpty() && timetable.isOver();
    }

    @Override
    public boolean expectsProgress() {
        int step = stage.lattice().run()[Board.STEP];
        for (int id = 0; id < cast.size(); id++) {
            if (timetable.start(id) > step) {
                return false;
            }
        }
        return true;
    }

    /** For a child, whom only walls hold up. */
    @Override
    public double exitDistance(double x, double y) {
        if (ways == null) {
            ways = FloorField.to(room.exits.cells(), room.tiling);
        }
        int cell = room.tiling.cellAt(new Coordinate(x, y));
        return cell < 0 || ways.distance()[cell] == FloorField.NO_WAY
                ? Double.NaN
                : Layout.FOOT * ways.distance()[cell] / FloorField.STRAIGHT;
    }

    @Override
    public void amend(Scenario amended) {
        throw stage.unchangeable();
    }

    @Override
    public Outcome outcome() {
        int[] run = stage.lattice().run();
        return stage.outcome(
                timetable::start,
                planner::exit,
                id -> b.logs()[Pawn.at(Log.COLLISIONS, id, run)] * room.exits.count() + planner.exit(id));
    }

    @Override
    public Optional<Exhibit> exhibit() {
        int ticks = Math.min(stage.talliedSteps(), timetable.deadlock());
        Statistics statistics = new Statistics(room, stage.lattice(), b, ticks);
        return Optional.of(
                new RoomResults(room, statistics, b.visits(), arrangement.anchors(), planner::exit, isDeadlocked())
                        .exhibit());
    }
}
