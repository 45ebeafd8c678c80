package org.trda.model.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.trda.core.growth.Growth;
import org.trda.core.problem.CostCurve;
import org.trda.core.problem.Goal;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.PhaseLimits;
import org.trda.core.problem.Problem;
import org.trda.core.solver.EvolutionSettings;
import org.trda.core.solver.SolverEffort;
import org.trda.core.solver.SolverSettings;
import org.trda.core.structure.Structure;
import org.trda.core.structure.TimeRule;
import org.trda.model.Block;
import org.trda.model.EffortKind;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.TimeRuleKind;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.progress.Estimates;
import org.trda.model.progress.Estimation;

/** Turns a model without errors into what a solver takes. */
public final class Problems {
    private Problems() {}

    /** The open phases, under the current estimates. With every phase closed, that is one phase of no hours. */
    public static Problem of(SystemModel model) {
        Ledger ledger = new Ledger(model);
        Estimation estimation = Estimation.of(model);
        List<ModuleSpec> specs = new ArrayList<>();
        for (SoftwareModule module : Models.modules(model)) {
            specs.add(spec(module, estimation.planningCurve(module), ledger.spent(specs.size()))
                    .withImpact(module.getWeight(), module.getUsage())
                    .withPhases(phaseLimits(module, ledger.closedPhases(), ledger.closedPhases())));
        }
        Structure structure = structure(model);
        TimeRule rule = timeRule(model);
        List<Long> open = ledger.openHours(structure, rule);
        List<String> names = IntStream.range(
                        ledger.closedPhases(), model.getPhases().size())
                .mapToObj(phase -> PhaseEdits.label(model, phase))
                .toList();
        return new Problem(
                structure,
                specs,
                model.getMissionTime(),
                rule,
                open.isEmpty() ? List.of(0L) : open,
                goal(model),
                model.isCarryOver(),
                names);
    }

    public static Structure structure(SystemModel model) {
        return structure(model.getStructure(), new AtomicInteger());
    }

    public static TimeRule timeRule(SystemModel model) {
        return model.getTimeRule() == TimeRuleKind.SUM ? TimeRule.SUM : TimeRule.MAX;
    }

    /** A module's cost, with nothing spent yet. */
    public static CostCurve cost(SoftwareModule module) {
        return cost(module, 0);
    }

    public static SolverSettings settings(SystemModel model, int frontSize) {
        EvolutionSettings.Strategy strategy = switch (model.getStrategy()) {
            case RAND1 -> EvolutionSettings.Strategy.RAND_1;
            case BEST1 -> EvolutionSettings.Strategy.BEST_1;
            case RAND_TO_BEST1 -> EvolutionSettings.Strategy.RAND_TO_BEST_1;
            case RAND2 -> EvolutionSettings.Strategy.RAND_2;
            case BEST2 -> EvolutionSettings.Strategy.BEST_2;
        };
        return new SolverSettings(
                frontSize,
                new EvolutionSettings(
                        model.getSeed(),
                        model.getPopulation(),
                        model.getGenerations(),
                        model.getScaleFactor(),
                        model.getCrossoverRate(),
                        model.getThreshold(),
                        strategy),
                model.getEffort() == EffortKind.THOROUGH ? SolverEffort.THOROUGH : SolverEffort.NORMAL);
    }

    private static Structure structure(Block block, AtomicInteger nextModule) {
        if (!(block instanceof Group group)) {
            return new Structure.Leaf(nextModule.getAndIncrement());
        }
        List<Structure> members = new ArrayList<>();
        for (Block member : group.getMembers()) {
            members.add(structure(member, nextModule));
        }
        return group.getKind() == GroupKind.PARALLEL
                ? new Structure.Parallel(group.getNeeded(), members)
                : new Structure.Series(members);
    }

    /** Limits count the hours of closed phases too, so only the rest of them binds the plan. */
    private static ModuleSpec spec(SoftwareModule module, Growth growth, double spent) {
        Long most = module.getMaxHours();
        Double leastReliability = module.getMinReliability();
        long maxHours = most == null ? ModuleSpec.UNLIMITED : Math.max(0, Ledger.roundDown(most - spent));
        long minHours = Math.clamp(module.getMinHours() - Ledger.roundDown(spent), 0, maxHours);
        return new ModuleSpec(
                module.getName(),
                growth,
                cost(module, spent),
                Estimates.hoursBeforePlan(module) + spent,
                minHours,
                maxHours,
                leastReliability == null ? 0 : leastReliability);
    }

    /**
     * A module's window, and its pins in the open phases.
     *
     * @param skipped how many phases lie before the one that is to have index 0
     */
    static PhaseLimits phaseLimits(SoftwareModule module, int closed, int skipped) {
        Integer first = module.getFirstPhase();
        Integer last = module.getLastPhase();
        Map<Integer, Long> pins = new HashMap<>();
        module.getPins().stream()
                .filter(pin -> pin.getPhase() > closed)
                .forEach(pin -> pins.put(pin.getPhase() - skipped - 1, pin.getHours()));
        return new PhaseLimits(
                first == null ? 0 : Math.max(0, first - skipped - 1),
                last == null ? PhaseLimits.NONE.last() : last - skipped - 1,
                pins);
    }

    private static CostCurve cost(SoftwareModule module, double spentHours) {
        Double x = module.getX();
        Double y = module.getY();
        Double z = module.getZ();
        double rate = module.getHourlyRate();
        return x == null || y == null || z == null
                ? new CostCurve(0, 0, 0, rate, rate * spentHours)
                : new CostCurve(x, y, z, rate, rate * spentHours);
    }

    static Goal goal(SystemModel model) {
        Double target = model.getTargetReliability();
        Double cap = model.getCostCap();
        Goal.Objective objective = switch (model.getObjective()) {
            case RELIABILITY -> Goal.Objective.RELIABILITY;
            case COST -> Goal.Objective.COST;
            case HOURS -> Goal.Objective.HOURS;
            case FAULTS -> Goal.Objective.FAULTS;
        };
        return new Goal(objective, target == null ? 0 : target, cap == null ? Double.POSITIVE_INFINITY : cap);
    }
}
