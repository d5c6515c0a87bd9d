package throng.host.model.crowd;

import throng.host.engine.AgentAttributes;
import throng.host.model.place.SetupRandom;
import throng.kernels.KernelMath;
import throng.kernels.crowd.AgentTraits;
import throng.kernels.crowd.CellGrid;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.History;
import throng.kernels.crowd.IntState;
import throng.kernels.crowd.RouteLayout;
import throng.kernels.crowd.State;
import throng.kernels.crowd.StepParameters;
import throng.kernels.crowd.emotion.DurupinarContagion;
import throng.kernels.crowd.emotion.Feel;
import throng.kernels.crowd.route.NavMesh;
import throng.scenarios.Distribution;
import throng.scenarios.Emotion;
import throng.scenarios.Population;
import throng.scenarios.Scenario;
import throng.scenarios.StartPlacement;

/** Draws each person's traits and first state. */
record AgentInitializer(Scenario scenario, CrowdBuffers b, AgentAttributes agents, SetupRandom draws) {
    private static final Distribution ANY_DIRECTION = new Distribution.Uniform(0, 360);

    /** Writes the person into place {@code id} of the next state, from where the first sort takes them. */
    void write(int id, int level, int cellShift, float x, float y) {
        Population population = population(id);
        Distribution heading = population.heading();
        double angle = Math.toRadians(
                heading == null
                        ? draws.draw(ANY_DIRECTION, id, SetupRandom.Purpose.FACING)
                        : draws.draw(heading, agents.group()[id], SetupRandom.Purpose.HEADING));
        float facingX = KernelMath.flush((float) StrictMath.cos(angle));
        float facingY = KernelMath.flush((float) StrictMath.sin(angle));
        tags(
                id,
                x,
                y,
                cellShift,
                population.start().entersLater()
                        ? IntState.NO_CELL
                        : cellShift + CellGrid.cell(x, y, b.run(), b.constants()));
        if (b.run()[StepParameters.LEVELS] > 0) {
            b.nextTags()[IntState.LEVEL * b.stride() + id] = level;
        }
        state(id, State.X, x);
        state(id, State.Y, y);
        state(id, State.RADIUS, agents.radius()[id]);
        state(id, State.FACING_X, facingX);
        state(id, State.FACING_Y, facingY);
        if (population.start() instanceof StartPlacement.Timed) {
            // They walk in, and have not come out of a queue.
            state(id, State.RECENT_SPEED, agents.speed()[id]);
        }
        if (b.run()[StepParameters.LONG_STEPS] > 0) {
            state(id, State.FREE_SPEED, agents.speed()[id]);
        }
        if (heading != null) {
            b.run()[StepParameters.HEADINGS] = 1;
        }
        trait(id, AgentTraits.SPEED, agents.speed()[id]);
        trait(id, AgentTraits.HEADING_X, heading == null ? 0 : facingX);
        trait(id, AgentTraits.HEADING_Y, heading == null ? 0 : facingY);
        trait(id, AgentTraits.INVERSE_MASS, 1 / draws.draw(population.mass(), id, SetupRandom.Purpose.MASS));
        trait(id, AgentTraits.URGENCY, draws.draw(population.urgency(), id, SetupRandom.Purpose.URGENCY));
        if (agents.emotional()) {
            initialiseEmotion(id);
        }
    }

    private Population population(int id) {
        return scenario.people().get(agents.population()[id]);
    }

    private void tags(int id, float x, float y, int cellShift, int cell) {
        int delay = 0;
        b.nextTags()[IntState.ID * b.stride() + id] = id;
        b.nextTags()[IntState.CELL * b.stride() + id] = cell;
        if (b.run()[StepParameters.WALKING] > 0) {
            int me = RouteLayout.person(id, b.run());
            delay = b.routes().plans()[me + RouteLayout.DELAY];
            b.nextTags()[IntState.LEG * b.stride() + id] = b.routes().plans()[me + RouteLayout.FIRST_LEG];
            b.nextTags()[IntState.EXIT * b.stride() + id] = History.NO_EXIT;
            b.nextTags()[IntState.UNTIL * b.stride() + id] = delay;
            b.nextTags()[IntState.TRIANGLE * b.stride() + id] = cell == IntState.NO_CELL
                    ? 0
                    : NavMesh.locate(
                            x,
                            y,
                            cellShift,
                            b.run(),
                            b.constants(),
                            b.routes().mesh(),
                            b.routes().points());
        }
        int past = id * History.SIZE;
        b.history()[past + History.FIRST_PANIC] = History.NEVER;
        b.history()[past + History.ENTERED] = cell == IntState.NO_CELL ? History.NEVER : 0;
        b.history()[past + History.STARTED] = cell == IntState.NO_CELL ? History.NEVER : delay;
        b.history()[past + History.LEFT] = History.NEVER;
        b.history()[past + History.EXIT] = History.NO_EXIT;
    }

    /** Draws the traits of emotion, and writes the first emotion into place {@code id} of the next state. */
    void initialiseEmotion(int id) {
        Population population = population(id);
        OceanPersonality ocean = OceanPersonality.draw(population.personality(), draws, id);
        float valence = (float) draws.draw(population.valence(), id, SetupRandom.Purpose.VALENCE);
        float arousal = (float) draws.draw(population.arousal(), id, SetupRandom.Purpose.AROUSAL);
        if (scenario.emotion().contagion() == Emotion.Contagion.DURUPINAR) {
            trait(
                    id,
                    AgentTraits.INFECTION_THRESHOLD,
                    threshold(id, ocean.susceptibility(), SetupRandom.Purpose.INFECTION));
            trait(
                    id,
                    AgentTraits.EXPRESSION_THRESHOLD,
                    threshold(id, ocean.extraversion(), SetupRandom.Purpose.EXPRESSION));
            trait(id, AgentTraits.NEUROTICISM, ocean.neuroticism());
            DurupinarContagion.express(
                    id,
                    b.stride(),
                    Math.max(0, Math.min(-valence, arousal)),
                    b.traits(),
                    id * AgentTraits.SIZE,
                    b.next());
        } else {
            double tauMax = scenario.constant("emotion.tauMax");
            Distribution time = new Distribution.Normal(tauMax * (1 - ocean.regulation()), tauMax / 10, 0, 2 * tauMax);
            trait(id, AgentTraits.SUSCEPTIBILITY, ocean.susceptibility());
            trait(id, AgentTraits.EXPRESSIVITY, ocean.expressivity());
            trait(id, AgentTraits.REGULATION_TIME, draws.draw(time, id, SetupRandom.Purpose.REGULATION));
            Feel.express(id, b.stride(), b.constants(), valence, arousal, (float) ocean.expressivity(), b.next());
        }
    }

    /** Durupinar's thresholds fall as the trait rises. */
    private double threshold(int id, double trait, SetupRandom.Purpose purpose) {
        double mean = 0.5 - 0.5 * trait;
        return draws.draw(new Distribution.Normal(mean, mean / 10, 0, 0.99), id, purpose);
    }

    private void state(int id, int column, float value) {
        b.next()[column * b.stride() + id] = value;
    }

    private void trait(int id, int entry, double value) {
        b.traits()[id * AgentTraits.SIZE + entry] = (float) value;
    }
}
