package throng.host.crowd;

import java.util.ArrayList;
import java.util.List;
import throng.host.engine.Cast;
import throng.host.engine.Frame;
import throng.host.engine.Model;
import throng.host.engine.Outcome;
import throng.kernels.Kernel;
import throng.kernels.Program;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.emotion.Contagion;
import throng.kernels.crowd.emotion.Feel;
import throng.kernels.crowd.emotion.Infect;
import throng.kernels.crowd.emotion.Push;
import throng.kernels.crowd.emotion.TallyPanic;
import throng.kernels.crowd.motion.Avoid;
import throng.kernels.crowd.motion.Move;
import throng.kernels.crowd.motion.Steer;
import throng.kernels.crowd.sense.FindNeighbours;
import throng.kernels.crowd.sense.SenseWalls;
import throng.kernels.crowd.sort.CountCells;
import throng.kernels.crowd.sort.FillCells;
import throng.kernels.crowd.sort.Reorder;
import throng.kernels.crowd.sort.StartCells;
import throng.kernels.crowd.sort.SumBlocks;
import throng.kernels.crowd.sort.Tick;
import throng.scenarios.Emotion;
import throng.scenarios.Scenario;

/** People as discs that avoid each other by ORCA, and pass emotion on. docs/crowd.md has the equations. */
public final class CrowdModel implements Model {
    private final CrowdBuffers b;
    private final Cast cast;
    private final Program program;
    private final CrowdReadout readout;

    public CrowdModel(Scenario scenario) {
        CrowdSetup setup = new CrowdSetup(scenario);
        b = setup.buffers();
        cast = setup.cast();
        readout = new CrowdReadout(b);
        program = new Program(phases(scenario.emotion().contagion()), b.all(), readout.buffers());
    }

    private List<Kernel> phases(Emotion.Contagion contagion) {
        List<Kernel> step = new ArrayList<>();
        step.addAll(List.of(new FindNeighbours(b), new SenseWalls(b)));
        if (cast.emotional()) {
            step.addAll(
                    switch (contagion) {
                        case NONE -> List.of(new Feel(b));
                        case ABSORPTION, AMPLIFICATION, DAMPENING -> List.of(new Contagion(b), new Feel(b));
                        case DENSITY -> List.of(new Contagion(b), new Push(b), new Feel(b));
                        case DURUPINAR -> List.of(new Infect(b));
                    });
            step.add(new TallyPanic(b));
        }
        step.addAll(List.of(new Steer(b), new Avoid(b), new Move(b)));
        step.addAll(List.of(new CountCells(b), new SumBlocks(b), new StartCells(b), new FillCells(b), new Reorder(b)));
        step.add(new Tick(b));
        return List.copyOf(step);
    }

    @Override
    public Program program() {
        return program;
    }

    @Override
    public Cast cast() {
        return cast;
    }

    @Override
    public void read(Frame frame, float earlier, double since) {
        readout.read(frame, earlier);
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
        throw new UnsupportedOperationException();
    }

    @Override
    public Outcome outcome() {
        return readout.outcome();
    }

    /** For tests and benchmarks of single kernels. */
    public CrowdBuffers buffers() {
        return b;
    }
}
