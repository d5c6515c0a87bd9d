package throng.host.model.groups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import throng.host.model.lattice.FloorField;
import throng.host.model.lattice.Stage;
import throng.host.model.lattice.Tiling;
import throng.host.model.place.Draws;
import throng.host.model.place.Draws.Purpose;
import throng.kernels.groups.Walker;
import throng.kernels.lattice.Pawn;
import throng.scenarios.BadInput;
import throng.scenarios.Distribution;
import throng.scenarios.Journey;
import throng.scenarios.Place;
import throng.scenarios.Population;
import throng.scenarios.Scenario;
import throng.scenarios.Start;
import throng.scenarios.Waypoint;
import throng.scenarios.Words;
import throng.scenarios.lattice.GroupRules;

/** Who goes where, and when: the floor fields, each person's legs, and the waiting boxes. A group shares its draws. */
final class Schedules {
    private final Stage stage;
    private final Scenario scenario;
    private final Tiling tiling;
    private final Draws draws;
    private final List<FloorField> fields = new ArrayList<>();
    private final Map<Integer, Integer> toWaypoint = new HashMap<>();
    private final Map<List<Integer>, Integer> toExits = new HashMap<>();
    private final int[] walkers;
    private final int[] legs;
    private final int[] boxes;

    /** For each population: the field that leads to its exits, or {@link Walker#NOWHERE}. */
    private final int[] wayOut;

    Schedules(Stage stage, GroupRules rules) {
        this.stage = stage;
        scenario = stage.scenario();
        tiling = stage.tiling();
        draws = new Draws(scenario.seed());
        walkers = new int[stage.lattice().size() * Walker.SIZE];
        wayOut = new int[scenario.people().size()];
        IntStream.Builder allLegs = IntStream.builder();
        List<Integer> allBoxes = new ArrayList<>(List.of(0, 0, 0));
        int id = 0;
        int leg = 0;
        for (int p = 0; p < wayOut.length; p++) {
            Population people = scenario.people().get(p);
            Journey journey = people.journey();
            wayOut[p] = journey.exits().isEmpty() ? Walker.NOWHERE : toExits(journey.exits());
            int box = rules.held().get(p) ? allBoxes.size() : 0;
            if (box > 0) {
                allBoxes.addAll(
                        List.of(Pawn.NEVER, scenario.stepsUntil(journey.delay().min()), people.count()));
            }
            for (int n = 0; n < people.count(); n++, id++) {
                int leader = stage.seating().group()[id];
                describe(id, n, people);
                walkers[id * Walker.SIZE + Walker.BOX] = box;
                walkers[id * Walker.SIZE + Walker.LEG] =
                        leader == id ? leg : walkers[leader * Walker.SIZE + Walker.LEG];
                if (leader == id) {
                    leg += addLegs(id, people, wayOut[p], allLegs);
                }
                checkWay(id, people, wayOut[p]);
            }
        }
        legs = allLegs.build().toArray();
        boxes = allBoxes.stream().mapToInt(entry -> entry).toArray();
        queueAtEntries();
    }

    private void describe(int id, int n, Population people) {
        int me = id * Walker.SIZE;
        int leader = stage.seating().group()[id];
        double due = people.start() instanceof Start.Source source ? source.due(n - (id - leader)) : 0;
        walkers[me + Walker.GROUP] = leader;
        walkers[me + Walker.DUE] = scenario.stepsUntil(due);
        walkers[me + Walker.START] =
                scenario.stepsUntil(due + draws.draw(people.journey().delay(), leader, Purpose.DELAY));
        walkers[me + Walker.UNTIL] = Walker.UNDER_WAY;
        Distribution heading = people.heading();
        if (heading != null) {
            double angle = Math.toRadians(draws.draw(heading, leader, Purpose.HEADING));
            walkers[me + Walker.HEADING_X] = (int) Math.round(Walker.UNITS_PER_CELL * StrictMath.cos(angle));
            walkers[me + Walker.HEADING_Y] = (int) Math.round(Walker.UNITS_PER_CELL * StrictMath.sin(angle));
        }
    }

    /** Returns the entries added. */
    private int addLegs(int id, Population people, int last, IntStream.Builder to) {
        List<Integer> via = people.journey().via();
        for (int n = 0; n < via.size(); n++) {
            double stay =
                    draws.round(n).draw(scenario.waypoints().get(via.get(n)).stay(), id, Purpose.STAY);
            to.add(toWaypoint(via.get(n))).add(scenario.stepsUntil(stay));
        }
        to.add(people.heading() == null ? last : Walker.HEADING).add(Walker.LEAVE);
        return (via.size() + 1) * Walker.LEG_SIZE;
    }

    private int toWaypoint(int index) {
        return toWaypoint.computeIfAbsent(index, _ -> {
            Waypoint waypoint = scenario.waypoints().get(index);
            return add(List.of(cells(waypoint.area(), "the waypoint " + Words.quote(waypoint.id()), waypoint.place())));
        });
    }

    private int toExits(List<Integer> exits) {
        return toExits.computeIfAbsent(
                exits,
                _ -> add(exits.stream()
                        .map(scenario.exits()::get)
                        .map(exit -> cells(exit.area(), "the exit " + Words.quote(exit.id()), exit.place()))
                        .toList()));
    }

    private int[] cells(Geometry area, String name, Place place) {
        int[] cells = tiling.cellsAt(area);
        if (cells.length == 0) {
            throw new BadInput(
                    place,
                    name + " vanishes with cells of " + Words.number(tiling.side())
                            + " m: it touches none that is floor; widen it, or use smaller cells");
        }
        return cells;
    }

    private int add(List<int[]> targets) {
        if ((fields.size() + 1L) * tiling.links().length > Integer.MAX_VALUE / 2) {
            throw new BadInput(scenario.planPlace(), "the plan has too many cells for this many different targets");
        }
        fields.add(FloorField.to(targets, tiling));
        return fields.size() - 1;
    }

    private void checkWay(int id, Population people, int last) {
        int cell = stage.seating().cell()[id];
        for (int waypoint : people.journey().via()) {
            if (fields.get(toWaypoint(waypoint)).distance()[cell] == FloorField.NO_WAY) {
                throw noWay(
                        people,
                        cell,
                        Words.quote(scenario.waypoints().get(waypoint).id()));
            }
        }
        if (last >= 0 && fields.get(last).distance()[cell] == FloorField.NO_WAY) {
            throw noWay(people, cell, "an exit");
        }
    }

    private BadInput noWay(Population people, int cell, String target) {
        return new BadInput(
                people.place(),
                "people." + people.id() + " has no way from " + Words.point(tiling.place(cell)) + " to " + target);
    }

    /** Those who enter by one cell do so in the order in which they are due. */
    private void queueAtEntries() {
        Map<Integer, Integer> last = new HashMap<>();
        IntStream.range(0, stage.lattice().size())
                .filter(id -> stage.lattice().get(Pawn.ENTERED, id) == Pawn.NEVER)
                .boxed()
                .sorted(Comparator.comparingInt(id -> walkers[id * Walker.SIZE + Walker.DUE]))
                .forEach(id -> {
                    int cell = stage.seating().cell()[id];
                    walkers[id * Walker.SIZE + Walker.BEFORE] = last.getOrDefault(cell, id);
                    last.put(cell, id);
                });
    }

    /** The exit that is nearest to a person, of those that they may use; or -1. */
    int exit(int id) {
        int field = wayOut[stage.seating().population()[id]];
        return field < 0
                ? -1
                : stage.populationOf(id)
                        .journey()
                        .exits()
                        .get(fields.get(field).nearest()[stage.lattice().get(Pawn.CELL, id)]);
    }

    /** In metres, to the nearest exit that anybody uses; NaN where there is no way. */
    double exitDistance(double x, double y) {
        int cell = tiling.cellAt(new Coordinate(x, y));
        int least = Arrays.stream(wayOut)
                .filter(field -> field >= 0 && cell >= 0)
                .map(field -> fields.get(field).distance()[cell])
                .min()
                .orElse(FloorField.NO_WAY);
        return least == FloorField.NO_WAY ? Double.NaN : least * tiling.side() / FloorField.STRAIGHT;
    }

    /** One after the other. A device takes no empty buffer. */
    int[] fields() {
        int cells = tiling.links().length;
        int[] all = new int[Math.max(1, fields.size() * cells)];
        for (int n = 0; n < fields.size(); n++) {
            System.arraycopy(fields.get(n).distance(), 0, all, n * cells, cells);
        }
        return all;
    }

    int[] walkers() {
        return walkers;
    }

    int[] legs() {
        return legs;
    }

    int[] boxes() {
        return boxes;
    }
}
