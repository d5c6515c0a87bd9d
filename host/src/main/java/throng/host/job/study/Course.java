package throng.host.job.study;

import java.io.IOException;
import org.hipparchus.stat.descriptive.StreamingStatistics;

/** Follows the trials of one case in order, to tell how many it is to have. */
final class Course {
    private final Study study;
    private final Case setting;
    private final Journal journal;
    private final StreamingStatistics result = new StreamingStatistics();
    private int seen;
    private int misses;
    private int wanted;

    Course(Study study, Case setting, Journal journal) {
        this.study = study;
        this.setting = setting;
        this.journal = journal;
        wanted = study.repeats().first();
    }

    Case setting() {
        return setting;
    }

    /** As far as the journal tells. If all of these are there, the case is complete. */
    int wanted() throws IOException {
        Repeats repeats = study.repeats();
        while (!(repeats instanceof Repeats.Fixed) && seen < wanted && journal.has(setting.number(), seen + 1)) {
            Trial trial = journal.get(setting.number(), ++seen);
            misses += repeats.misses(trial) ? 1 : 0;
            if (!Double.isNaN(trial.value(study.result()))) {
                result.addValue(trial.value(study.result()));
            }
            if (seen == wanted) {
                wanted = repeats.after(seen, result, misses);
            }
        }
        return wanted;
    }
}
