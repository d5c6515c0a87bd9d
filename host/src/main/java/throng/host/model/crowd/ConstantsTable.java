package throng.host.model.crowd;

import throng.kernels.crowd.Constants;
import throng.kernels.crowd.CrowdBuffers;
import throng.scenarios.Emotion;
import throng.scenarios.Movement;
import throng.scenarios.Scenario;

/** A scenario's constants, in the form that kernels use. */
final class ConstantsTable {
    private static final double PAPER_STEPS_PER_SECOND = 30;

    /** Long steps make people more wary of each other in a narrow door. This share of the horizon is fitted to offset that. */
    private static final double LONG_STEP_HORIZON = 0.7;

    /** Somebody who closed a whole gap in one long step would run into a queue that stops. This limit is fitted. */
    private static final float LONG_STEP_CLOSING = 7;

    private ConstantsTable() {}

    static float[] of(Scenario scenario, GridDimensions cells, double period) {
        double dt = 1.0 / scenario.stepsPerSecond();
        float[] constants = Constants.fromKeys(scenario::constant, dt);
        constants[Constants.DT] = (float) dt;
        constants[Constants.INVERSE_DT] = scenario.stepsPerSecond();
        constants[Constants.SUBSTEP] = (float) (dt / ContactSubsteps.needed(scenario.stepsPerSecond()));
        constants[Constants.RATE] = (float) (PAPER_STEPS_PER_SECOND / scenario.stepsPerSecond());
        constants[Constants.INVERSE_CELL] = (float) (1 / cells.size());
        constants[Constants.WALL_REACH] = (float) cells.wallReach();
        constants[Constants.PERIOD] = period > 0 ? (float) period : Constants.NO_PERIOD;
        if (scenario.movement().speedLimit() == Movement.SpeedLimit.MAX) {
            constants[Constants.LEAST_LIMIT] = constants[Constants.MAX_SPEED];
        }
        if (scenario.emotion().contagion() != Emotion.Contagion.DENSITY) {
            constants[Constants.OMEGA] = 0;
            constants[Constants.THETA] = 0;
        }
        if (CrowdSetup.walks(scenario)) {
            // Walkers look ahead by their time gap, and leave only the last moment to ORCA.
            boolean longSteps = scenario.stepsPerSecond() <= CrowdBuffers.LONG_STEP_RATE;
            constants[Constants.MOST_CLOSING] = longSteps ? LONG_STEP_CLOSING : Float.MAX_VALUE;
            constants[Constants.INVERSE_HORIZON] /=
                    (float) (scenario.constant("walking.horizonShare") * (longSteps ? LONG_STEP_HORIZON : 1));
        }
        return constants;
    }
}
