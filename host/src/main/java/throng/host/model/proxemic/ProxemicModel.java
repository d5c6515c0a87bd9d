package throng.host.model.proxemic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import throng.host.engine.Cast;
import throng.host.engine.Exhibit;
import throng.host.engine.Exhibit.Figure;
import throng.host.engine.Exhibit.Quantity;
import throng.host.engine.Exhibit.Sheet;
import throng.host.engine.Frame;
import throng.host.engine.Marks;
import throng.host.engine.Model;
import throng.host.engine.Outcome;
import throng.host.model.lattice.Stage;
import throng.host.model.lattice.Tiling;
import throng.kernels.Kernel;
import throng.kernels.Program;
import throng.kernels.lattice.Advance;
import throng.kernels.lattice.Board;
import throng.kernels.lattice.EndStep;
import throng.kernels.lattice.Lattice;
import throng.kernels.lattice.Pawn;
import throng.kernels.lattice.Settle;
import throng.kernels.lattice.Tally;
import throng.kernels.proxemic.Approach;
import throng.kernels.proxemic.ChooseDistances;
import throng.kernels.proxemic.Mind;
import throng.kernels.proxemic.Roam;
import throng.scenarios.Problem;
import throng.scenarios.Scenario;
import throng.scenarios.lattice.Proxemics;

/** The automata of Bandini et al. (2023), in which people keep the distance that their affective state asks for. */
public final class ProxemicModel implements Model {
    private final Stage stage;
    private final Proxemics rules;
    private final int[] minds;
    private final ChooseDistances choose;
    private final Cast cast;

    public ProxemicModel(Scenario scenario, Proxemics rules) {
        this.rules = rules;
        Tiling.Wrap periodic = rules.automaton() == Proxemics.Automaton.LINE ? Tiling.Wrap.EAST_WEST : Tiling.Wrap.BOTH;
        stage = new Stage(
                scenario,
                new Tiling(scenario, rules.cell(), scenario.periodic() ? periodic : Tiling.Wrap.NONE, rules.radius()));
        Lattice lattice = stage.lattice();
        lattice.run()[Board.FRICTION] = (int) Math.round(rules.friction() * Board.CERTAIN);
        minds = Minds.draw(stage, rules);
        choose = new ChooseDistances(lattice, minds, Minds.spaces(rules), Minds.unit(rules));
        choose.portable().run(0, lattice.size());
        cast = stage.cast(IntStream.range(0, lattice.size())
                .map(id -> (1 - mind(id, Mind.MOVING)) * Marks.STILL + mind(id, Mind.MASKED) * Marks.MASKED)
                .toArray());
    }

    private List<Kernel> phases() {
        Lattice lattice = stage.lattice();
        List<Kernel> phases = new ArrayList<>();
        if (rules.redraw()) {
            phases.add(choose);
        }
        phases.add(
                switch (rules.automaton()) {
                    case PLANE -> new Roam(lattice, minds, rules.radius());
                    case LINE -> new Approach(lattice, minds);
                });
        phases.addAll(List.of(new Settle(lattice), new Advance(lattice), new Tally(lattice), new EndStep(lattice)));
        return phases;
    }

    @Override
    public Program program() {
        List<Object> buffers = new ArrayList<>(stage.lattice().buffers());
        buffers.add(minds);
        if (rules.redraw()) {
            buffers.add(choose.spaces());
        }
        return new Program(phases(), buffers, stage.observed());
    }

    Stage stage() {
        return stage;
    }

    int mind(int id, int entry) {
        return minds[id * Mind.SIZE + entry];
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
        stage.read(frame, earlier, since, _ -> -1);
    }

    @Override
    public boolean isEmpty() {
        return false;
    }

    @Override
    public boolean expectsProgress() {
        return false;
    }

    @Override
    public double exitDistance(double x, double y) {
        return Double.NaN;
    }

    @Override
    public void amend(Scenario amended) {
        throw stage.unchangeable();
    }

    @Override
    public Outcome outcome() {
        return stage.outcome(
                id -> mind(id, Mind.MOVING) > 0 ? 0 : Pawn.NEVER,
                _ -> -1,
                id -> stage.lattice().get(Pawn.FLAG, id));
    }

    @Override
    public Optional<Exhibit> exhibit() {
        double moving =
                IntStream.range(0, cast.size()).map(id -> mind(id, Mind.MOVING)).sum();
        int[] stuck = stage.lattice().series();
        List<double[]> steps = IntStream.range(0, stage.talliedSteps())
                .mapToObj(step -> new double[] {stage.seconds(step + 1), stuck[step], stuck[step] / moving})
                .toList();
        double mean = steps.stream().mapToDouble(row -> row[1]).average().orElse(Double.NaN);
        return Optional.of(new Exhibit(
                "proxemic",
                "Keeping a distance",
                "A moving person is stuck in a step when every move would bring them nearer to somebody who is too close"
                        + " already, or is blocked.",
                List.of(
                        new Figure(new Quantity("moving", "Moving", "people", 0), moving),
                        new Figure(new Quantity("still", "Still", "people", 0), cast.size() - moving),
                        new Figure(new Quantity("stuckPerStep", "Stuck per step", "people", 2), mean),
                        new Figure(Quantity.share("stuckFraction", "Share stuck"), mean / moving)),
                new Sheet(
                        List.of(
                                new Quantity("time", "Time", "s", 1),
                                new Quantity("stuck", "Stuck", "people", 0),
                                Quantity.share("stuckFraction", "Share stuck")),
                        steps),
                Sheet.NONE,
                Sheet.NONE,
                rules.cell()));
    }
}
