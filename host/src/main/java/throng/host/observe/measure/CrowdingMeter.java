package throng.host.observe.measure;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import throng.host.engine.CheckpointCodec;
import throng.host.engine.LevelOfService;
import throng.host.engine.Peak;
import throng.host.engine.ThreadBudget;
import throng.host.observe.measure.CrowdingResult.Band;

/**
 * Accumulates the density and pressure maps. A sample costs the same whatever the size of the site, since only density
 * cells in use are visited.
 */
final class CrowdingMeter {
    private static final double BAND_WIDTH = 0.25;
    private static final int BANDS = 48;
    private static final List<LevelOfService> LEVELS = List.of(LevelOfService.values());

    /** For cells under a metre, the work grows with the inverse fourth power of the cell size. */
    private static final double MOST_FINE_WORK = 1e6;

    private final MeasurementSetup setup;
    private final double cell;
    private final DensityCells densityCells;
    private final DensitySample sample;
    private final CellStatistics statistics = new CellStatistics();
    private final ThreadBudget threads;

    /** The cell of each entry of the present sample. */
    private final int[] under;

    private final float[] peakDensityOf;
    private final float[] secondsDenseOf;
    private final Map<LevelOfService, Double> personSeconds = new EnumMap<>(LevelOfService.class);
    private final double[] bandSeconds = new double[BANDS];
    private final double[] bandDensity = new double[BANDS];
    private final double[] bandSpeed = new double[BANDS];
    private @Nullable Peak density;
    private @Nullable Peak pressure;
    private double secondsDense;

    CrowdingMeter(MeasurementSetup setup, LevelGraph graph, ThreadBudget threads) {
        this.setup = setup;
        this.threads = threads;
        double side = setup.measure().cell();
        while (side < 1 && setup.building().floorArea() / Math.pow(side, 4) > MOST_FINE_WORK) {
            side = Math.min(1, 2 * side);
        }
        cell = side;
        densityCells = new DensityCells(graph, setup.origin(), cell);
        sample = new DensitySample(densityCells);
        under = new int[setup.people()];
        peakDensityOf = new float[setup.people()];
        secondsDenseOf = new float[setup.people()];
        Arrays.fill(peakDensityOf, Float.NaN);
        for (LevelOfService level : LevelOfService.values()) {
            personSeconds.put(level, 0.0);
        }
    }

    /** Takes a sample that stands for the {@code seconds} before it, and returns its highest density. */
    double add(double time, double seconds, Displacements moves) {
        threads.forRanges(moves.inside, (from, to) -> locate(moves, from, to));
        count(moves);
        for (int number = sample.nextInUse(0); number >= 0; number = sample.nextInUse(number + 1)) {
            sample.prepare(number);
        }
        statistics.ensureCapacity(sample.capacity());
        threads.forRanges(densityCells.size(), (from, to) -> weigh(from, to, seconds));
        float highest = sumUp(time, seconds, moves);
        expose(moves, seconds);
        sample.clear();
        return highest;
    }

    private void locate(Displacements moves, int from, int to) {
        for (int i = from; i < to; i++) {
            under[i] = densityCells.knownUnder(moves.levelOf(i), moves.x[i], moves.y[i]);
        }
    }

    /** Sums of floats depend on their order, so one thread makes them. */
    private void count(Displacements moves) {
        for (int i = 0; i < moves.inside; i++) {
            if (under[i] == DensityGrid.UNCUT) {
                under[i] = densityCells.under(moves.levelOf(i), moves.x[i], moves.y[i]);
            }
        }
        for (int i = 0; i < moves.inside; i++) {
            if (under[i] != DensityGrid.NONE) {
                sample.addHead(under[i]);
                if (moves.hasSpeed(i)) {
                    sample.addVelocity(
                            under[i], (float) moves.dx[i] / moves.seconds[i], (float) moves.dy[i] / moves.seconds[i]);
                }
            }
        }
    }

    private void weigh(int from, int to, double seconds) {
        for (int number = sample.nextInUse(from); number >= 0 && number < to; number = sample.nextInUse(number + 1)) {
            float local = sample.density(number);
            statistics.add(number, local, sample.pressure(number, local), seconds);
        }
    }

    /** Adds what the cells together tell, and returns their highest density. */
    private float sumUp(double time, double seconds, Displacements moves) {
        float highest = 0;
        float highestPressure = 0;
        int[] heads = new int[LEVELS.size()];
        for (int number = sample.nextInUse(0); number >= 0; number = sample.nextInUse(number + 1)) {
            highest = Math.max(highest, statistics.density[number]);
            highestPressure = Math.max(highestPressure, statistics.peakPressure[number]);
            heads[LevelOfService.indexOf(statistics.density[number])] += sample.heads(number);
        }
        for (int level = 0; level < heads.length; level++) {
            personSeconds.merge(LEVELS.get(level), heads[level] * seconds, Double::sum);
        }
        secondsDense += highest > CrowdingResult.DENSE ? seconds : 0;
        density = higher(density, highest, statistics.density, time, moves);
        pressure = higher(pressure, highestPressure, statistics.peakPressure, time, moves);
        return highest;
    }

    private void expose(Displacements moves, double seconds) {
        for (int i = 0; i < moves.inside; i++) {
            if (under[i] != DensityGrid.NONE) {
                float local = statistics.density[under[i]];
                int id = moves.id[i];
                peakDensityOf[id] = peakDensityOf[id] > local ? peakDensityOf[id] : local;
                secondsDenseOf[id] += local > CrowdingResult.DENSE ? (float) seconds : 0;
                if (moves.hasSpeed(i)) {
                    int band = Math.min(BANDS - 1, (int) (local / BAND_WIDTH));
                    bandSeconds[band] += seconds;
                    bandDensity[band] += local * seconds;
                    bandSpeed[band] += moves.speed(i) * seconds;
                }
            }
        }
    }

    /** A new peak is where the first person stands whose cell has that value. */
    private @Nullable Peak higher(@Nullable Peak peak, float value, float[] byCell, double time, Displacements moves) {
        if (!(value > (peak == null ? 0 : peak.value()))) {
            return peak;
        }
        int i = 0;
        while (under[i] == DensityGrid.NONE || byCell[under[i]] != value) {
            i++;
        }
        return new Peak(
                value,
                setup.origin().user(moves.x[i], moves.y[i]),
                time,
                setup.building().name(moves.levelOf(i)));
    }

    void transfer(CheckpointCodec state) throws IOException {
        state.arrays(peakDensityOf, secondsDenseOf, bandSeconds, bandDensity, bandSpeed);
        for (Map.Entry<LevelOfService, Double> level : personSeconds.entrySet()) {
            level.setValue(state.of(level.getValue().doubleValue()));
        }
        density = Peak.transfer(density, state);
        pressure = Peak.transfer(pressure, state);
        secondsDense = state.of(secondsDense);
        densityCells.transfer(state);
        statistics.transfer(state);
    }

    /** The side of a cell, in metres. */
    double cell() {
        return cell;
    }

    CrowdingResult result() {
        List<Band> diagram = IntStream.range(0, BANDS)
                .filter(b -> bandSeconds[b] > 0)
                .mapToObj(b -> new Band(bandDensity[b] / bandSeconds[b], bandSpeed[b] / bandSeconds[b], bandSeconds[b]))
                .toList();
        return new CrowdingResult(
                cell,
                statistics.squares(densityCells),
                density,
                pressure,
                secondsDense,
                personSeconds,
                diagram,
                peakDensityOf,
                secondsDenseOf);
    }
}
