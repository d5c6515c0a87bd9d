package throng.host.output;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import throng.host.engine.Frame;
import throng.host.engine.Observer;
import throng.host.engine.Origin;
import throng.scenarios.Words;

/** Writes trajectories.txt in the text format of the Jülich archive, frame by frame. */
public final class TrajectoryText implements Observer {
    private final Writer out;
    private final Origin origin;

    public TrajectoryText(Path file, Origin origin, double fps) throws IOException {
        this.origin = origin;
        out = Files.newBufferedWriter(file);
        out.write("# framerate: " + Words.number(fps) + " fps\n# id frame x/m y/m z/m\n");
    }

    @Override
    public void accept(Frame frame) throws IOException {
        for (int i = 0; i < frame.count; i++) {
            out.write((frame.id[i] + 1) + "\t" + frame.number + "\t" + Csv.fixed(origin.x() + frame.x[i], 4) + "\t"
                    + Csv.fixed(origin.y() + frame.y[i], 4) + "\t0\n");
        }
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
