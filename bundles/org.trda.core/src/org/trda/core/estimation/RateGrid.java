package org.trda.core.estimation;

import java.util.ArrayList;
import java.util.List;
import org.trda.core.growth.Growth;

/**
 * The posterior of ln b on an even grid that zooms in on its mass. For each b, the density of x = ln a is proportional
 * to exp(N·x − exposure·e^x − (x − μ)²/2σ²): log-concave and nearly normal, so Laplace's method integrates it out.
 */
final class RateGrid {
    private static final int POINTS = 41;
    private static final int MOST_PASSES = 40;
    private static final double FIRST_SPREADS = 5;

    /** Cells this far below the highest in log weight carry no mass that matters. */
    private static final double NEGLIGIBLE = 10;

    /** One value of b, with its unnormalised weight and the normal law of ln a that goes with it. */
    record Cell(double logB, double logWeight, double meanLogA, double spreadLogA) {}

    private final Growth prior;
    private final double spread;
    private final Likelihood likelihood;

    RateGrid(Growth prior, double spread, Likelihood likelihood) {
        this.prior = prior;
        this.spread = spread;
        this.likelihood = likelihood;
    }

    /** The cells that carry the mass; none where no b can explain the log. */
    List<Cell> cells() {
        double low = Math.log(prior.b()) - FIRST_SPREADS * spread;
        double high = Math.log(prior.b()) + FIRST_SPREADS * spread;
        List<Cell> kept = List.of();
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            double width = high - low;
            double step = width / (POINTS - 1);
            kept = heavyCells(low, step);
            if (kept.isEmpty()) {
                // Failures came where the prior curve is long over: only a slower rate explains them.
                high = low;
                low -= 2 * width;
                continue;
            }
            boolean cutBelow = kept.getFirst().logB() < low + step / 2;
            boolean cutAbove = kept.getLast().logB() > high - step / 2;
            if (!cutBelow && !cutAbove && kept.size() > POINTS / 2) {
                break;
            }
            low = kept.getFirst().logB() - (cutBelow ? width / 2 : step);
            high = kept.getLast().logB() + (cutAbove ? width / 2 : step);
        }
        return kept;
    }

    private List<Cell> heavyCells(double low, double step) {
        List<Cell> cells = new ArrayList<>(POINTS);
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < POINTS; i++) {
            Cell cell = cell(low + i * step);
            if (Double.isFinite(cell.logWeight())) {
                cells.add(cell);
                highest = Math.max(highest, cell.logWeight());
            }
        }
        double least = highest - NEGLIGIBLE;
        cells.removeIf(cell -> cell.logWeight() < least);
        return cells;
    }

    private Cell cell(double logB) {
        double b = Math.exp(logB);
        double exposure = likelihood.exposure(b, prior.shape());
        double precision = 1 / (spread * spread);
        double centre = Math.log(prior.a());
        double mode = modeOfLogA(exposure, centre, precision);
        double expected = exposure * Math.exp(mode);
        double curvature = expected + precision;
        double offB = logB - Math.log(prior.b());
        double logWeight = likelihood.pattern(b, prior.shape())
                + likelihood.failures() * mode
                - expected
                - precision * ((mode - centre) * (mode - centre) + offB * offB) / 2
                - Math.log(curvature) / 2;
        // The density leans left, which puts its mean below its mode.
        return new Cell(logB, logWeight, mode - expected / (2 * curvature * curvature), 1 / Math.sqrt(curvature));
    }

    /** Newton's method on a concave, falling slope: started to the right of the root, it never overshoots. */
    private double modeOfLogA(double exposure, double centre, double precision) {
        double failures = likelihood.failures();
        double byData = Math.log(Math.max(failures, Double.MIN_NORMAL) / exposure);
        double x = Math.min(Math.max(centre, byData), centre + failures / precision);
        for (int step = 0; step < 1_000; step++) {
            double expected = exposure * Math.exp(x);
            double move = (failures - expected - precision * (x - centre)) / (expected + precision);
            x += move;
            if (!(Math.abs(move) > 1e-6)) {
                break;
            }
        }
        return x;
    }
}
