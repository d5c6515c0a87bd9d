package throng.host.model.crowd;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import throng.host.engine.AgentOutcomes;
import throng.host.engine.Frame;
import throng.host.engine.LocalOrigin;
import throng.host.engine.RunOutcome;
import throng.host.engine.StateHash;
import throng.kernels.crowd.ColumnTable;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.History;
import throng.kernels.crowd.IntState;
import throng.kernels.crowd.RouteLayout;
import throng.kernels.crowd.State;
import throng.kernels.crowd.StepParameters;
import throng.scenarios.Scenario;

/** Reads a crowd's buffers in order of id. */
final class CrowdReadout {
    private static final int OUTSIDE = -1;

    private final CrowdBuffers b;
    private final int[] places;

    private final Scenario scenario;
    private final LocalOrigin origin;
    private int[] shown;

    CrowdReadout(CrowdBuffers b, Scenario scenario) {
        this.scenario = scenario;
        this.b = b;
        origin = LocalOrigin.of(scenario.floor());
        shown = shownColumns(b);
        places = new int[b.run()[StepParameters.PEOPLE]];
    }

    private static int[] shownColumns(CrowdBuffers b) {
        return State.TABLE.shown(b.run()).stream()
                .mapToInt(ColumnTable.Shown::column)
                .toArray();
    }

    /** A first fright adds the force to the quantities. Frames that were made before it have no room for that. */
    void amend() {
        shown = shownColumns(b);
    }

    /** The buffers that this class reads. */
    List<Object> buffers() {
        return List.of(b.run(), b.state(), b.tags(), b.history());
    }

    /** Column by column, since one column of a large crowd stays in the cache, and all of them together do not. */
    void read(Frame frame, float earlier, double since) {
        locate();
        readHistory(frame, scenario.stepsUntil(since));
        gather(State.VX, frame.vx, frame.count);
        gather(State.VY, frame.vy, frame.count);
        gather(State.X, frame.x, frame.count);
        gather(State.Y, frame.y, frame.count);
        moveBack(frame.x, frame.vx, earlier, frame.count);
        moveBack(frame.y, frame.vy, earlier, frame.count);
        gather(State.FACING_X, frame.facingX, frame.count);
        gather(State.FACING_Y, frame.facingY, frame.count);
        if (b.run()[StepParameters.EMOTIONAL] > 0) {
            gather(State.VALENCE, frame.valence, frame.count);
            gather(State.AROUSAL, frame.arousal, frame.count);
            gather(State.PANIC, frame.panic, frame.count);
        } else {
            Arrays.fill(frame.valence, 0, frame.count, 0);
            Arrays.fill(frame.arousal, 0, frame.count, 0);
            Arrays.fill(frame.panic, 0, frame.count, 0);
        }
        for (int k = 0; k < Math.min(shown.length, frame.values.length); k++) {
            gather(shown[k], frame.values[k], frame.count);
        }
        if (scenario.hasLevels()) {
            readLevels(frame);
        }
    }

    /** Finds who is inside and who has left. Afterwards, the n-th of {@link #places} is that of the frame's n-th person. */
    private void readHistory(Frame frame, int afterStep) {
        frame.departures.clear();
        int inside = 0;
        int gone = 0;
        int panicked = 0;
        for (int id = 0; id < places.length; id++) {
            if (places[id] != OUTSIDE) {
                frame.id[inside] = id;
                frame.exit[inside] = past(id, History.EXIT);
                places[inside++] = places[id];
            }
            panicked += past(id, History.FIRST_PANIC) == History.NEVER ? 0 : 1;
            int left = past(id, History.LEFT);
            if (left != History.NEVER) {
                gone++;
                if (left > afterStep) {
                    frame.departures.add(departure(id));
                }
            }
        }
        frame.count = inside;
        frame.left = gone;
        frame.everPanicked = panicked;
    }

    private Frame.Departure departure(int id) {
        return new Frame.Departure(
                id,
                seconds(past(id, History.LEFT)),
                past(id, History.LAST_X) / History.UNITS_PER_METRE,
                past(id, History.LAST_Y) / History.UNITS_PER_METRE,
                past(id, History.EXIT));
    }

    private void gather(int column, float[] values, int count) {
        float[] state = b.state();
        int start = column * b.stride();
        for (int n = 0; n < count; n++) {
            values[n] = state[start + places[n]];
        }
    }

    /** A step is a straight line, so this is exact. */
    private static void moveBack(float[] positions, float[] velocities, float seconds, int count) {
        for (int n = 0; n < count; n++) {
            positions[n] -= velocities[n] * seconds;
        }
    }

    private void readLevels(Frame frame) {
        for (int n = 0; n < frame.count; n++) {
            frame.level[n] = b.tag(IntState.LEVEL, places[n]);
            frame.z[n] = (float) scenario.levels()
                    .get(frame.level[n])
                    .elevation()
                    .at(origin.x() + frame.x[n], origin.y() + frame.y[n]);
        }
    }

    RunOutcome outcome() {
        int steps = b.run()[StepParameters.STEP];
        AgentOutcomes outcomes = AgentOutcomes.unknown(places.length);
        long agentSteps = 0;
        for (int id = 0; id < places.length; id++) {
            agentSteps += Math.max(0, Math.min(steps, past(id, History.LEFT)) - past(id, History.ENTERED));
            outcomes.entered()[id] = seconds(past(id, History.ENTERED));
            outcomes.started()[id] = seconds(past(id, History.STARTED));
            outcomes.panicked()[id] = seconds(past(id, History.FIRST_PANIC));
            outcomes.left()[id] = seconds(past(id, History.LEFT));
            outcomes.exit()[id] = past(id, History.LEFT) == History.NEVER ? History.NO_EXIT : past(id, History.EXIT);
        }
        return new RunOutcome(
                steps, agentSteps, everPanicked(), b.run()[StepParameters.PEAK_PANICKING], hash(), outcomes);
    }

    /** Whether somebody inside is under way to a target, and nobody is waiting for a time that is still to come. */
    boolean expectsProgress() {
        int step = b.run()[StepParameters.STEP];
        int[] plans = b.routes().plans();
        boolean underWay = false;
        for (int i = 0; i < b.run()[StepParameters.INSIDE]; i++) {
            // The incapacitated wait for good.
            if (b.tag(IntState.UNTIL, i) > step && b.tag(IntState.UNTIL, i) != History.NEVER) {
                return false;
            }
            underWay |= b.isUnderWay(i);
        }
        for (int source = 0; source < b.run()[StepParameters.SOURCES]; source++) {
            // Somebody who is overdue is kept out by the crowd, and so are those behind them, unless a table gives
            // their times.
            int record = RouteLayout.source(source, b.run());
            int end = plans[record + RouteLayout.END_ID];
            int next = plans[record + RouteLayout.NEXT_ID];
            IntStream waiting = plans[record + RouteLayout.TIMED] > 0
                    ? IntStream.range(end - plans[record + RouteLayout.SPOT_COUNT], end)
                    : IntStream.range(next, Math.min(end, next + 1));
            if (waiting.anyMatch(id -> plans[RouteLayout.person(id, b.run()) + RouteLayout.DUE] > step)) {
                return false;
            }
        }
        return underWay;
    }

    private int past(int id, int entry) {
        return b.history()[id * History.SIZE + entry];
    }

    /** NaN for a step that has not come. */
    private double seconds(int step) {
        return step > b.run()[StepParameters.STEP] ? Double.NaN : (double) step / scenario.stepsPerSecond();
    }

    private int everPanicked() {
        int count = 0;
        for (int id = 0; id < places.length; id++) {
            count += past(id, History.FIRST_PANIC) == History.NEVER ? 0 : 1;
        }
        return count;
    }

    private String hash() {
        locate();
        StateHash hash = new StateHash();
        for (int id = 0; id < places.length; id++) {
            for (int entry = 0; entry < History.SIZE; entry++) {
                hash.add(past(id, entry));
            }
            for (int c = 1; places[id] != OUTSIDE && c <= b.run()[StepParameters.USED_STATE]; c++) {
                hash.add(b.state()[b.run()[StepParameters.USED_STATE + c] * b.stride() + places[id]]);
            }
        }
        return hash.hex();
    }

    private void locate() {
        Arrays.fill(places, OUTSIDE);
        for (int i = 0; i < b.run()[StepParameters.INSIDE]; i++) {
            places[b.tags()[IntState.ID * b.stride() + i]] = i;
        }
    }
}
