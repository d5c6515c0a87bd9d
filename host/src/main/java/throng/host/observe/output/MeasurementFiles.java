package throng.host.observe.output;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import throng.host.engine.Origin;
import throng.host.observe.measure.AreaUse;
import throng.host.observe.measure.Crowding;
import throng.host.observe.measure.Measurements;

/** Writes the measurements that are tables. */
public final class MeasurementFiles {
    private MeasurementFiles() {}

    public static void write(Measurements m, Roster roster, RunFolder folder) throws IOException {
        folder.write(RunFolder.PEOPLE, out -> roster.write(m, out));
        folder.write(RunFolder.MAPS, out -> maps(m.crowding(), m.survey().origin(), out));
        if (!m.areas().isEmpty()) {
            folder.write(RunFolder.AREAS, out -> areas(m.areas(), out));
        }
    }

    private static void maps(Crowding crowding, Origin origin, Writer out) throws IOException {
        Csv csv = new Csv(out, "x,y,peakDensity,meanDensity,fruin,secondsAbove4,peakPressure");
        for (Crowding.Cell cell : crowding.cells()) {
            csv.number(origin.x() + (cell.column() + 0.5) * crowding.cell(), 3)
                    .number(origin.y() + (cell.row() + 0.5) * crowding.cell(), 3)
                    .number(cell.peakDensity(), 2)
                    .number(cell.meanDensity(), 2)
                    .word(cell.level())
                    .number(cell.secondsDense(), 1)
                    .number(cell.peakPressure(), 4)
                    .end();
        }
    }

    private static void areas(Map<String, AreaUse> areas, Writer out) throws IOException {
        Csv csv = new Csv(out, "area,time,density,speed");
        for (Map.Entry<String, AreaUse> area : areas.entrySet()) {
            for (AreaUse.Sample sample : area.getValue().series()) {
                csv.text(area.getKey())
                        .number(sample.time(), 3)
                        .number(sample.density(), 3)
                        .number(sample.speed(), 3)
                        .end();
            }
        }
    }
}
