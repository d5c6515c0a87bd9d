package throng.kernels;

import jdk.incubator.vector.VectorSpecies;

/** What this JVM's compiler makes of the Vector API. */
public final class JvmSimd {
    private static final int AVX_BITS = 256;
    private static final int NEON_BITS = 128;

    private JvmSimd() {}

    /**
     * Whether the twins become vector instructions. If not, they are several times slower than the portable kernels. The
     * compiler for x86 cannot compare vectors without AVX, which shows in its vectors of floats even where those of ints
     * have 128 bits. The compiler for ARM can with NEON alone.
     */
    public static boolean compilesTwins() {
        int leastBits = System.getProperty("os.arch", "").equals("aarch64") ? NEON_BITS : AVX_BITS;
        return VectorSpecies.ofLargestShape(float.class).vectorBitSize() >= leastBits;
    }
}
