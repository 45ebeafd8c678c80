package org.trda.core.solver;

import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Problem;
import org.trda.core.text.Figures;

/** Tells whether a problem has any plan. Hours and cost only rise with testing, so the smallest plan decides. */
public final class Feasibility {
    private Feasibility() {}

    /** Each module's least hours, which together are a plan within the budget and the cost cap. */
    public static long[] smallestPlan(Problem problem) throws NoPlanException {
        long[] least = problem.leastHours();
        for (int i = 0; i < least.length; i++) {
            ModuleSpec module = problem.modules().get(i);
            if (least[i] > ModuleSpec.UNLIMITED) {
                throw new NoPlanException("No amount of testing brings module \"" + module.name()
                        + "\" to its least reliability. Lower that limit.");
            }
            if (least[i] > module.maxHours()) {
                throw new NoPlanException("Module \"" + module.name() + "\" needs " + Figures.hours(least[i])
                        + " hours to meet its lower limits, but may have at most " + Figures.hours(module.maxHours())
                        + ".");
            }
        }
        Outcome smallest = problem.evaluate(least);
        if (smallest.hours() > problem.budget()) {
            throw new NoPlanException("The modules' least hours and least reliabilities take "
                    + Figures.hours(smallest.hours()) + " hours, " + Figures.hours(smallest.hours() - problem.budget())
                    + " more than the " + Figures.hours(problem.budget()) + " available.");
        }
        if (smallest.cost() > problem.goal().costCap()) {
            throw new NoPlanException("No plan fits the cost cap of "
                    + Figures.number(problem.goal().costCap()) + ": the cheapest costs "
                    + Figures.number(smallest.cost()) + ".");
        }
        return least;
    }
}
