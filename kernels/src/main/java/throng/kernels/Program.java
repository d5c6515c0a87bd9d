package throng.kernels;

import java.util.List;

/**
 * A model's step, as every back end runs it.
 *
 * @param phases run in this order, each finished before the next starts
 * @param buffers every primitive array that a phase touches; a device gets them once
 * @param observed the buffers that a frame is read from; only these come back from a device
 */
public record Program(List<Kernel> phases, List<Object> buffers, List<Object> observed) {}
