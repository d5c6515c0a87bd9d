package throng.host.observe.output;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import throng.host.engine.LocalOrigin;
import throng.host.engine.ThreadBudget.FileJob;
import throng.host.observe.measure.AreaResult;
import throng.host.observe.measure.Building;
import throng.host.observe.measure.CrowdingResult;
import throng.host.observe.measure.Measurements;

/** Writes the measurements that are tables. */
public final class MeasurementFiles {
    private MeasurementFiles() {}

    public static void write(Measurements m, PeopleCsv peopleCsv, RunFolder folder) throws IOException {
        for (FileJob job : jobs(m, peopleCsv, folder)) {
            job.run();
        }
    }

    /** The same as jobs that can run side by side. */
    public static List<FileJob> jobs(Measurements m, PeopleCsv peopleCsv, RunFolder folder) {
        return List.of(
                () -> folder.write(RunFolder.PEOPLE, out -> peopleCsv.write(m, out)),
                () -> folder.write(
                        RunFolder.MAPS,
                        out -> maps(m.crowding(), m.setup().origin(), m.setup().building(), out)),
                () -> ForceFiles.write(m, folder),
                () -> {
                    if (!m.areas().isEmpty()) {
                        folder.write(RunFolder.AREAS, out -> areas(m.areas(), out));
                    }
                });
    }

    private static void maps(CrowdingResult crowding, LocalOrigin origin, Building building, Writer out)
            throws IOException {
        CsvWriter csv = new CsvWriter(
                out,
                "x,y,peakDensity,meanDensity,fruin,secondsAbove4,peakPressure"
                        + (building.hasLevels() ? ",level" : ""));
        for (CrowdingResult.Cell cell : crowding.cells()) {
            csv.number(origin.x() + (cell.column() + 0.5) * crowding.cell(), 3)
                    .number(origin.y() + (cell.row() + 0.5) * crowding.cell(), 3)
                    .number(cell.peakDensity(), 2)
                    .number(cell.meanDensity(), 2)
                    .word(cell.levelOfService())
                    .number(cell.secondsDense(), 1)
                    .number(cell.peakPressure(), 4);
            if (building.hasLevels()) {
                csv.text(building.name(cell.level()));
            }
            csv.end();
        }
    }

    private static void areas(Map<String, AreaResult> areas, Writer out) throws IOException {
        CsvWriter csv = new CsvWriter(out, "area,time,density,speed");
        for (Map.Entry<String, AreaResult> area : areas.entrySet()) {
            for (AreaResult.AreaSample sample : area.getValue().series()) {
                csv.text(area.getKey())
                        .number(sample.time(), 3)
                        .number(sample.density(), 3)
                        .number(sample.speed(), 3)
                        .end();
            }
        }
    }
}
