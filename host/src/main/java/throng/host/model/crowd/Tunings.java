package throng.host.model.crowd;

import throng.kernels.crowd.Tuning;
import throng.kernels.crowd.sense.FindNeighbours;
import throng.scenarios.Emotion;
import throng.scenarios.Movement;
import throng.scenarios.Scenario;
import throng.scenarios.Walking;

/** A scenario's constants, in the form that kernels use. */
final class Tunings {
    private static final double PAPER_STEPS_PER_SECOND = 30;

    private final float[] tuning = new float[Tuning.SIZE];

    private Tunings() {}

    static float[] of(Scenario scenario, Cells cells, double period) {
        Tunings t = new Tunings();
        double dt = 1.0 / scenario.stepsPerSecond();
        t.set(Tuning.DT, dt);
        t.set(Tuning.INVERSE_DT, scenario.stepsPerSecond());
        t.set(Tuning.RATE, PAPER_STEPS_PER_SECOND / scenario.stepsPerSecond());
        t.set(Tuning.INVERSE_CELL, 1 / cells.size());
        t.set(Tuning.WALL_REACH, cells.wallReach());
        t.set(Tuning.PERIOD, period > 0 ? period : Tuning.NO_PERIOD);
        t.movement(scenario.movement());
        t.walking(scenario.walking(), dt);
        t.emotion(scenario.emotion(), dt);
        return t.tuning;
    }

    private void movement(Movement m) {
        set(Tuning.INVERSE_SIGHT, 1 / m.sight());
        set(Tuning.RANK_SCALE, FindNeighbours.OUT_OF_SIGHT / (m.sight() * m.sight()));
        set(Tuning.INVERSE_HORIZON, 1 / m.horizon());
        set(Tuning.INVERSE_WALL_HORIZON, 1 / m.wallHorizon());
        set(Tuning.MAX_SPEED, m.maxSpeed());
        set(Tuning.LEAST_LIMIT, m.speedLimit() == Movement.SpeedLimit.MAX ? m.maxSpeed() : 0);
        set(Tuning.PERSONAL_SPACE, m.personalSpace());
    }

    private void walking(Walking w, double dt) {
        set(Tuning.TIME_GAP, w.timeGap());
        set(Tuning.HURRY, w.hurry());
        set(Tuning.MEMORY_SHARE, 1 - StrictMath.exp(-dt / w.hurryTime()));
        set(Tuning.FORESIGHT, w.foresight());
        set(Tuning.INERTIA, w.inertia());
        set(Tuning.KEEP_RIGHT, w.keepRight());
        set(Tuning.TURN_SHARE, 1 - StrictMath.exp(-dt / w.turnTime()));
        set(Tuning.GIVE_WAY, w.giveWay());
        set(Tuning.INVERSE_GIVE_WAY_RANGE, 1 / w.giveWayRange());
        set(Tuning.PATIENCE, w.patience());
        set(Tuning.SQUEEZE, w.squeeze());
        set(Tuning.CROWD_AVERSION, w.crowdAversion());
        set(Tuning.QUEUE_AVERSION, w.queueAversion());
    }

    private void emotion(Emotion e, double dt) {
        boolean link = e.contagion() == Emotion.Contagion.DENSITY;
        set(Tuning.BETA, e.beta());
        set(Tuning.OMEGA, link ? e.omega() : 0);
        set(Tuning.THETA, link ? e.theta() : 0);
        set(Tuning.ATTENTION_BIAS, e.attentionBias());
        set(Tuning.PANIC_RADIUS_SQUARED, e.panicRadius() * e.panicRadius());
        set(Tuning.NEUTRAL_SQUARED, e.neutralRadius() * e.neutralRadius());
        set(Tuning.INTRUSION_GATE_SQUARED, e.intrusionGate() * e.intrusionGate());
        set(Tuning.TURN_COS, cos(e.fleeTurn()));
        set(Tuning.TURN_SIN, cos(90 - e.fleeTurn()));
        set(Tuning.SECTOR_COS, cos(e.fleeTurn() / 2));
        set(Tuning.PUSH_FORCE, e.push().force());
        set(Tuning.PUSH_REACH, e.push().reach());
        set(Tuning.PUSH_COS, cos(e.push().angle()));
        set(Tuning.PUSH_HINDERED, e.push().hindered());
        set(Tuning.SHOVE_KEPT, StrictMath.exp(-dt / e.push().recovery()));
        set(Tuning.DOSE_MEAN, e.durupinar().mean());
        set(Tuning.DOSE_SD, e.durupinar().sd());
    }

    private static double cos(double degrees) {
        return StrictMath.cos(Math.toRadians(degrees));
    }

    private void set(int entry, double value) {
        tuning[entry] = (float) value;
    }
}
