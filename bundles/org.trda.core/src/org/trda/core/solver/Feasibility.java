package org.trda.core.solver;

import org.trda.core.analysis.PhaseCutter;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;
import org.trda.core.schedule.Scheduler;
import org.trda.core.text.Figures;

/** Tells whether a problem has any plan. Hours and cost only rise with testing, so the smallest plan decides. */
public final class Feasibility {
    private Feasibility() {}

    /** Each module's least hours, which together are a plan within the budget and the cost cap. */
    public static long[] smallestPlan(Problem problem) throws NoPlanException {
        return problem.hasPhaseLimits() ? smallestSchedule(problem).totals() : checked(problem, problem.leastHours());
    }

    /** The same hours in phases, within the windows and pins too. */
    public static Plan smallestSchedule(Problem problem) throws NoPlanException {
        long[] least = problem.leastHours();
        if (!problem.hasPhaseLimits()) {
            return PhaseCutter.cut(problem, checked(problem, least));
        }
        Contradictions contradictions = new Contradictions(problem, least);
        contradictions.checkPinsAndWindows();
        return Scheduler.fit(problem, checked(problem, least)).orElseThrow(contradictions::overfull);
    }

    private static long[] checked(Problem problem, long[] least) throws NoPlanException {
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
            throw new NoPlanException("The modules' " + (problem.hasPins() ? "pins, " : "")
                    + "least hours and least reliabilities take "
                    + Figures.hours(smallest.hours()) + " hours, " + Figures.hours(smallest.hours() - problem.budget())
                    + " more than the " + Figures.hours(problem.budget()) + " available.");
        }
        if (smallest.cost() > problem.goal().costCap()) {
            throw new NoPlanException("No plan fits the cost cap of "
                    + Figures.number(problem.goal().costCap()) + ": the cheapest "
                    + (problem.hasPins() ? "that keeps the pins " : "") + "costs "
                    + Figures.number(smallest.cost()) + ".");
        }
        return least;
    }
}
