package throng.scenarios;

/** One thing that is wrong with the input, or worth a warning. */
public record Problem(Place place, String cause) {
    @Override
    public String toString() {
        return place + ": " + cause;
    }
}
