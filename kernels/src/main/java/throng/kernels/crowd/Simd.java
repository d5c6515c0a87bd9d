package throng.kernels.crowd;

import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import throng.kernels.Kernel;

/**
 * The vectors of the CPU twins. A lane is a person. The twins keep their methods small and hand vectors on through
 * scratch arrays, because a vector that crosses a call which is not inlined gets boxed. For the same reason
 * no helper of ours returns a vector: only the Vector API's own methods are sure to be inlined.
 */
public final class Simd {
    public static final VectorSpecies<Float> FLOATS = VectorSpecies.of(
            float.class,
            VectorShape.forBitSize(Math.min(FloatVector.SPECIES_PREFERRED.length(), Kernel.ALIGNMENT) * Float.SIZE));
    public static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
    public static final int WIDTH = FLOATS.length();

    /**
     * Whether the JVM has instructions to gather, and to store under a mask. With vectors of 128 bits it may not, as with
     * NEON or the first AVX, and a twin must then do either lane by lane.
     */
    public static final boolean WIDE = WIDTH >= 8;

    /** Each lane's own number. Nobody writes it. */
    @SuppressWarnings("MutablePublicArray")
    public static final int[] LANE = IntStream.range(0, WIDTH).toArray();

    private Simd() {}
}
