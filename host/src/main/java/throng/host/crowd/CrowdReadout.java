package throng.host.crowd;

import java.util.Arrays;
import java.util.List;
import throng.host.engine.Fates;
import throng.host.engine.Frame;
import throng.host.engine.Outcome;
import throng.host.engine.StateHash;
import throng.kernels.crowd.CrowdBuffers;
import throng.kernels.crowd.History;
import throng.kernels.crowd.Run;
import throng.kernels.crowd.State;
import throng.kernels.crowd.Tag;

/** Reads a crowd's buffers in order of id. */
final class CrowdReadout {
    private static final int OUTSIDE = -1;

    private final CrowdBuffers b;
    private final int[] places;

    CrowdReadout(CrowdBuffers b) {
        this.b = b;
        places = new int[b.run()[Run.PEOPLE]];
    }

    /** The buffers that this class reads. */
    List<Object> buffers() {
        return List.of(b.run(), b.state(), b.tags(), b.history());
    }

    void read(Frame frame, float earlier) {
        locate();
        float[] state = b.state();
        int stride = b.stride();
        int n = 0;
        for (int id = 0; id < places.length; id++) {
            int i = places[id];
            if (i != OUTSIDE) {
                frame.id[n] = id;
                frame.vx[n] = state[State.VX * stride + i];
                frame.vy[n] = state[State.VY * stride + i];
                // A step is a straight line, so this is exact.
                frame.x[n] = state[State.X * stride + i] - frame.vx[n] * earlier;
                frame.y[n] = state[State.Y * stride + i] - frame.vy[n] * earlier;
                frame.facingX[n] = state[State.FACING_X * stride + i];
                frame.facingY[n] = state[State.FACING_Y * stride + i];
                frame.valence[n] = state[State.VALENCE * stride + i];
                frame.arousal[n] = state[State.AROUSAL * stride + i];
                frame.panic[n] = state[State.PANIC * stride + i];
                n++;
            }
        }
        frame.count = n;
        frame.everPanicked = everPanicked();
    }

    Outcome outcome() {
        int[] run = b.run();
        return new Outcome(
                run[Run.STEP],
                (long) run[Run.STEP] * run[Run.PEOPLE],
                everPanicked(),
                run[Run.PEAK_PANICKING],
                hash(),
                Fates.unknown(places.length));
    }

    private int everPanicked() {
        int count = 0;
        for (int id = 0; id < places.length; id++) {
            count += b.history()[id * History.SIZE + History.FIRST_PANIC] == History.NEVER ? 0 : 1;
        }
        return count;
    }

    private String hash() {
        locate();
        StateHash hash = new StateHash();
        for (int id = 0; id < places.length; id++) {
            for (int entry = 0; entry < History.SIZE; entry++) {
                hash.add(b.history()[id * History.SIZE + entry]);
            }
            for (int column = 0; places[id] != OUTSIDE && column < State.COLUMNS; column++) {
                hash.add(b.state()[column * b.stride() + places[id]]);
            }
        }
        return hash.hex();
    }

    private void locate() {
        Arrays.fill(places, OUTSIDE);
        for (int i = 0; i < b.run()[Run.INSIDE]; i++) {
            places[b.tags()[Tag.ID * b.stride() + i]] = i;
        }
    }
}
