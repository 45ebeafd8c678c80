package org.trda.core.solver.optimal.phases.pricing;

import java.util.Arrays;
import org.trda.core.schedule.Part;
import org.trda.core.structure.LogProbability;
import org.trda.core.structure.Structure;

/**
 * How a part's risk is bounded within a cell. Either it is the sum of the modules' terms, or it is the {@link Point#flip}
 * of a safety, which is at most a constant less that sum.
 *
 * @param constant NaN where the terms simply add up
 * @param guess each module's ρ at which the bound is exact, where it is not so everywhere
 */
record RiskModel(Term[] terms, double constant, double[] guess) {
    /** A guess is any set of risks. Past this one, π cannot be told from 1. */
    private static final double HIGHEST_GUESS = 30;

    /** The ρ of a module that has failed. */
    private static final double FAILED = 1e3;

    /** Covers the rounding of π, times the greatest range of a term. */
    private static final double BLAME_MARGIN = 1e-11;

    /** The term that a part's outlines start with. */
    static Term firstTerm(Part part) {
        return part.size() == 1 || part.problem().goal().countsFaults() ? Term.OWN_RISK : Term.SAFETY;
    }

    /** Whether neither its modules' risks nor their safeties simply add up. */
    static boolean needsGuess(Part part) {
        return firstTerm(part) == Term.SAFETY
                && !(part.problem().structure() instanceof Structure.Parallel group
                        && group.needed() == 1
                        && group.members().size() == part.size());
    }

    static RiskModel of(Part part, long[] guessedTotals) {
        Term[] terms = new Term[part.size()];
        Arrays.fill(terms, firstTerm(part));
        Structure structure = part.problem().structure();
        if (!needsGuess(part)) {
            return new RiskModel(terms, terms[0] == Term.OWN_RISK ? Double.NaN : 0, new double[0]);
        }
        double[] guess = new double[terms.length];
        double[] logs = new double[terms.length];
        for (int i = 0; i < terms.length; i++) {
            double rho = -part.module(i)
                    .logReliability(guessedTotals[i], part.problem().missionTime());
            guess[i] = Math.clamp(rho, Math.exp(-HIGHEST_GUESS), HIGHEST_GUESS);
            logs[i] = -guess[i];
        }
        double safety = -LogProbability.complement(structure.logReliability(logs));
        double constant = safety;
        for (int i = 0; i < terms.length; i++) {
            logs[i] = -FAILED;
            double failedToo = LogProbability.complement(structure.logReliability(logs));
            logs[i] = -guess[i];
            Term.Safety term = new Term.Safety(Math.min(1, Math.exp(failedToo - Point.flip(guess[i]) + safety)));
            terms[i] = term;
            constant += term.unheld(guess[i]) + BLAME_MARGIN;
        }
        return new RiskModel(terms, Double.isFinite(constant) ? constant : Double.POSITIVE_INFINITY, guess);
    }

    boolean isAdditive() {
        return Double.isNaN(constant);
    }

    /** About how much safety the bound gives away where a module has this ρ instead of the guess. */
    double error(int module, double rho) {
        if (guess.length == 0 || !(terms[module] instanceof Term.Safety(double blame))) {
            return 0;
        }
        double held = Math.min(rho, HIGHEST_GUESS);
        double logOdds = held - Point.flip(held) - guess[module] + Point.flip(guess[module]);
        return Math.min(blame * (1 - blame) * logOdds * logOdds / 2, Math.abs(logOdds));
    }
}
