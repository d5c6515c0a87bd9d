package throng.host.observe.output;

import java.io.IOException;
import java.io.Writer;
import java.util.function.ObjIntConsumer;
import throng.host.engine.Cast;
import throng.host.engine.Fates;
import throng.host.observe.measure.Measurements;

/** Writes people.csv: who each person is, then what became of them. */
public final class Roster {
    private final String columns;
    private final ObjIntConsumer<Csv> identity;

    private Roster(String columns, ObjIntConsumer<Csv> identity) {
        this.columns = columns;
        this.identity = identity;
    }

    public static Roster of(Cast cast) {
        return new Roster(
                "id,population,group,radius,freeSpeed",
                (csv, id) -> csv.whole(id + 1L)
                        .text(cast.populations().get(cast.population()[id]))
                        .whole(cast.group()[id] + 1L)
                        .number(cast.radius()[id], 3)
                        .number(cast.speed()[id], 3));
    }

    /** For people of whom only the ids in a recording are known. */
    public static Roster of(long[] ids) {
        return new Roster("id", (csv, id) -> csv.whole(ids[id]));
    }

    void write(Measurements m, Writer out) throws IOException {
        Csv csv = new Csv(out, columns + ",entered,started,panicked,left,exit,distance,peakDensity,secondsAbove4");
        Fates fates = m.fates();
        for (int id = 0; id < m.total(); id++) {
            identity.accept(csv, id);
            int exit = fates.exit()[id];
            csv.number(fates.entered()[id], 3)
                    .number(fates.started()[id], 3)
                    .number(fates.panicked()[id], 3)
                    .number(fates.left()[id], 3)
                    .text(exit < 0 ? "" : m.survey().exits().get(exit).id())
                    .number(m.walked()[id], 2)
                    .number(m.crowding().peakDensityOf()[id], 2)
                    .number(m.crowding().secondsDenseOf()[id], 1)
                    .end();
        }
    }
}
