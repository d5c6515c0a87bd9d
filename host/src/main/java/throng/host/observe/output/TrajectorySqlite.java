package throng.host.observe.output;

import static throng.host.observe.sqlite.Sql.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import throng.host.engine.AgentAttributes;
import throng.host.engine.CheckpointCodec;
import throng.host.engine.Frame;
import throng.host.engine.FrameObserver;
import throng.host.engine.RestoreException;
import throng.host.observe.sqlite.BulkLoader;
import throng.host.observe.sqlite.Sql;
import throng.scenarios.Scenario;
import throng.scenarios.levels.Level;

/**
 * Writes trajectories.sqlite so that it can be read whenever the run stops. The file appears with its first frame, and
 * every further frame is a transaction in SQLite's write-ahead log. A rollback journal would not do: after a kill it
 * shuts out readers that may not write, and while a reader is at work it shuts out the run.
 */
public final class TrajectorySqlite implements FrameObserver {
    private final Path file;
    private final Geometry floor;

    /** Empty for a flat plan. */
    private final List<Level> levels;

    private final AgentAttributes agents;
    private final double fps;
    private final TrajectoryTables tables;
    private @Nullable Connection connection;
    private @Nullable BulkLoader loader;
    private int frames;

    /** Does nothing before the first frame, so that SQLite is loaded beside the first steps. */
    public TrajectorySqlite(Path file, Scenario scenario, AgentAttributes agents, double fps) {
        this.file = file;
        floor = scenario.floor();
        levels = scenario.hasLevels() ? scenario.levels() : List.of();
        this.agents = agents;
        this.fps = fps;
        tables = new TrajectoryTables(agents, scenario.hasLevels());
    }

    @Override
    public void accept(Frame frame) throws IOException {
        try {
            if (frames == 0) {
                create(frame);
            } else {
                append(frame);
            }
            frames++;
        } catch (SQLException | IOException e) {
            throw failure(e);
        }
    }

    private void create(Frame first) throws SQLException, IOException {
        Path part = RunFolder.part(file);
        Connection fresh = Sql.connect(part);
        try (BulkLoader once = new BulkLoader(part, fresh);
                fresh) {
            run(fresh, "PRAGMA journal_mode = OFF");
            run(fresh, "BEGIN");
            TrajectoryTables.create(fresh, floor, agents, fps);
            if (!levels.isEmpty()) {
                LevelTables.create(fresh, levels);
            }
            run(fresh, "COMMIT");
            once.append(first.number, tables.rows(first));
        } catch (SQLException | IOException e) {
            Files.deleteIfExists(part);
            throw e;
        }
        Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private void append(Frame frame) throws SQLException, IOException {
        if (loader == null) {
            Connection open = connection();
            if (!run(open, "PRAGMA journal_mode").equals("wal")) {
                useJournal(open, "WAL");
            }
            run(open, "BEGIN");
            tables.removeFrom(open, frames);
            run(open, "COMMIT");
            loader = new BulkLoader(file, open);
        }
        loader.append(frame.number, tables.rows(frame));
    }

    /** The change touches only the header, and by way of OFF it leaves no journal for a kill to strand. */
    private static void useJournal(Connection open, String mode) throws SQLException {
        run(open, "PRAGMA journal_mode = OFF");
        if (run(open, "PRAGMA journal_mode = " + mode).equals("off")) {
            // This file system has no shared memory for the log.
            run(open, "PRAGMA journal_mode = DELETE");
        }
    }

    @Override
    public void transfer(CheckpointCodec state) throws IOException {
        frames = state.of(frames);
        if (state.restoring()) {
            requireFrames();
            return;
        }
        try {
            // A run that is long enough for a checkpoint can afford to be safe from a power cut too.
            run(connection(), "PRAGMA synchronous = NORMAL");
            run(connection(), "PRAGMA wal_checkpoint");
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    private void requireFrames() throws IOException {
        try {
            if (Files.isRegularFile(file)
                    && run(connection(), "PRAGMA quick_check(1)").equals("ok")
                    && QuantityTables.match(connection(), agents.quantities())
                    && run(connection(), "SELECT count(*) FROM frame_data WHERE frame < " + frames)
                            .equals(Integer.toString(frames))) {
                return;
            }
        } catch (SQLException e) {
            throw new RestoreException(file.getFileName() + " cannot be read: " + e.getMessage());
        }
        throw new RestoreException(file.getFileName() + " is missing or has been changed");
    }

    private Connection connection() throws SQLException {
        if (connection == null) {
            connection = Sql.connect(file);
        }
        return connection;
    }

    private IOException failure(Exception e) {
        return new IOException(file + ": " + e.getMessage(), e);
    }

    /** Checkpoints the write-ahead log into the file, which is then self-contained. */
    @Override
    public void close() throws IOException {
        if (connection == null) {
            return;
        }
        try (BulkLoader _ = loader;
                Connection open = connection) {
            try {
                useJournal(open, "DELETE");
            } catch (SQLException e) {
                // A reader is at work, or the disk is full. The log stays beside the file, and readers find it there.
            }
        } catch (SQLException e) {
            throw failure(e);
        }
    }
}
