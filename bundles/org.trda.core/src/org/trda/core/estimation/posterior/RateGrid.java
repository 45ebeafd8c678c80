package org.trda.core.estimation.posterior;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.trda.core.estimation.posterior.ModuleLikelihood.Cell;

/**
 * The posterior of ln b on an even grid over its mass. The step is about one standard deviation, at which the trapezoid
 * rule is all but exact for a smooth peak.
 *
 * @param cells in rising order of b
 */
record RateGrid(List<Cell> cells, double peak, double step) {
    /** The step that is aimed at, in standard deviations. Up to {@link #SLACK} times more or less will do. */
    private static final double STEP = 1.1;

    private static final double SLACK = 1.4;

    /** Cells this far below the highest in log weight carry no mass that matters. */
    private static final double NEGLIGIBLE = 7;

    private static final int MOST_CELLS = 40;
    private static final int MOST_MOVES = 60;
    private static final int SCAN_POINTS = 16;

    /** Needs no start: scans from the guess to the rates at which the log's length matters. */
    static RateGrid scan(ModuleLikelihood likelihood, double observed) {
        double low = Math.min(likelihood.centreLogB(), -Math.log(observed) - 1);
        double high = Math.max(likelihood.centreLogB(), -Math.log(observed) + 3);
        Cell best = likelihood.at(low);
        for (int i = 1; i <= SCAN_POINTS; i++) {
            Cell cell = likelihood.at(low + (high - low) * i / SCAN_POINTS);
            best = cell.logWeight() > best.logWeight() ? cell : best;
        }
        return near(likelihood, best.logB(), (high - low) / SCAN_POINTS);
    }

    /** Climbs from a start to the peak, by parabolas, and fits the step to the peak's width. */
    static RateGrid near(ModuleLikelihood likelihood, double start, double firstStep) {
        double widest = STEP * likelihood.conditions().rateSpread();
        double step = Math.min(firstStep, widest);
        Cell middle = likelihood.at(start);
        for (int move = 0; ; move++) {
            Cell below = likelihood.at(middle.logB() - step);
            Cell above = likelihood.at(middle.logB() + step);
            double rise = above.logWeight() - below.logWeight();
            double drop = 2 * middle.logWeight() - above.logWeight() - below.logWeight();
            double towardsPeak = drop > 0 ? Math.clamp(rise / (2 * drop), -4, 4) : 4 * Math.signum(rise);
            double fitting = Math.min(widest, step * (drop > 0 ? Math.clamp(STEP / Math.sqrt(drop), 0.2, 3) : 3));
            boolean settled = Math.abs(towardsPeak) < 1.5 && fitting < SLACK * step && step < SLACK * fitting;
            if (settled || move == MOST_MOVES || Double.isNaN(towardsPeak)) {
                return spread(likelihood, new ArrayDeque<>(List.of(below, middle, above)), step);
            }
            Cell tried = likelihood.at(middle.logB() + towardsPeak * step);
            middle = higher(higher(middle, tried), higher(below, above));
            step = fitting;
        }
    }

    private static RateGrid spread(ModuleLikelihood likelihood, Deque<Cell> cells, double step) {
        Cell best = cells.stream().reduce(RateGrid::higher).orElseThrow();
        while (cells.size() < MOST_CELLS) {
            Cell end = higher(cells.getFirst(), cells.getLast());
            if (!(end.logWeight() > best.logWeight() - NEGLIGIBLE + STEP * STEP)) {
                break;
            }
            boolean downwards = end == cells.getFirst();
            Cell next = likelihood.at(end.logB() + (downwards ? -step : step));
            if (downwards) {
                cells.addFirst(next);
            } else {
                cells.addLast(next);
            }
            best = higher(best, next);
        }
        return new RateGrid(List.copyOf(cells), best.logB(), step);
    }

    private static Cell higher(Cell first, Cell second) {
        return second.logWeight() > first.logWeight() ? second : first;
    }

    /** The logarithm of the integral over ln b. */
    double logMass() {
        double highest = Double.NEGATIVE_INFINITY;
        for (Cell cell : cells) {
            highest = Math.max(highest, cell.logWeight());
        }
        double sum = 0;
        for (Cell cell : cells) {
            sum += Math.exp(cell.logWeight() - highest);
        }
        return highest + Math.log(sum * step);
    }
}
