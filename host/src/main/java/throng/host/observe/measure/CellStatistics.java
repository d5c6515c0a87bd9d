package throng.host.observe.measure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import throng.host.engine.CheckpointCodec;
import throng.host.observe.measure.CrowdingResult.Cell;

/** What each density cell has seen, by its number, over the samples in which somebody stood there. */
final class CellStatistics {

    /** In the latest of those samples. */
    float[] density = new float[0];

    float[] peakPressure = new float[0];

    private float[] peakDensity = new float[0];
    private double[] secondsInUse = new double[0];
    private double[] secondsDense = new double[0];
    private double[] densitySeconds = new double[0];

    void ensureCapacity(int cells) {
        if (cells > density.length) {
            density = Arrays.copyOf(density, cells);
            peakDensity = Arrays.copyOf(peakDensity, cells);
            peakPressure = Arrays.copyOf(peakPressure, cells);
            secondsInUse = Arrays.copyOf(secondsInUse, cells);
            secondsDense = Arrays.copyOf(secondsDense, cells);
            densitySeconds = Arrays.copyOf(densitySeconds, cells);
        }
    }

    void add(int cell, float local, float pressure, double seconds) {
        density[cell] = local;
        peakDensity[cell] = Math.max(peakDensity[cell], local);
        peakPressure[cell] = Math.max(peakPressure[cell], pressure);
        secondsInUse[cell] += seconds;
        densitySeconds[cell] += local * seconds;
        if (local > CrowdingResult.DENSE) {
            secondsDense[cell] += seconds;
        }
    }

    void transfer(CheckpointCodec state) throws IOException {
        ensureCapacity(state.of(density.length));
        state.arrays(peakDensity, peakPressure, secondsInUse, secondsDense, densitySeconds);
    }

    /** The squares in which somebody has stood. One that a wall divides shows the worse side. */
    List<Cell> squares(DensityCells cells) {
        List<Cell> squares = new ArrayList<>();
        Cell blank = new Cell(0, 0, 0, 0, 0, 0, 0);
        cells.forEach(number -> {
            if (number < peakDensity.length && peakDensity[number] > 0) {
                DensityCell cell = cells.get(number);
                boolean divided = !squares.isEmpty()
                        && squares.getLast().level() == cell.level()
                        && squares.getLast().row() == cell.row()
                        && squares.getLast().column() == cell.column();
                Cell other = divided ? squares.removeLast() : blank;
                double mean =
                        secondsInUse[number] > 0 ? densitySeconds[number] / secondsInUse[number] : peakDensity[number];
                squares.add(new Cell(
                        cell.level(),
                        cell.column(),
                        cell.row(),
                        Math.max(other.peakDensity(), peakDensity[number]),
                        Math.max(other.meanDensity(), (float) mean),
                        Math.max(other.secondsDense(), (float) secondsDense[number]),
                        Math.max(other.peakPressure(), peakPressure[number])));
            }
        });
        return squares;
    }
}
