package throng.kernels;

import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;

/**
 * Work that suits no device, such as a search, and so runs on the host before a step.
 *
 * @param work reads the program's observed buffers, which are up to date, writes the orders, and returns the steps until
 *     it is due again. It may be called before a step in which it is not due, and must then change nothing. It may share its
 *     tasks out, and its result does not depend on how
 * @param orders those of the program's buffers that only the host writes; a device gets them after each call
 * @param state further arrays that the plan keeps. They go into a checkpoint, and never to a device
 */
public record HostPhase(ToIntFunction<TaskRunner> work, List<Object> orders, List<Object> state) {
    /** A plan that is due before every step. */
    public static HostPhase everyStep(Runnable plan, List<Object> orders) {
        return new HostPhase(new EveryStep(plan), orders, List.of());
    }

    /** The work, on the caller's thread alone. */
    public IntSupplier plan() {
        return () -> work.applyAsInt(TaskRunner.SERIAL);
    }

    private record EveryStep(Runnable plan) implements ToIntFunction<TaskRunner> {
        @Override
        public int applyAsInt(TaskRunner tasks) {
            plan.run();
            return 1;
        }
    }
}
