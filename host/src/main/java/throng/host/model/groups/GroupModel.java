package throng.host.model.groups;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import throng.host.engine.Cast;
import throng.host.engine.Exhibit;
import throng.host.engine.Frame;
import throng.host.engine.Model;
import throng.host.engine.Outcome;
import throng.host.model.lattice.Stage;
import throng.host.model.lattice.Tiling;
import throng.kernels.Kernel;
import throng.kernels.Program;
import throng.kernels.groups.Appear;
import throng.kernels.groups.DealTurns;
import throng.kernels.groups.Decide;
import throng.kernels.groups.GroupBuffers;
import throng.kernels.groups.Release;
import throng.kernels.groups.Spread;
import throng.kernels.groups.Stragglers;
import throng.kernels.groups.TakeTurns;
import throng.kernels.groups.Walker;
import throng.kernels.lattice.Board;
import throng.kernels.lattice.EndStep;
import throng.kernels.lattice.Lattice;
import throng.kernels.lattice.Pawn;
import throng.kernels.lattice.Tally;
import throng.scenarios.Problem;
import throng.scenarios.Scenario;
import throng.scenarios.Start;
import throng.scenarios.lattice.GroupRules;

/** GA-Ped (Vizzari et al.): people who follow floor fields, keep to their group and avoid everybody else. */
public final class GroupModel implements Model {
    /** How many moves apart two people can be and still affect each other's decision. */
    private static final int REACH = 3;

    /** Rounds decide only how much is left for one thread at the end. A small crowd is not worth many. */
    private static final int PEOPLE_PER_ROUND = 250;

    private static final int MOST_ROUNDS = 24;

    private final Stage stage;
    private final GroupRules rules;
    private final Schedules schedules;
    private final GroupBuffers b;
    private final Spread spread;
    private final Cast cast;

    public GroupModel(Scenario scenario, GroupRules rules) {
        this.rules = rules;
        Tiling tiling = new Tiling(
                scenario, rules.cell(), scenario.periodic() ? Tiling.Wrap.EAST_WEST : Tiling.Wrap.NONE, REACH);
        stage = new Stage(scenario, tiling);
        schedules = new Schedules(stage, rules);
        int cells = tiling.links().length;
        b = new GroupBuffers(
                schedules.walkers(),
                schedules.legs(),
                schedules.boxes(),
                schedules.fields(),
                weights(rules),
                new int[cells],
                new int[2 * scenario.headCount() + 1],
                reach(),
                new int[2 * cells]);
        cast = stage.cast(new int[0]);
        int[] members = members(cast.group());
        spread = new Spread(
                stage.lattice(),
                members,
                new float[members.length / 2 * Spread.SIZE],
                tiling.width() * (scenario.periodic() ? 1 : 4));
        // Before the first step, those who set off at once are already on their way.
        stage.lattice().run()[Board.TALLY] = (int) IntStream.range(0, cast.size())
                .filter(id -> b.get(Walker.BOX, id) == 0 && b.get(Walker.START, id) == 0 && hasGoal(id))
                .count();
    }

    private static float[] weights(GroupRules rules) {
        float[] weights = new float[Decide.STANDING + 1];
        weights[Decide.GOAL] = (float) rules.goal();
        weights[Decide.GROUP] = (float) rules.cohesion();
        weights[Decide.OBSTACLES] = (float) rules.obstacles();
        weights[Decide.OTHERS] = (float) rules.others();
        weights[Decide.NOISE] = (float) rules.noise();
        weights[Decide.STANDING] = (float) rules.standing();
        return weights;
    }

    private static int[] reach() {
        IntStream.Builder offsets = IntStream.builder();
        for (int dy = -REACH; dy <= REACH; dy++) {
            for (int dx = Math.abs(dy) - REACH; dx <= REACH - Math.abs(dy); dx++) {
                if (dx != 0 || dy != 0) {
                    offsets.add(dx).add(dy);
                }
            }
        }
        return offsets.build().toArray();
    }

    /** The groups of two or more, as {@link Spread} takes them. */
    private static int[] members(int[] group) {
        IntStream.Builder ranges = IntStream.builder().add(0);
        for (int id = 0; id < group.length; id++) {
            if (group[id] != id && (id + 1 == group.length || group[id + 1] != group[id])) {
                ranges.add(group[id]).add(id + 1);
            }
        }
        int[] members = ranges.build().toArray();
        members[0] = members.length / 2;
        return members;
    }

    private List<Kernel> phases() {
        Lattice lattice = stage.lattice();
        int rounds = Math.clamp(lattice.size() / PEOPLE_PER_ROUND, 1, MOST_ROUNDS);
        List<Kernel> phases = new ArrayList<>();
        if (rules.capacity() > 0) {
            phases.add(new Release(lattice, b, rules.capacity()));
        }
        if (stage.scenario().people().stream().anyMatch(people -> people.start() instanceof Start.Source)) {
            phases.add(new Appear(lattice, b));
        }
        phases.add(new DealTurns(lattice, b));
        for (int round = 1; round <= rounds; round++) {
            phases.add(new TakeTurns(lattice, b, round, rounds));
        }
        phases.add(new Stragglers(lattice, b));
        if (spread.items() > 0) {
            phases.add(spread);
        }
        phases.addAll(List.of(new Tally(lattice), new EndStep(lattice)));
        return phases;
    }

    @Override
    public Program program() {
        List<Object> buffers = new ArrayList<>(stage.lattice().buffers());
        List<Object> observed = new ArrayList<>(stage.observed());
        buffers.addAll(b.buffers());
        observed.addAll(List.of(b.walkers(), b.boxes(), b.use()));
        if (spread.items() > 0) {
            buffers.addAll(List.of(spread.members(), spread.spreads()));
            observed.add(spread.spreads());
        }
        return new Program(phases(), buffers, observed);
    }

    Stage stage() {
        return stage;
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
        stage.read(frame, earlier, since, schedules::exit);
    }

    @Override
    public boolean isEmpty() {
        return stage.isEmpty();
    }

    private boolean hasGoal(int id) {
        return b.legs()[b.get(Walker.LEG, id) + Walker.LEG_FIELD] != Walker.NOWHERE;
    }

    @Override
    public boolean expectsProgress() {
        int step = stage.lattice().run()[Board.STEP];
        boolean underWay = false;
        for (int id = 0; id < cast.size(); id++) {
            if (b.get(Walker.START, id) > step || b.get(Walker.UNTIL, id) != Walker.UNDER_WAY) {
                return false;
            }
            underWay |= stage.lattice().get(Pawn.LEFT, id) == Pawn.NEVER && hasGoal(id);
        }
        return underWay;
    }

    @Override
    public double exitDistance(double x, double y) {
        return schedules.exitDistance(x, y);
    }

    @Override
    public void amend(Scenario amended) {
        throw stage.unchangeable();
    }

    @Override
    public Outcome outcome() {
        return stage.outcome(
                id -> Math.max(b.get(Walker.START, id), b.boxes()[b.get(Walker.BOX, id) + Walker.BOX_OPENED]),
                schedules::exit,
                id -> b.get(Walker.MOVES, id));
    }

    @Override
    public Optional<Exhibit> exhibit() {
        return Optional.of(new GroupResults(stage, b, spread).exhibit());
    }
}
