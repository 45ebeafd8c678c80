package org.trda.core.problem;

import java.util.List;
import java.util.Map;
import org.trda.core.structure.Structure;
import org.trda.core.structure.TimeRule;

/**
 * What is still to be planned.
 *
 * @param modules in the order in which {@code structure} visits them
 * @param phaseHours the own hours of each open phase, at least one
 * @param carryOver whether a phase may also spend what earlier ones left
 * @param phaseNames for messages; a phase past the end of this list goes by its number
 */
public record Problem(
        Structure structure,
        List<ModuleSpec> modules,
        double missionTime,
        TimeRule timeRule,
        List<Long> phaseHours,
        Goal goal,
        boolean carryOver,
        List<String> phaseNames) {

    public Problem {
        modules = List.copyOf(modules);
        phaseHours = List.copyOf(phaseHours);
        phaseNames = List.copyOf(phaseNames);
    }

    /** Unused hours carry over, as in the paper. */
    public Problem(
            Structure structure,
            List<ModuleSpec> modules,
            double missionTime,
            TimeRule timeRule,
            List<Long> phaseHours,
            Goal goal) {
        this(structure, modules, missionTime, timeRule, phaseHours, goal, true, List.of());
    }

    public long budget() {
        return Phases.total(phaseHours);
    }

    public int phaseCount() {
        return phaseHours.size();
    }

    public String phaseName(int phase) {
        return phase < phaseNames.size() ? phaseNames.get(phase) : "Phase " + (phase + 1);
    }

    public Problem withGoal(Goal other) {
        return new Problem(structure, modules, missionTime, timeRule, phaseHours, other, carryOver, phaseNames);
    }

    public Problem withPhaseHours(List<Long> other) {
        return new Problem(structure, modules, missionTime, timeRule, other, goal, carryOver, phaseNames);
    }

    public Problem withModules(List<ModuleSpec> other) {
        return withSystem(structure, other);
    }

    public Problem withSystem(Structure otherStructure, List<ModuleSpec> otherModules) {
        return new Problem(
                otherStructure, otherModules, missionTime, timeRule, phaseHours, goal, carryOver, phaseNames);
    }

    public Problem withMissionTime(double other) {
        return new Problem(structure, modules, other, timeRule, phaseHours, goal, carryOver, phaseNames);
    }

    public Problem withCarryOver(boolean other) {
        return new Problem(structure, modules, missionTime, timeRule, phaseHours, goal, other, phaseNames);
    }

    /** Whether any module has a window or a pin. Without them, any totals within the budget fit the phases. */
    public boolean hasPhaseLimits() {
        return modules.stream().anyMatch(module -> module.phases().restricts(phaseCount()));
    }

    public boolean hasPins() {
        return modules.stream().anyMatch(module -> !module.phases().pins().isEmpty());
    }

    /** The plan that has the pins and no other hours. */
    public Plan pins() {
        long[][] hours = new long[phaseCount()][modules.size()];
        for (int i = 0; i < modules.size(); i++) {
            for (Map.Entry<Integer, Long> pin : modules.get(i).phases().pins().entrySet()) {
                hours[pin.getKey()][i] = pin.getValue();
            }
        }
        return new Plan(hours);
    }

    public Problem withoutPins() {
        return withModules(modules.stream()
                .map(module -> module.withPhases(module.phases().withoutPins()))
                .toList());
    }

    /** Keeps of the windows and pins only what they mean for each module's total. Every plan's totals still fit. */
    public Problem withoutPhaseLimits() {
        return withModules(modules.stream()
                .map(module -> !module.phases().restricts(phaseCount())
                        ? module
                        : module.withHours(
                                        Math.max(
                                                module.minHours(),
                                                module.phases().pinnedTotal()),
                                        Math.min(module.maxHours(), mostHours(module.phases())))
                                .withPhases(PhaseLimits.NONE))
                .toList());
    }

    /** The most hours that the phases can give a module with these limits, were it the only one. */
    public long mostHours(PhaseLimits limits) {
        long most = limits.pinnedTotal();
        long unused = 0;
        for (int phase = 0; phase < phaseCount(); phase++) {
            unused = (carryOver ? unused : 0) + phaseHours.get(phase) - limits.pinned(phase);
            if (limits.isFree(phase) && unused > 0) {
                most += unused;
                unused = 0;
            }
        }
        return most;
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
        double logReliability = structure.logReliability(logs);
        double risk = goal.countsFaults() ? weightedFaultsLeft(totals) : -logReliability;
        return new Outcome(logReliability, cost, timeRule.hours(structure, totals), risk);
    }

    public double weightedFaultsLeft(long[] totals) {
        double sum = 0;
        for (int i = 0; i < totals.length; i++) {
            sum += modules.get(i).weight() * modules.get(i).faultsLeft(totals[i]);
        }
        return sum;
    }

    /** What a plan achieves, the time rule applied phase by phase. */
    public Outcome evaluate(Plan plan) {
        long hours = 0;
        for (int phase = 0; phase < plan.phaseCount(); phase++) {
            hours += timeRule.hours(structure, plan.phase(phase));
        }
        return evaluate(plan.totals()).withHours(hours);
    }
}
