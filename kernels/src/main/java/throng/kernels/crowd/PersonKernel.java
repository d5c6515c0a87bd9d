package throng.kernels.crowd;

import throng.kernels.Kernel;

/** A phase with one item for each person inside, in sorted order. */
public interface PersonKernel extends Kernel {
    CrowdBuffers b();

    @Override
    default int items() {
        return b().run()[Run.PEOPLE];
    }

    /** Of other people, most phases read only the state that the step began with. */
    @Override
    default boolean followsOn(Kernel before) {
        return before instanceof PersonKernel;
    }

    @Override
    default int liveItems() {
        return b().run()[Run.INSIDE];
    }
}
