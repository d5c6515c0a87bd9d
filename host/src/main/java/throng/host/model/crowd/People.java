package throng.host.model.crowd;

import throng.host.engine.Cast;
import throng.host.model.place.Draws;
import throng.kernels.Real;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.Grid;
import throng.kernels.crowd.History;
import throng.kernels.crowd.Plan;
import throng.kernels.crowd.State;
import throng.kernels.crowd.Tag;
import throng.kernels.crowd.Trait;
import throng.kernels.crowd.emotion.Feel;
import throng.kernels.crowd.emotion.Infect;
import throng.scenarios.Distribution;
import throng.scenarios.Emotion;
import throng.scenarios.Population;
import throng.scenarios.Scenario;
import throng.scenarios.Start;

/** Draws each person's traits and first state. */
record People(Scenario scenario, CrowdBuffers b, Cast cast, Draws draws) {
    private static final Distribution ANY_DIRECTION = new Distribution.Uniform(0, 360);

    /** Writes the person into place {@code id} of the next state, from where the first sort takes them. */
    void write(int id, float x, float y) {
        Population population = population(id);
        Distribution heading = population.heading();
        double angle = Math.toRadians(
                heading == null
                        ? draws.draw(ANY_DIRECTION, id, Draws.Purpose.FACING)
                        : draws.draw(heading, cast.group()[id], Draws.Purpose.HEADING));
        float facingX = Real.flush((float) StrictMath.cos(angle));
        float facingY = Real.flush((float) StrictMath.sin(angle));
        tags(id, population.start() instanceof Start.Source ? Tag.NO_CELL : Grid.cell(x, y, b.run(), b.tuning()));
        state(id, State.X, x);
        state(id, State.Y, y);
        state(id, State.RADIUS, cast.radius()[id]);
        state(id, State.FACING_X, facingX);
        state(id, State.FACING_Y, facingY);
        trait(id, Trait.SPEED, cast.speed()[id]);
        trait(id, Trait.HEADING_X, heading == null ? 0 : facingX);
        trait(id, Trait.HEADING_Y, heading == null ? 0 : facingY);
        trait(id, Trait.INVERSE_MASS, 1 / draws.draw(population.mass(), id, Draws.Purpose.MASS));
        if (cast.emotional()) {
            mind(id);
        }
    }

    private Population population(int id) {
        return scenario.people().get(cast.population()[id]);
    }

    private void tags(int id, int cell) {
        int delay = 0;
        b.nextTags()[Tag.ID * b.stride() + id] = id;
        b.nextTags()[Tag.CELL * b.stride() + id] = cell;
        if (Tag.anybodyWalks(b.run())) {
            int me = Plan.person(id, b.run());
            delay = b.routes().plans()[me + Plan.DELAY];
            b.nextTags()[Tag.LEG * b.stride() + id] = b.routes().plans()[me + Plan.FIRST_LEG];
            b.nextTags()[Tag.EXIT * b.stride() + id] = History.NO_EXIT;
            b.nextTags()[Tag.UNTIL * b.stride() + id] = delay;
        }
        int past = id * History.SIZE;
        b.history()[past + History.FIRST_PANIC] = History.NEVER;
        b.history()[past + History.ENTERED] = cell == Tag.NO_CELL ? History.NEVER : 0;
        b.history()[past + History.STARTED] = cell == Tag.NO_CELL ? History.NEVER : delay;
        b.history()[past + History.LEFT] = History.NEVER;
        b.history()[past + History.EXIT] = History.NO_EXIT;
    }

    /** Draws the traits of emotion, and writes the first emotion into place {@code id} of the next state. */
    void mind(int id) {
        Population population = population(id);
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
