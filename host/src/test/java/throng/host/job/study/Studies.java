package throng.host.job.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import throng.host.cli.Cli;

/** Short ways to run studies in tests. */
final class Studies {
    /** A few people, who are out in a few seconds. */
    static final String CLOSET = """
            name: Closet
            duration: 30
            stallAfter: 3
            plan: {walkable: "POLYGON ((0 0, 4 0, 4 3, 0 3, 0 0))"}
            exits: [{id: door, area: "POLYGON ((3.5 1, 4 1, 4 2, 3.5 2, 3.5 1))"}]
            people: [{id: crowd, count: 4}]
            """;

    private Studies() {}

    static Path closet(Path folder) throws IOException {
        return Files.writeString(folder.resolve("closet.yaml"), CLOSET);
    }

    /** The options are split at blanks, and those that follow them are not. */
    static Cli sweep(Object source, Path out, String options, Object... more) {
        return Cli.run(Stream.of(
                        List.of("sweep", source, "--out", out),
                        options.isEmpty() ? List.of() : List.of(options.split(" ")),
                        List.of(more))
                .flatMap(List::stream)
                .toArray());
    }

    static Cli done(Cli cli) {
        assertThat(cli.code()).as(cli.err()).isZero();
        return cli;
    }

    static void refused(Cli cli, String... words) {
        assertThat(cli.code()).as(cli.err()).isEqualTo(2);
        assertThat(cli.err()).contains(words);
    }

    /** The rows of a CSV file, as a library reads them. */
    static List<Map<String, String>> rows(Path file) throws IOException {
        try (CSVParser parser = CSVParser.parse(
                Files.readString(file), CSVFormat.RFC4180.builder().setHeader().get())) {
            return parser.stream().map(CSVRecord::toMap).toList();
        }
    }

    static void assertSameResults(Path one, Path other) {
        for (String name : List.of("trials.csv", "summary.csv", "summary.json")) {
            assertThat(other.resolve(name)).hasSameTextualContentAs(one.resolve(name));
        }
    }
}
