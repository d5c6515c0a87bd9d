package throng.host.model.lattice;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import throng.host.engine.Cast;
import throng.host.engine.Fates;
import throng.host.engine.Frame;
import throng.host.engine.Outcome;
import throng.host.engine.StateHash;
import throng.host.model.place.Draws;
import throng.kernels.lattice.Board;
import throng.kernels.lattice.Lattice;
import throng.kernels.lattice.Pawn;
import throng.kernels.lattice.Tally;
import throng.scenarios.BadInput;
import throng.scenarios.Population;
import throng.scenarios.Problem;
import throng.scenarios.Scenario;
import throng.scenarios.Start;
import throng.scenarios.tree.Section;

/** A scenario's people on its cells: sets up the lattice's buffers, and reads frames and outcomes from them. */
public final class Stage {
    /** A body is drawn a little smaller than its cell. */
    private static final double RADIUS_IN_CELLS = 0.45;

    private final Scenario scenario;
    private final Tiling tiling;
    private final List<Problem> notes;
    private final Seating seating;
    private final Lattice lattice;

    public Stage(Scenario scenario, Tiling tiling) {
        this(scenario, tiling, Doors.check(tiling, scenario.planPlace()), new Seating(scenario, tiling));
    }

    public Stage(Scenario scenario, Tiling tiling, List<Problem> notes, Seating seating) {
        this.scenario = scenario;
        this.tiling = tiling;
        this.notes = notes;
        this.seating = seating;
        int[] run = new int[Board.SIZE];
        run[Board.WIDTH] = tiling.width();
        run[Board.HEIGHT] = tiling.height();
        run[Board.PEOPLE] = scenario.headCount();
        run[Board.SEED] = new Draws(scenario.seed()).seed();
        run[Board.KEPT_STEPS] = scenario.stepsUntil(scenario.duration());
        lattice = new Lattice(
                run,
                tiling.links(),
                new int[tiling.links().length],
                new int[Pawn.COLUMNS * scenario.headCount()],
                new int[Tally.blocks(run)],
                new int[run[Board.KEPT_STEPS] + 1]);
        Arrays.fill(lattice.cells(), Board.EMPTY);
        for (int id = 0; id < lattice.size(); id++) {
            int cell = seating.cell()[id];
            boolean there = !(populationOf(id).start() instanceof Start.Source);
            lattice.set(Pawn.CELL, id, cell);
            lattice.set(Pawn.FROM, id, cell);
            lattice.set(Pawn.FACING, id, Board.EAST);
            lattice.set(Pawn.ENTERED, id, there ? 0 : Pawn.NEVER);
            lattice.set(Pawn.LEFT, id, Pawn.NEVER);
            if (there) {
                lattice.cells()[cell] = id;
            }
        }
    }

    public Lattice lattice() {
        return lattice;
    }

    public Tiling tiling() {
        return tiling;
    }

    public Seating seating() {
        return seating;
    }

    public Scenario scenario() {
        return scenario;
    }

    public List<Problem> notes() {
        return notes;
    }

    public Population populationOf(int id) {
        return scenario.people().get(seating.population()[id]);
    }

    /** In m/s, of somebody who moves straight on in every step. */
    public double topSpeed() {
        return tiling.side() * scenario.stepsPerSecond();
    }

    /** Everybody, with their {@link throng.host.engine.Marks} or none. */
    public Cast cast(int[] marks) {
        float[] radius = new float[lattice.size()];
        float[] speed = new float[lattice.size()];
        Arrays.fill(radius, (float) (RADIUS_IN_CELLS * tiling.side()));
        Arrays.fill(speed, (float) topSpeed());
        return new Cast(
                tiling.origin(),
                scenario.people().stream().map(Population::id).toList(),
                seating.population(),
                seating.group(),
                radius,
                speed,
                false,
                tiling.periodX(),
                tiling.periodY(),
                marks);
    }

    /** The buffers that this class reads. */
    public List<Object> observed() {
        return List.of(lattice.run(), lattice.people(), lattice.series());
    }

    /** A move is shown as a straight line from centre to centre. {@code exit} gives a person's, or -1. */
    public void read(Frame frame, float earlier, double since, IntUnaryOperator exit) {
        int afterStep = scenario.stepsUntil(since);
        int width = tiling.width();
        float side = (float) tiling.side();
        float speed = (float) topSpeed();
        int n = 0;
        frame.departures.clear();
        frame.left = 0;
        for (int id = 0; id < lattice.size(); id++) {
            int cell = lattice.get(Pawn.CELL, id);
            int row = cell / width;
            float x = (cell - row * width + 0.5f) * side;
            float y = (row + 0.5f) * side;
            int left = lattice.get(Pawn.LEFT, id);
            if (left != Pawn.NEVER) {
                frame.left++;
                if (left > afterStep) {
                    frame.departures.add(new Frame.Departure(id, seconds(left), x, y, exit.applyAsInt(id)));
                }
            } else if (lattice.get(Pawn.ENTERED, id) != Pawn.NEVER) {
                int facing = lattice.get(Pawn.FACING, id);
                float pace = lattice.get(Pawn.FROM, id) == cell ? 0 : speed;
                float length = facing % 2 == 0 ? (float) Math.sqrt(2) : 1;
                frame.id[n] = id;
                frame.vx[n] = pace * Board.dx(facing);
                frame.vy[n] = pace * Board.dy(facing);
                frame.x[n] = wrap(x - frame.vx[n] * earlier, (float) tiling.periodX());
                frame.y[n] = wrap(y - frame.vy[n] * earlier, (float) tiling.periodY());
                frame.facingX[n] = Board.dx(facing) / length;
                frame.facingY[n] = Board.dy(facing) / length;
                frame.exit[n] = exit.applyAsInt(id);
                n++;
            }
        }
        frame.count = n;
    }

    /** Half-way over the edge, somebody would stand on the plan's outline; they are kept just inside. */
    private static float wrap(float position, float period) {
        return period == 0
                ? position
                : Math.clamp(position - period * (float) Math.floor(position / period), 1e-3f, period - 1e-3f);
    }

    public boolean isEmpty() {
        return lastLeft() != Pawn.NEVER;
    }

    private int lastLeft() {
        int last = 0;
        for (int id = 0; id < lattice.size() && last != Pawn.NEVER; id++) {
            last = Math.max(last, lattice.get(Pawn.LEFT, id));
        }
        return last;
    }

    /** Up to the one in which the last person left, or all so far. */
    public int steps() {
        return Math.min(lattice.run()[Board.STEP], lastLeft());
    }

    /** The steps whose tally is known. */
    public int talliedSteps() {
        return Math.min(steps(), lattice.run()[Board.KEPT_STEPS]);
    }

    /**
     * What has happened so far.
     *
     * @param started the step in which a person first could move, which may be still to come
     * @param own more of a person's state for the hash
     */
    public Outcome outcome(IntUnaryOperator started, IntUnaryOperator exit, IntUnaryOperator own) {
        int steps = steps();
        Fates fates = Fates.unknown(lattice.size());
        StateHash hash = new StateHash();
        long agentSteps = 0;
        for (int id = 0; id < lattice.size(); id++) {
            int entered = lattice.get(Pawn.ENTERED, id);
            int left = lattice.get(Pawn.LEFT, id);
            int start = Math.max(entered, started.applyAsInt(id));
            agentSteps += Math.max(0, Math.min(steps, left) - entered);
            fates.entered()[id] = seconds(entered);
            fates.started()[id] = seconds(start < steps ? start : Pawn.NEVER);
            fates.left()[id] = seconds(left);
            fates.exit()[id] = left == Pawn.NEVER ? -1 : exit.applyAsInt(id);
            hash.add(lattice.get(Pawn.CELL, id));
            hash.add(lattice.get(Pawn.FACING, id));
            hash.add(entered);
            hash.add(left);
            hash.add(own.applyAsInt(id));
        }
        return new Outcome(steps, agentSteps, 0, 0, hash.hex(), fates);
    }

    public double seconds(int step) {
        return step == Pawn.NEVER ? Double.NaN : (double) step / scenario.stepsPerSecond();
    }

    /** What a lattice model answers to a change in mid-run. */
    public BadInput unchangeable() {
        return new BadInput(
                scenario.planPlace(),
                "the model " + Section.word(scenario.model()) + " has no frights, and no exits that close");
    }
}
