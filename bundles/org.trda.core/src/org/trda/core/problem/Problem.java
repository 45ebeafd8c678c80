package org.trda.core.problem;

import java.util.List;
import org.trda.core.structure.Structure;
import org.trda.core.structure.TimeRule;

/**
 * What is still to be planned.
 *
 * @param modules in the order in which {@code structure} visits them
 * @param phaseHours the own hours of each open phase, at least one; a phase may also spend what earlier ones left
 */
public record Problem(
        Structure structure,
        List<ModuleSpec> modules,
        double missionTime,
        TimeRule timeRule,
        List<Long> phaseHours,
        Goal goal) {
    public Problem {
        modules = List.copyOf(modules);
        phaseHours = List.copyOf(phaseHours);
    }

    public long budget() {
        return Phases.total(phaseHours);
    }

    public Problem withGoal(Goal other) {
        return new Problem(structure, modules, missionTime, timeRule, phaseHours, other);
    }

    public Problem withPhaseHours(List<Long> other) {
        return new Problem(structure, modules, missionTime, timeRule, other, goal);
    }

    public Problem withModules(List<ModuleSpec> other) {
        return new Problem(structure, other, missionTime, timeRule, phaseHours, goal);
    }

    /** Each module's {@link ModuleSpec#leastHours}. */
    public long[] leastHours() {
        return modules.stream()
                .mapToLong(module -> module.leastHours(missionTime))
                .toArray();
    }

    /** What these planned totals achieve, their hours counted as one phase. */
    public Outcome evaluate(long[] totals) {
        double[] logs = new double[totals.length];
        double cost = 0;
        for (int i = 0; i < totals.length; i++) {
            ModuleSpec module = modules.get(i);
            logs[i] = module.logReliability(totals[i], missionTime);
            cost += module.cost().at(Math.exp(logs[i]), totals[i]);
        }
        return new Outcome(structure.logReliability(logs), cost, timeRule.hours(structure, totals));
    }

    /** What a plan achieves, the time rule applied phase by phase. */
    public Outcome evaluate(Plan plan) {
        long hours = 0;
        for (int phase = 0; phase < plan.phaseCount(); phase++) {
            hours += timeRule.hours(structure, plan.phase(phase));
        }
        Outcome end = evaluate(plan.totals());
        return new Outcome(end.logReliability(), end.cost(), hours);
    }
}
