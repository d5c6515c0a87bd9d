package throng.kernels;

/** The square root for kernels, in a build without TornadoVM. */
public final class Root {
    private Root() {}

    /** Correctly rounded. */
    public static float sqrt(float x) {
        return (float) Math.sqrt(x);
    }
}
