package throng.host.observe.sqlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static throng.host.observe.sqlite.Sql.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** SQLite is the judge: it checks the file's integrity, and compares its rows with those that INSERT gives. */
@DisabledOnOs(OS.WINDOWS)
class BulkLoaderTest {

    private static final int LARGE = BulkLoader.FEWEST_ROWS;
    private static final int WIDE = 60;

    /** The edges of SQLite's sizes of integer, among others. */
    private static final double[] AWKWARD = {
        0,
        -0.0,
        1,
        -1,
        127,
        128,
        -128,
        -129,
        32_767,
        32_768,
        -32_769,
        8_388_607,
        8_388_608,
        -8_388_609,
        0x1p31 - 1,
        0x1p31,
        -0x1p31,
        -0x1p31 - 1,
        0x1p53,
        0x1p63,
        -0x1p63,
        1e300,
        Double.MIN_VALUE,
        Double.NEGATIVE_INFINITY
    };

    @TempDir
    Path folder;

    private Path file;
    private Connection db;
    private BulkLoader loader;

    @BeforeEach
    void create() throws SQLException {
        file = folder.resolve("loaded.sqlite");
        db = Sql.connect(file);
        String values =
                IntStream.range(2, WIDE).mapToObj(c -> "c" + c + " REAL").collect(Collectors.joining(","));
        for (String prefix : List.of("", "expected_")) {
            run(db, "CREATE TABLE " + prefix + "plain (frame INTEGER, id INTEGER, x REAL NOT NULL, y REAL NOT NULL)");
            run(
                    db,
                    "CREATE TABLE " + prefix + "keyed (frame INTEGER, id INTEGER, " + values
                            + ", PRIMARY KEY (frame, id)) WITHOUT ROWID");
        }
        run(db, "CREATE INDEX frame_id_idx ON plain (frame, id)");
        run(db, "PRAGMA journal_mode = WAL");
        run(db, "SELECT count(*) FROM plain");
        loader = new BulkLoader(file, db);
    }

    @AfterEach
    void close() throws SQLException, IOException {
        db.close();
        loader.close();
    }

    private static TableRows rows(String table, int frame, int count) {
        boolean keyed = table.endsWith("keyed");
        SplittableRandom random = new SplittableRandom(frame);
        return new TableRows(table, keyed ? WIDE : 4, keyed, count, (n, row) -> {
            row[1] = 3 * n + random.nextInt(3);
            for (int c = 2; c < row.length; c++) {
                int kind = random.nextInt(8);
                row[c] = kind == 0
                        ? AWKWARD[random.nextInt(AWKWARD.length)]
                        : kind == 1 && keyed ? Double.NaN : random.nextGaussian();
            }
        });
    }

    private void append(int frame, int plain, int keyed) throws SQLException, IOException {
        loader.append(frame, List.of(rows("plain", frame, plain), rows("keyed", frame, keyed)));
        BulkInsert inserts = new BulkInsert(db);
        run(db, "BEGIN");
        inserts.insert(frame, rows("expected_plain", frame, plain));
        inserts.insert(frame, rows("expected_keyed", frame, keyed));
        run(db, "COMMIT");
    }

    private void assertAsInserted() throws SQLException {
        try (Connection reader = Sql.connect(file)) {
            assertThat(run(reader, "PRAGMA integrity_check")).isEqualTo("ok");
            for (String table : List.of("plain", "keyed")) {
                assertThat(run(reader, "SELECT count(*) FROM " + table))
                        .isEqualTo(run(reader, "SELECT count(*) FROM expected_" + table))
                        .isEqualTo(run(
                                reader,
                                "SELECT count(*) FROM (SELECT * FROM " + table + " INTERSECT SELECT * FROM expected_"
                                        + table + ")"));
            }
        }
    }

    @Test
    void largeAndSmallFramesInTurnGiveTheRowsThatInsertGives() throws Exception {
        SplittableRandom random = new SplittableRandom(1);
        for (int frame = 0; frame < 9; frame++) {
            append(frame, random.nextInt(200) + (frame % 3 == 2 ? 0 : LARGE), frame == 4 ? 0 : random.nextInt(1000));
        }
        assertThat(loader.loadedFrames()).isGreaterThanOrEqualTo(4);
        assertThat(Integer.parseInt(run(db, "SELECT max(length(path)) FROM dbstat WHERE name = 'keyed'")))
                .as("a tree of three levels")
                .isGreaterThanOrEqualTo("/000/000/".length());
        assertAsInserted();
    }

    @Test
    void aReaderAtWorkKeepsItsViewAndHoldsNothingUp() throws Exception {
        append(0, LARGE, 10);
        try (Connection reader = Sql.connect(file)) {
            run(reader, "BEGIN");
            run(reader, "SELECT count(*) FROM plain");
            append(1, LARGE, 10);
            append(2, LARGE, 10);
            assertThat(run(reader, "SELECT count(x) FROM plain")).isEqualTo("" + LARGE);
            run(reader, "COMMIT");
            int before = loader.loadedFrames();
            loader.append(3, List.of(rows("plain", 3, LARGE)));
            assertThat(loader.loadedFrames()).isEqualTo(before + 1);
            assertThat(run(reader, "SELECT count(x) FROM plain")).isEqualTo("" + 4 * LARGE);
            assertThat(run(reader, "PRAGMA integrity_check")).isEqualTo("ok");
        }
    }

    @Test
    void aLogThatIsCutShortLosesOnlyItsOwnFrame() throws Exception {
        loader.append(0, List.of(rows("plain", 0, LARGE)));
        loader.append(1, List.of(rows("plain", 1, LARGE)));
        byte[] log = Files.readAllBytes(Path.of(file + "-wal"));
        for (int length : new int[] {0, 20, log.length / 2, log.length - 1, log.length}) {
            Path copy = Files.copy(file, folder.resolve("copy" + length));
            Files.write(Path.of(copy + "-wal"), Arrays.copyOf(log, length));
            try (Connection resumed = Sql.connect(copy)) {
                int frames = length == log.length ? 2 : 1;
                assertThat(run(resumed, "SELECT count(x) FROM plain")).isEqualTo("" + frames * LARGE);
                try (BulkLoader more = new BulkLoader(copy, resumed)) {
                    more.append(2, List.of(rows("plain", 2, 900)));
                    more.append(3, List.of(rows("plain", 3, LARGE)));
                    assertThat(run(resumed, "SELECT count(x) FROM plain")).isEqualTo("" + ((frames + 1) * LARGE + 900));
                    assertThat(run(resumed, "PRAGMA integrity_check")).isEqualTo("ok");
                }
            }
        }
    }

    @Test
    void loadingGoesOnAfterFramesHaveBeenDeleted() throws Exception {
        append(0, LARGE, 100);
        loader.append(1, List.of(rows("plain", 1, LARGE), rows("keyed", 1, 100)));
        run(db, "DELETE FROM plain WHERE frame >= 1");
        run(db, "DELETE FROM keyed WHERE frame >= 1");
        append(1, LARGE, 100);
        append(2, LARGE, 100);
        assertThat(loader.loadedFrames()).isEqualTo(3);
        assertAsInserted();
    }

    @Test
    void anIndexThatAUserHasAddedIsKeptUpToDate() throws Exception {
        append(0, LARGE, 0);
        run(db, "CREATE INDEX mine ON plain (id)");
        append(1, LARGE, 0);
        assertAsInserted();
    }

    @Test
    void aValueThatIsNoNumberFailsItsWholeFrame() throws Exception {
        append(0, LARGE, 0);
        TableRows faulty = new TableRows("plain", 4, false, 20 * LARGE, (n, row) -> {
            row[1] = n;
            row[2] = n == 20 * LARGE - 1 ? Double.NaN : 0.5;
        });
        assertThatThrownBy(() -> loader.append(1, List.of(faulty))).hasMessageContaining("in frame 1 is not a number");
        assertThat(Files.size(file)).isEqualTo(Long.parseLong(run(db, "PRAGMA page_count")) * DatabaseFile.PAGE);
        assertAsInserted();
    }

    @Test
    @EnabledIfSystemProperty(named = "throng.thorough", matches = "true")
    void aFileOfMoreThanAGibibyteLeavesOutThePageOfTheLocks() throws Exception {
        int frame = 0;
        for (; Files.size(file) < 1.02 * (1 << 30); frame++) {
            loader.append(frame, List.of(rows("plain", frame, 100_000), rows("keyed", frame, 100_000)));
        }
        assertThat(loader.loadedFrames()).isEqualTo(frame);
        assertThat(run(db, "SELECT count(x) FROM plain")).isEqualTo("" + 100_000 * frame);
        assertThat(run(db, "PRAGMA integrity_check")).isEqualTo("ok");
    }
}
