package org.trda.discovery.faults;

import java.time.Duration;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.trda.core.text.Figures;

/**
 * How plans from past dates did. Each figure is a share of the fixes of all the trials together.
 *
 * @param trials at least one, oldest first
 * @param horizon how long after its date each plan was scored
 */
public record Backtest(List<Trial> trials, Duration horizon) {
    /** A lead of less than a point is within what the choice of dates changes. */
    private static final double CLEAR_LEAD = 0.01;

    private static final int FEW_FIXES = 20;

    public double plan() {
        return mean(Trial::plan);
    }

    public double even() {
        return mean(Trial::even);
    }

    public double bySize() {
        return Trial.BY_SIZE;
    }

    public int fixes() {
        return trials.stream().mapToInt(Trial::fixes).sum();
    }

    private double mean(ToDoubleFunction<Trial> share) {
        return trials.stream()
                        .mapToDouble(trial -> share.applyAsDouble(trial) * trial.fixes())
                        .sum()
                / fixes();
    }

    public boolean beatsSize() {
        return plan() >= bySize() + CLEAR_LEAD;
    }

    public String verdict() {
        return (trials.size() == 1 ? "A plan from 1 past date" : "Plans from " + trials.size() + " past dates")
                + " reached " + Figures.percent(plan()) + " of the " + Evidence.fixCount(fixes()) + " of the following "
                + horizonText() + ". A split by size reached " + Figures.percent(bySize()) + ", and an even split "
                + Figures.percent(even()) + "."
                + (beatsSize() ? "" : " Here the plan does no better than a split by size.")
                + (fixes() < FEW_FIXES ? " So few fixes prove little." : "");
    }

    private String horizonText() {
        if (horizon.equals(Evidence.YEAR)) {
            return "year";
        }
        return horizon.toDays() > 1
                ? horizon.toDays() + " days"
                : Figures.count(Math.max(1, horizon.toHours()), "hour");
    }
}
