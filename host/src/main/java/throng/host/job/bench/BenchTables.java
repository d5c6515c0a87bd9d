package throng.host.job.bench;

import static throng.host.observe.output.Phrases.number;

import java.util.ArrayList;
import java.util.List;

/** The standings as tables for people to read. The first row of each is its head. */
public final class BenchTables {
    private BenchTables() {}

    public static List<List<String>> speeds(Standings standings) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("back end", "people", "M person-steps/s", "ms a step", "x real time", "x best CPU", "result"));
        for (Lap lap : standings.laps()) {
            rows.add(List.of(
                    lap.contender().name(),
                    number(lap.people(), 0),
                    number(lap.personStepsPerSecond() / 1e6, 2),
                    number(lap.stepSeconds() * 1e3, 2),
                    number(lap.realTime(), 2),
                    number(standings.overCpu(lap), 2),
                    lap.stateHash().substring(0, 8) + (standings.agrees(lap) ? "" : " DIFFERS")));
        }
        return rows;
    }

    /** What devices spend outside their steps. */
    public static List<List<String>> overheads(Standings standings) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "device", "people", "compile, s", "upload, ms", "fetch a frame, ms", "launches", "bytes a step"));
        for (Lap lap : standings.laps()) {
            if (lap.contender().isDevice()) {
                rows.add(List.of(
                        lap.contender().name(),
                        number(lap.people(), 0),
                        number(lap.compileSeconds(), 1),
                        number(lap.uploadSeconds() * 1e3, 1),
                        number(lap.downloadSeconds() * 1e3, 1),
                        number(lap.profile().launches(), 0),
                        number((double) lap.profile().transferredBytes(), 0)));
            }
        }
        return rows;
    }

    /** A contender's phases, in nanoseconds a person, with a column for each crowd. */
    public static List<List<String>> phases(Standings standings, Contender contender) {
        List<Lap> laps = standings.of(contender);
        List<List<String>> rows = new ArrayList<>();
        List<String> head = new ArrayList<>(List.of(contender.name() + ", ns a person"));
        laps.forEach(lap -> head.add(number(lap.people(), 0)));
        rows.add(head);
        for (String phase : laps.getFirst().profile().phaseNanos().keySet()) {
            List<String> row = new ArrayList<>(List.of(phase));
            laps.forEach(lap ->
                    row.add(number((double) lap.profile().phaseNanos().getOrDefault(phase, 0L) / lap.people(), 1)));
            rows.add(row);
        }
        return rows;
    }
}
