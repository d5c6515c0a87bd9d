package throng.host.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import throng.host.engine.Frame;
import throng.host.engine.Observer;
import throng.host.engine.Transfer;

/** Writes timeseries.csv: one row of numbers for each frame. */
public final class TimeSeriesCsv implements Observer {
    private static final String HEADER =
            "frame,time,inside,left,meanSpeed,panicking,everPanicked,meanValence,meanArousal\n";

    private final GrowingFile out;

    public TimeSeriesCsv(Path file) {
        out = new GrowingFile(file, _ -> HEADER);
    }

    @Override
    public void accept(Frame frame) throws IOException {
        double speed = 0;
        double valence = 0;
        double arousal = 0;
        int panicking = 0;
        for (int i = 0; i < frame.count; i++) {
            speed += Math.sqrt(frame.vx[i] * frame.vx[i] + frame.vy[i] * frame.vy[i]);
            valence += frame.valence[i];
            arousal += frame.arousal[i];
            panicking += frame.panic[i] > 0 ? 1 : 0;
        }
        int people = Math.max(1, frame.count);
        out.add(String.format(
                Locale.ROOT,
                "%d,%.3f,%d,%d,%.4f,%d,%d,%.4f,%.4f\n",
                frame.number,
                frame.time,
                frame.count,
                frame.left,
                speed / people,
                panicking,
                frame.everPanicked,
                valence / people,
                arousal / people));
        out.endFrame();
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        out.transfer(state);
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
