package throng.host.job.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A set of figures that belong together. */
public record Validation(String name, String title, Function<Trials, List<Figure>> figures) {
    public static List<Validation> all() {
        List<Validation> all = new ArrayList<>(List.of(
                new Validation("panic", "The open square of van Haeringen and Gerritsen", Experiments::panic),
                new Validation(
                        "bottleneck",
                        "Flow through a passage 2 m long, against Kretz and Seyfried",
                        Experiments::bottleneck),
                new Validation(
                        "corridor", "Speed in a corridor of 1.8 m, between Weidmann and Jülich", Experiments::corridor),
                new Validation(
                        "counterflow", "Two-way flow in a corridor of 4 m, against Jülich", Experiments::counterflow)));
        all.addAll(Bandini.validations());
        all.addAll(Vizzari.validations());
        all.addAll(Mirecki.validations());
        all.addAll(Rimea.tests());
        return all;
    }
}
