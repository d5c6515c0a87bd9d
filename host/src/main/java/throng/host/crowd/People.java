package throng.host.crowd;

import throng.host.model.Draws;
import throng.kernels.Real;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.State;
import throng.kernels.crowd.Tag;
import throng.kernels.crowd.Trait;
import throng.kernels.crowd.emotion.Feel;
import throng.kernels.crowd.emotion.Infect;
import throng.scenarios.Distribution;
import throng.scenarios.Emotion;
import throng.scenarios.Population;
import throng.scenarios.Scenario;

/** Draws each person's traits and first state. */
record People(Scenario scenario, CrowdBuffers b, Draws draws, boolean emotional) {
    private static final Distribution ANY_DIRECTION = new Distribution.Uniform(0, 360);

    /** Writes the person into place {@code id} of the next state, from where the first sort takes them. */
    void write(int id, Population population, float x, float y, float radius) {
        Distribution heading = population.heading();
        double angle = Math.toRadians(
                heading == null
                        ? draws.draw(ANY_DIRECTION, id, Draws.Purpose.FACING)
                        : draws.draw(heading, id, Draws.Purpose.HEADING));
        float facingX = Real.flush((float) StrictMath.cos(angle));
        float facingY = Real.flush((float) StrictMath.sin(angle));
        b.nextTags()[Tag.ID * b.stride() + id] = id;
        state(id, State.X, x);
        state(id, State.Y, y);
        state(id, State.RADIUS, radius);
        state(id, State.FACING_X, facingX);
        state(id, State.FACING_Y, facingY);
        trait(id, Trait.SPEED, draws.draw(population.speed(), id, Draws.Purpose.SPEED));
        trait(id, Trait.HEADING_X, heading == null ? 0 : facingX);
        trait(id, Trait.HEADING_Y, heading == null ? 0 : facingY);
        trait(id, Trait.INVERSE_MASS, 1 / draws.draw(population.mass(), id, Draws.Purpose.MASS));
        if (emotional) {
            mind(id, population);
        }
    }

    private void mind(int id, Population population) {
        Ocean ocean = Ocean.draw(population.personality(), draws, id);
        float valence = (float) draws.draw(population.valence(), id, Draws.Purpose.VALENCE);
        float arousal = (float) draws.draw(population.arousal(), id, Draws.Purpose.AROUSAL);
        if (scenario.emotion().contagion() == Emotion.Contagion.DURUPINAR) {
            trait(id, Trait.INFECTION_THRESHOLD, threshold(id, ocean.susceptibility(), Draws.Purpose.INFECTION));
            trait(id, Trait.EXPRESSION_THRESHOLD, threshold(id, ocean.extraversion(), Draws.Purpose.EXPRESSION));
            trait(id, Trait.NEUROTICISM, ocean.neuroticism());
            Infect.express(
                    id, b.stride(), Math.max(0, Math.min(-valence, arousal)), b.traits(), id * Trait.SIZE, b.next());
        } else {
            double tauMax = scenario.emotion().tauMax();
            Distribution time = new Distribution.Normal(tauMax * (1 - ocean.regulation()), tauMax / 10, 0, 2 * tauMax);
            trait(id, Trait.SUSCEPTIBILITY, ocean.susceptibility());
            trait(id, Trait.EXPRESSIVITY, ocean.expressivity());
            trait(id, Trait.REGULATION_TIME, draws.draw(time, id, Draws.Purpose.REGULATION));
            Feel.express(id, b.stride(), b.tuning(), valence, arousal, (float) ocean.expressivity(), b.next());
        }
    }

    /** Durupinar's thresholds fall as the trait rises. */
    private double threshold(int id, double trait, Draws.Purpose purpose) {
        double mean = 0.5 - 0.5 * trait;
        return draws.draw(new Distribution.Normal(mean, mean / 10, 0, 0.99), id, purpose);
    }

    private void state(int id, int column, float value) {
        b.next()[column * b.stride() + id] = value;
    }

    private void trait(int id, int entry, double value) {
        b.traits()[id * Trait.SIZE + entry] = (float) value;
    }
}
