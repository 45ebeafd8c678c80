package org.trda.core.solver.optimal.subsystem;

/**
 * The three scales on which the solver measures a block: risk, −ln R, which adds up in series; safety, −ln(1 − R),
 * which adds up in parallel; and the log odds, safety − risk.
 */
public final class Levels {
    /** Smaller risks are raised to this one, so that every safety is finite. The final bound allows for it. */
    public static final double LEAST_RISK = 1e-300;

    public static final double MOST_SAFETY = -Math.log(LEAST_RISK);

    private Levels() {}

    /** −ln(1 − e^−x), which turns a risk into a safety and back. It is convex and falls. */
    public static double flip(double level) {
        return flip(level, level < 0.01 ? 1 : Math.exp(-level));
    }

    /** As {@link #flip(double)}, where e^−x is at hand. Series stand in for the slow expm1 and log1p, to 1e-13. */
    public static double flip(double level, double chance) {
        if (level < 0.01) {
            double square = level * level;
            return -Math.log(Math.max(level, LEAST_RISK)) + level / 2 - square / 24 + square * square / 2880;
        }
        return level < 7
                ? -Math.log(1 - chance)
                : chance * (1 + chance * (0.5 + chance * (1.0 / 3 + chance * (0.25 + chance * 0.2))));
    }

    /** ln(1 + e^x): the safety at these log odds, and the risk at their negative. */
    public static double safetyAt(double logOdds) {
        return Math.max(logOdds, 0) + Math.log1p(Math.exp(-Math.abs(logOdds)));
    }
}
