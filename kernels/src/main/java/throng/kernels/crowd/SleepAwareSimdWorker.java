package throng.kernels.crowd;

import static throng.kernels.crowd.Simd.WIDTH;

import throng.kernels.Kernel;

/**
 * A vector twin that has next to nothing to do for those who {@linkplain Sleeping sleep}. Each batch then starts at
 * somebody who is awake. The last may overlap the one before it, so doing a person twice must do no harm.
 */
public abstract class SleepAwareSimdWorker extends SimdWorker {
    protected final SleepingSimd sleepers;

    protected SleepAwareSimdWorker(CrowdBuffers b, Kernel.Worker portable) {
        super(b, portable);
        sleepers = new SleepingSimd(b);
    }

    @Override
    public final void run(int from, int to) {
        if (!sleepers.isPossible() || to - from < WIDTH) {
            super.run(from, to);
            return;
        }
        for (int done = from; done < to; ) {
            int i = Math.min(done, to - WIDTH);
            int asleep = sleepers.find(i);
            boolean skips = i + asleep > done;
            if (!skips) {
                batch(i);
            }
            sleep();
            done = i + (skips ? asleep : WIDTH);
        }
        finish();
    }

    /** Writes the results of the batch's {@link #sleepers}, over any that {@link #batch} has given them. */
    protected abstract void sleep();
}
