package throng.host.job.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import throng.host.observe.recording.Recording;
import throng.scenarios.BadInput;
import throng.scenarios.Place;
import throng.scenarios.Scenario;
import throng.scenarios.Words;
import throng.scenarios.tree.Range;

/**
 * Paths that real people took.
 *
 * @param samples in order of time
 */
public record Traces(List<Sample> samples) {
    static final Traces NONE = new Traces(List.of());
    static final int MOST_SAMPLES = 200_000;

    /** One position, in the plan's coordinates and the run's time. Paths are counted from 0, in order of their start. */
    public record Sample(int path, double time, double x, double y) {}

    /** {@code start} is the time in the run of frame 0. What comes before the run's start is left out. */
    static Traces read(Recording recording, double start) {
        String source = recording.file().toString();
        Map<Long, Integer> paths = new HashMap<>();
        Map<Long, Integer> lastFrames = new HashMap<>();
        List<Sample> samples = new ArrayList<>();
        recording.scan((frame, id, x, y, line) -> {
            if (Objects.equals(lastFrames.put(id, frame), frame)) {
                throw new BadInput(new Place(source, line), "person " + id + " is in frame " + frame + " twice");
            }
            if (samples.size() == MOST_SAMPLES) {
                throw new BadInput(
                        new Place(source, 0),
                        "there are more than " + MOST_SAMPLES + " positions; keep fewer paths or fewer frames");
            }
            if (!Range.COORDINATE.contains(x) || !Range.COORDINATE.contains(y)) {
                throw new BadInput(new Place(source, line), "x and y must be " + Range.COORDINATE);
            }
            double time = start + frame / recording.fps();
            if (Range.SECONDS.contains(time)) {
                samples.add(new Sample(paths.computeIfAbsent(id, _ -> paths.size()), time, x, y));
            }
        });
        if (samples.size() == paths.size()) {
            throw new BadInput(new Place(source, 0), "no path has two positions after the run's start");
        }
        return new Traces(List.copyOf(samples));
    }

    int paths() {
        return samples.stream().mapToInt(Sample::path).max().orElse(-1) + 1;
    }

    /** Refuses traces that cannot be of this scenario. */
    void check(Scenario scenario, Place place, Set<String> notes) {
        if (samples.isEmpty()) {
            return;
        }
        if (paths() > scenario.headCount()) {
            throw new BadInput(place, "there are " + paths() + " paths, and only " + scenario.headCount() + " people");
        }
        Envelope plan = scenario.floor().getEnvelopeInternal().copy();
        plan.expandBy(1);
        long outside =
                samples.stream().filter(at -> !plan.contains(at.x(), at.y())).count();
        if (2 * outside > samples.size()) {
            throw new BadInput(place, "most of the paths lie outside the plan; check their unit and origin");
        }
        if (samples.getFirst().time() >= scenario.duration()) {
            throw new BadInput(
                    place,
                    "the paths begin at " + Words.number(samples.getFirst().time())
                            + " s, after the run's end; shift them with --traces-start");
        }
        if (samples.getLast().time() > scenario.duration()) {
            notes.add(place + ": what was traced after the run's end at " + Words.number(scenario.duration())
                    + " s is left out");
        }
    }
}
