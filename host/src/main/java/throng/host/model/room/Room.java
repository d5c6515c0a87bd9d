package throng.host.model.room;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import throng.host.model.lattice.Doors;
import throng.host.model.lattice.Tiling;
import throng.kernels.room.LookAhead;
import throng.scenarios.Problem;
import throng.scenarios.Scenario;
import throng.scenarios.Start;
import throng.scenarios.lattice.Body;
import throng.scenarios.lattice.Layout;
import throng.scenarios.lattice.RoomRules;

/** What is fixed before anybody has a place: the cells, the exits, and each person's population and shape. */
final class Room {
    final Scenario scenario;
    final RoomRules rules;
    final Tiling tiling;
    final Exits exits;
    final List<Problem> notes;

    /** The cells that are floor, in rising order. */
    final int[] floor;

    /** For each person, the index of their population, and of their body. */
    final int[] population;

    final int[] body;

    private final List<Footing> footings;
    private final List<int[]> choices;

    Room(Scenario scenario, RoomRules rules) {
        this.scenario = scenario;
        this.rules = rules;
        Layout layout = rules.layout();
        tiling = layout == null
                ? new Tiling(scenario, rules.cell(), Tiling.Wrap.NONE, LookAhead.MARGIN)
                : new Tiling(scenario, layout, LookAhead.MARGIN);
        notes = layout == null ? Doors.check(tiling, scenario.planPlace()) : List.of();
        floor = tiling.cellsIn(null);
        exits = new Exits(scenario, tiling);
        footings = rules.bodies().stream()
                .map(shape -> new Footing(shape, tiling, exits))
                .toList();
        choices = scenario.people().stream()
                .map(people ->
                        people.journey().exits().stream().mapToInt(exit -> exit).toArray())
                .toList();
        population = IntStream.range(0, scenario.people().size())
                .flatMap(p ->
                        IntStream.range(0, scenario.people().get(p).count()).map(_ -> p))
                .toArray();
        body = Arrays.stream(population).map(p -> rules.bodyOf().get(p)).toArray();
    }

    boolean hasSources() {
        return scenario.people().stream().anyMatch(people -> people.start() instanceof Start.Source);
    }

    Body shape(int person) {
        return rules.bodies().get(body[person]);
    }

    Footing footing(int person) {
        return footings.get(body[person]);
    }

    /** The exits that a person may take. */
    int[] choices(int person) {
        return choices.get(population[person]);
    }

    /** As {@link throng.kernels.lattice.Footprint} reads them. */
    int[] footprints() {
        int[] starts = new int[footings.size() + 1];
        starts[0] = body.length;
        for (int n = 0; n < footings.size(); n++) {
            starts[n + 1] = starts[n] + 1 + footings.get(n).offsets().length;
        }
        int[] footprints = new int[starts[footings.size()]];
        for (int n = 0; n < footings.size(); n++) {
            int[] offsets = footings.get(n).offsets();
            footprints[starts[n]] = offsets.length;
            System.arraycopy(offsets, 0, footprints, starts[n] + 1, offsets.length);
        }
        for (int person = 0; person < body.length; person++) {
            footprints[person] = starts[body[person]];
        }
        return footprints;
    }
}
