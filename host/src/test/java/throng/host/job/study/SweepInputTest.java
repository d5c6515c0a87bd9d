package throng.host.job.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static throng.host.job.study.Studies.done;
import static throng.host.job.study.Studies.refused;
import static throng.host.job.study.Studies.rows;
import static throng.host.job.study.Studies.sweep;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import throng.host.Runs;
import throng.host.cli.Cli;
import throng.host.job.study.input.StudyFile;
import throng.host.job.study.slurm.SlurmSubmission;
import throng.host.job.study.storage.StudyFolder;
import throng.scenarios.input.SourceLocation;
import throng.scenarios.tree.Node;

class SweepInputTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a, b                          | a / b
            1..3,10                       | 1 / 2 / 3 / 10
            0..0.3:0.1                    | 0 / 0.1 / 0.2 / 0.3
            -1..1.9:1                     | -1 / 0 / 1
            [1, 2],{min: 1, max: 2}       | [1, 2] / {min: 1, max: 2}
            LINESTRING (0 0, 1 1),"a,(b"  | LINESTRING (0 0, 1 1) / "a,(b"
            it's,../a.wkt                 | it's / ../a.wkt
            """)
    void valuesAreListsAndRanges(String text, String values) {
        assertThat(KeyOverride.values("key", new Node.Scalar(text, new SourceLocation("--vary", 0))).stream()
                        .map(KeyOverride::value))
                .containsExactly(values.split(" / "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --vary people.crowd.count                        | write KEY=VALUE
            --vary people.crowd.count=1,,2                   | lacks a value
            --vary people.crowd.count=1..3,2                 | has the value '2' twice
            --vary people.crowd.count=5..1                   | must rise
            --vary people.crowd.count=1..5:0                 | must rise
            --vary duration=0.1..0.5                         | needs a step
            --vary duration=1..1e9                           | more than 10000 values
            --vary duration=1..200 --vary stallAfter=1..200  | more than 10000 cases
            --vary people.crowd.count=4,-1                   | --vary people.crowd.count=4,-1: people.crowd.count
            --vary people.crowd.cuont=1,2                    | did you mean 'count'?
            --vary duration=1 --vary duration=2              | varied twice
            --vary duration=1,2 --set duration=2             | set or varied elsewhere
            --vary seed=1..3                                 | --trials and --seed
            --trials 0                                       | --trials 0: trials must be a whole number from 1
            --within 5 --trials 20 --max-trials 10           | --max-trials 10
            --max-trials 10                                  | limit for within
            --result evacuationSecond                        | did you mean 'evacuationSeconds'?
            --rank people.total,size                         | no result 'size'
            --charts steps,stepSeconds                       | no result 'stepSeconds'
            --series a                                       | no such series
            --traces nowhere.txt                             | no such file
            --fps 10                                         | traces.file is missing
            --shard 0/3                                      | i from 1 to n
            --shard 1/3 --force                              | other shards
            --partition a                                    | without --slurm
            --slurm --dry-run --partition a;b                | --partition a;b: must be a name
            --slurm --dry-run --time soon                    | must be minutes
            --slurm --dry-run --gpus $(x)                    | must be a number
            --slurm --dry-run --tasks 0                      | must be from 1
            """)
    void badInputIsRefusedBeforeAnythingIsWritten(String options, String cause) throws IOException {
        refused(sweep(Studies.closet(folder), folder.resolve("out"), options), cause);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aStudyFileHasSeriesAndPathsThatStartFromIt() throws IOException {
        Studies.closet(folder);
        Files.writeString(folder.resolve("wide.wkt"), "POLYGON ((0 0, 4 0, 4 6, 0 6, 0 0))");
        String text = """
                scenario: closet.yaml
                trials: 2
                set: {people.crowd.count: 2, people.crowd.speed: {min: 1, max: 1.5}}
                rank: [people.total, plan.area]
                series:
                  - id: counts
                    vary: {people.crowd.count: [1, 3..4]}
                  - id: wide
                    set: {plan.walkable: null, plan.file: wide.wkt}
                """;
        Path file = Files.writeString(folder.resolve("study.yaml"), text);
        Path out = folder.resolve("out");
        assertThat(done(sweep(file, out, "--trials 1 --seed 7 --charts exits.door.last"))
                        .out())
                .contains("The lowest weighted evacuationSeconds is");
        assertThat(rows(out.resolve("trials.csv")))
                .extracting(row -> String.join(
                        " ", row.get("series"), row.get("seed"), row.get("people.total"), row.get("plan.area")))
                .containsExactly("counts 7 1 12", "counts 7 3 12", "counts 7 4 12", "wide 7 2 24");
        assertThat(out.resolve("report.html")).content().contains("Mean of exits.door.last");
        assertThat(Cli.summary(out).get("ranking")).hasSize(4);

        Files.writeString(file, text.replace("3..4", "many"));
        refused(sweep(file, out, ""), "study.yaml:7: people.crowd.count must be");
        Files.writeString(file, text.replace("trials", "trails"));
        refused(sweep(file, out, ""), "study.yaml:2", "did you mean 'trials'?");
        Files.writeString(file, "format: 2\n" + text);
        refused(sweep(file, out, ""), "study.yaml:1", "use a newer throng");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            people.crowd.count=10000,10001 | 15 | 15
            people.crowd.count=9999,10000  | 30 | 30
            people.crowd.urgency=0,0.1     | 30 | 30
            stepsPerSecond=15,30           | 15 | 30
            """)
    void casesShareOneStepUnlessItIsVaried(String varied, int first, int second) throws IOException {
        Path square = Files.writeString(folder.resolve("square.yaml"), """
                plan: {walkable: "POLYGON ((0 0, 100 0, 100 100, 0 100, 0 0))"}
                exits: [{area: "POLYGON ((0 0, 1 0, 1 100, 0 100, 0 0))"}]
                people: [{id: crowd, count: 10000}]
                """);
        StudyFile file = StudyFile.open(square.toString());
        file.assign("vary", varied);
        Study study = file.read(List.of(), false);
        assertThat(study.cases().stream().map(each -> Runs.text(each.scenario()).stepsPerSecond()))
                .containsExactly(first, second);
        assertThat(study.notes().toString().contains("15 steps a second")).isEqualTo(second == 15);
    }

    @Test
    void theBuiltInStudyHasThePapersCases() {
        Study study = StudyFile.open("room-study").read(List.of(), false);
        assertThat(Cli.run("list").out()).contains("room-study");
        assertThat(Cli.run("init", "room-study").out()).contains("Table 5.2");
        assertThat(study.cases()).hasSize(78);
        assertThat(study.repeats()).isEqualTo(new RepeatPolicy.FixedCount(3500));
        assertThat(study.cases().stream().map(StudyCase::people))
                .startsWith(85, 85, 5, 10)
                .endsWith(190, 375, 375, 375);
    }

    @Test
    void stalledAndFailedTrialsAreCountedAndGiveNoTime() throws IOException {
        Path out = folder.resolve("out");
        Cli cli = sweep(
                Studies.closet(folder),
                out,
                "--trials 2 --vary exits.door.closes=0.1,25 --vary people.crowd.count=4,4000");
        assertThat(cli.code()).isEqualTo(1);
        assertThat(cli.err())
                .contains(
                        "No evacuationSeconds came of 6 trials, in cases 1, 2, 4",
                        "2 trials stalled, in case 1",
                        "2 trials of case 2 failed");
        assertThat(rows(out.resolve("summary.csv")))
                .filteredOn(row -> "evacuationSeconds".equals(row.get("result")))
                .extracting(row ->
                        String.join(" ", row.get("finished"), row.get("stalled"), row.get("failed"), row.get("count")))
                .containsExactly("0 2 0 0", "0 0 2 0", "2 0 0 2", "0 0 2 0");
        assertThat(Cli.summary(out).at("/cases/0/results/people.remaining/mean").asDouble())
                .isGreaterThanOrEqualTo(3);
        assertThat(rows(out.resolve("trials.csv")).getLast())
                .containsEntry("status", "failed")
                .extractingByKey("error")
                .asString()
                .contains("4000");
        assertThat(out.resolve("report.html")).content().contains("answer warning");
    }

    @Test
    void namesStayTextInASpreadsheetAndAPage() throws IOException {
        Files.writeString(folder.resolve("closet.yaml"), Studies.CLOSET.replace("id: door", "id: 'a,=1+1;=2'"));
        Path file = Files.writeString(folder.resolve("study.yaml"), """
                name: </title><script>alert(1)</script>
                scenario: closet.yaml
                trials: 1
                series:
                  - id: "=SUM(A1)"
                    vary: {name: ["=1+1", "@x, \\"y\\"", "</script><script>alert(2)", -5]}
                """);
        Path out = folder.resolve("out");
        done(sweep(file, out, ""));
        for (String name : List.of("trials.csv", "summary.csv")) {
            List<Map<String, String>> rows = rows(out.resolve(name));
            assertThat(rows.stream().map(row -> row.get("name")).distinct())
                    .containsExactly("'=1+1", "'@x, \"y\"", "</script><script>alert(2)", "-5");
            assertThat(rows.getFirst()).containsEntry("series", "'=SUM(A1)");
        }
        assertThat(rows(out.resolve("trials.csv")).getFirst()).containsEntry("exits.a,=1+1;'=2.count", "4");
        assertThat(out.resolve("report.html")).content().doesNotContain("<script>alert");
    }

    @Test
    void namesStayTextInABatchScript() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "needs a POSIX shell");
        String name = "it's \"$(touch ran)\" `touch ran`; touch ran";
        Path out = folder.resolve(name);
        done(sweep(
                Studies.closet(folder),
                out,
                "--trials 3 --slurm --dry-run --partition gpu --gpus a100:2 --time 1:00:00",
                "--set",
                "name=" + name + "\n#SBATCH --x"));
        assertThat(Files.readAllLines(out.resolve("slurm/sweep.sh")))
                .filteredOn(line -> line.startsWith("#SBATCH"))
                .allMatch(line -> line.matches("#SBATCH --[a-z-]+=[\\w.:%/-]+"))
                .contains(
                        "#SBATCH --array=1-3",
                        "#SBATCH --partition=gpu",
                        "#SBATCH --gres=gpu:a100:2",
                        "#SBATCH --time=1:00:00")
                .hasSize(6);

        new SlurmSubmission(List.of("printf", "[%s]"), List.of(), 9, Map.of(), Map.of(), List.of())
                .write(StudyFolder.load(out), out);
        ProcessBuilder shell = new ProcessBuilder("/bin/sh", "slurm/sweep.sh")
                .directory(out.toFile())
                .redirectErrorStream(true);
        shell.environment().putAll(Map.of("SLURM_ARRAY_TASK_ID", "2", "SLURM_CPUS_PER_TASK", "4"));
        assertThat(new String(shell.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEqualTo("Study: " + name + " #SBATCH --x\n[sweep][" + out + "][--shard][2/3][--threads][4]");
        assertThat(out.resolve("ran")).doesNotExist();
    }
}
