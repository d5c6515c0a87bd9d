package throng.kernels.crowd;

import throng.kernels.Kernel;

/** A phase with one item for each person inside, in sorted order. */
public interface PersonKernel extends Kernel {
    CrowdBuffers b();

    @Override
    default int items() {
        return b().run()[Run.PEOPLE];
    }

    @Override
    default int liveItems() {
        return b().run()[Run.INSIDE];
    }
}
