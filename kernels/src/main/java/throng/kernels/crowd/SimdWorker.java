package throng.kernels.crowd;

import static throng.kernels.crowd.Simd.INTS;
import static throng.kernels.crowd.Simd.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import throng.kernels.Kernel;

/** A vector twin that takes people in whole batches, and leaves the last few to the portable kernel. */
public abstract class SimdWorker implements Kernel.Worker {
    protected final Kernel.Worker portable;
    protected final int[] run;
    protected final float[] constants;
    protected final float[] state;
    protected final float[] next;
    protected final int[] tags;
    protected final float[] work;
    protected final int[] near;
    protected final int stride;
    protected final float[] traits;

    protected SimdWorker(CrowdBuffers b, Kernel.Worker portable) {
        this.portable = portable;
        run = b.run();
        constants = b.constants();
        state = b.state();
        next = b.next();
        tags = b.tags();
        work = b.work();
        near = b.near();
        stride = b.stride();
        traits = b.traits();
    }

    @Override
    public void run(int from, int to) {
        int i = from;
        for (; i + WIDTH <= to; i += WIDTH) {
            batch(i);
        }
        finish();
        if (i < to) {
            portable.run(i, to);
        }
    }

    /** Does the people in the places from i on, one for each lane. */
    protected abstract void batch(int i);

    /** Does what the batches have put off. */
    protected void finish() {}

    /** The batch's highest value in a column of {@link Neighbours}. */
    protected final int most(int column, int i) {
        return IntVector.fromArray(INTS, near, column * stride + i).reduceLanes(VectorOperators.MAX);
    }

    /** Copies one {@link AgentTraits} of the batch into a scratch vector. */
    protected final void trait(int trait, int i, float[] scratch, int to) {
        for (int lane = 0; lane < WIDTH; lane++) {
            scratch[to + lane] = traits[tags[IntState.ID * stride + i + lane] * AgentTraits.SIZE + trait];
        }
    }

    /** Whether a column of the batch holds anything but zero. */
    protected final boolean any(float[] buffer, int column, int i) {
        return FloatVector.fromArray(Simd.FLOATS, buffer, column * stride + i)
                .compare(VectorOperators.NE, 0f)
                .anyTrue();
    }
}
