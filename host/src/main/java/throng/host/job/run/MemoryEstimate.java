package throng.host.job.run;

import java.util.Optional;
import throng.host.model.crowd.CrowdModel;
import throng.host.observe.output.ResultText;
import throng.scenarios.Scenario;
import throng.scenarios.input.BadInputException;
import throng.scenarios.input.SourceLocation;

/**
 * Whether a run fits the heap. Nearly all its memory is taken before the first step, so set-up is simply tried. The
 * estimate supplies the error message, and skips an attempt that cannot succeed.
 */
record MemoryEstimate(Scenario scenario, long heap) {
    private static final double BASE = 30e6;
    private static final double PER_PERSON_IN_CROWD = 680;

    /** Walkers have routes, and the columns of emotion and contact, since a panic can be started during a run. */
    private static final double PER_WALKER = 1140;

    private static final double PER_PERSON_ON_LATTICE = 380;

    /** What the maps take for each cell that somebody has stood in, and the results for each person. */
    private static final double PER_MAP_CELL = 220;

    private static final double PER_RESULT = 60;

    /** An estimate is never out by this factor. */
    private static final double HOPELESS = 3;

    MemoryEstimate(Scenario scenario) {
        this(scenario, Runtime.getRuntime().maxMemory());
    }

    private double forPeople() {
        if (scenario.lattice() != null) {
            return scenario.headCount() * PER_PERSON_ON_LATTICE;
        }
        return scenario.headCount() * (CrowdModel.walks(scenario) ? PER_WALKER : PER_PERSON_IN_CROWD);
    }

    private double takenLater() {
        double cell = scenario.measure().cell();
        double cells = Math.min(scenario.headCount(), scenario.floorArea() / (cell * cell));
        return cells * PER_MAP_CELL + scenario.headCount() * PER_RESULT;
    }

    void refuseIfHopeless() {
        if (forPeople() > HOPELESS * heap) {
            throw refusal();
        }
    }

    /** For a run whose set-up did not fit. */
    BadInputException refusal() {
        double need = BASE + forPeople() + takenLater();
        // If the crowd alone fits, the cause is the plan's tables, whose size is unknown until they are built.
        return new BadInputException(
                new SourceLocation(scenario.planPlace().source(), 0),
                need > heap
                        ? "this run needs about " + shortfall(need)
                        : "this run needs more than " + shortfall((double) heap));
    }

    /** For a run that has been set up: whether what it takes later may not fit. */
    Optional<String> warning() {
        if (used() + takenLater() > heap) {
            System.gc();
        }
        double need = used() + takenLater();
        return need > heap ? Optional.of("this run may need " + shortfall(need)) : Optional.empty();
    }

    static long used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private String shortfall(double need) {
        long gigabytes = (long) Math.ceil(Math.max(1.25 * need, 1.5 * heap) / (1 << 30));
        return ResultText.bytes(need) + " of memory, and Java may take " + ResultText.bytes((double) heap)
                + "; allow more, as in THRONG_JAVA_OPTS=-Xmx" + gigabytes + "g";
    }
}
