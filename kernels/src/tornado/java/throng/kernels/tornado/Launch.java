package throng.kernels.tornado;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import throng.kernels.Kernel;
import uk.ac.manchester.tornado.api.TaskGraph;

/** The phases that a device runs as one task. Each launch has a fixed cost, so phases are joined where they can be. */
public record Launch(List<Kernel> phases) {
    /** The launches of a step. */
    public static List<Launch> of(List<Kernel> step) {
        List<Class<?>> kinds = step.stream().<Class<?>>map(Kernel::getClass).toList();
        List<Launch> launches = new ArrayList<>();
        int first = 0;
        while (first < step.size()) {
            int size = 1;
            for (List<Class<? extends Kernel>> joined : JoinedTasks.JOINED) {
                if (joined.equals(kinds.subList(first, Math.min(kinds.size(), first + joined.size())))) {
                    size = joined.size();
                }
            }
            launches.add(new Launch(List.copyOf(step.subList(first, first + size))));
            first += size;
        }
        return launches;
    }

    /** Its phases' names, joined by a plus. */
    public String name() {
        return phases.stream().map(phase -> phase.getClass().getSimpleName()).collect(Collectors.joining("+"));
    }

    public int items() {
        return phases.getFirst().items();
    }

    public void addTo(TaskGraph graph, String id) {
        if (phases.size() == 1) {
            Tasks.add(graph, id, phases.getFirst());
        } else {
            JoinedTasks.add(graph, id, this);
        }
    }
}
