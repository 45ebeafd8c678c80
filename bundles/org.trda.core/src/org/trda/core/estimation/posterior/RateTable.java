package org.trda.core.estimation.posterior;

import java.util.List;
import org.trda.core.estimation.posterior.ModuleLikelihood.Cell;

/** A {@link RateGrid} that is normalised and packed, since a large system keeps a million of them. */
final class RateTable {
    private static final int WEIGHT = 0;
    private static final int MEAN_LOG_A = 1;
    private static final int SPREAD_LOG_A = 2;
    private static final int ADDED = 3;

    private final double firstLogB;
    private final double step;
    private final int width;
    private final float[] values;
    private final double meanPlace;
    private final double shrinkage;

    RateTable(RateGrid grid) {
        List<Cell> cells = grid.cells();
        firstLogB = cells.getFirst().logB();
        step = grid.step();
        width = ADDED + cells.getFirst().added().length;
        values = new float[cells.size() * width];
        double logSum = grid.logMass() - Math.log(step);
        double mean = 0;
        double square = 0;
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            double weight = Double.isFinite(logSum) ? Math.exp(cell.logWeight() - logSum) : 1.0 / cells.size();
            values[i * width + WEIGHT] = (float) weight;
            values[i * width + MEAN_LOG_A] = (float) cell.meanLogA();
            values[i * width + SPREAD_LOG_A] = (float) cell.spreadLogA();
            for (int k = ADDED; k < width; k++) {
                values[i * width + k] = (float) cell.added()[k - ADDED];
            }
            mean += weight * i;
            square += weight * i * i;
        }
        meanPlace = mean;
        double variance = Math.max(0, square - mean * mean);
        shrinkage = Math.sqrt(variance / (variance + 1.0 / 12));
    }

    int size() {
        return values.length / width;
    }

    double weight(int cell) {
        return values[cell * width + WEIGHT];
    }

    /** The place between cells below which this share lies. Spreading cells out adds variance, which is taken back. */
    double place(double share) {
        double rest = share;
        int cell = 0;
        while (cell < size() - 1 && rest >= weight(cell)) {
            rest -= weight(cell++);
        }
        double within = rest < weight(cell) ? rest / weight(cell) : 1;
        return Math.clamp(meanPlace + shrinkage * (cell + within - 0.5 - meanPlace), 0, size() - 1.0);
    }

    /** The cell at a place, or a blend of the two around it. */
    Cell at(double place) {
        double[] added = new double[width - ADDED];
        for (int k = 0; k < added.length; k++) {
            added[k] = blend(place, ADDED + k);
        }
        return new Cell(firstLogB + place * step, 0, blend(place, MEAN_LOG_A), blend(place, SPREAD_LOG_A), added);
    }

    private double blend(double place, int column) {
        int cell = (int) place;
        double value = values[cell * width + column];
        return place == cell ? value : value + (place - cell) * (values[(cell + 1) * width + column] - value);
    }
}
