package throng.host.observe.measure;

/** Who crossed a line. Left and right are those of somebody who looks along it from its first point. */
public record LineFlow(Passages all, Passages leftToRight, Passages rightToLeft) {
    public int crossings() {
        return all.count();
    }

    /** See {@link Passages#flow}. */
    public double flow() {
        return all.flow();
    }
}
