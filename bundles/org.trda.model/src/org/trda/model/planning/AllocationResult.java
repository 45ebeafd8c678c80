package org.trda.model.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.trda.core.problem.Goal;
import org.trda.core.problem.Plan;
import org.trda.core.solver.Solution;
import org.trda.model.Allocation;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.TrdaFactory;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.progress.Replanning;

/** A finished allocation, ready to annotate the model that it was made from. */
public final class AllocationResult {
    private final SystemModel planned;
    private final Solution solution;
    private final double solveSeconds;
    private final boolean setsGoal;

    /** Takes over {@code snapshot} and writes the solution into it. */
    AllocationResult(SystemModel snapshot, Replanning.Result result, double solveSeconds, boolean setsGoal) {
        this.planned = snapshot;
        this.solution = result.solution();
        this.solveSeconds = solveSeconds;
        this.setsGoal = setsGoal;
        int closed = PhaseEdits.closedCount(snapshot);
        writeHours(snapshot, solution.plan(), closed);
        Allocation allocation = describe(solution, snapshot.getSolver(), closed);
        allocation.setHedged(result.hedged());
        snapshot.setAllocation(allocation);
        // A plan that misses its target is the most reliable one, and is compared as such.
        Goal goal =
                solution.shortfall().isPresent() ? Problems.goal(snapshot).withoutTarget() : Problems.goal(snapshot);
        solution.unpinned().map(goal::valueOf).ifPresent(allocation::setUnpinnedObjective);
        allocation.setInputDigest(InputDigest.of(snapshot));
    }

    public Solution solution() {
        return solution;
    }

    public double solveSeconds() {
        return solveSeconds;
    }

    /** The plan as it would show once applied, for a preview. */
    public PlanView view() {
        return PlanView.of(planned).orElseThrow();
    }

    /**
     * Annotates every module. Modules are matched by id and no input is touched, so edits made while the solver ran
     * survive; the plan is then out of date.
     */
    public void applyTo(SystemModel model) {
        Map<String, SoftwareModule> plannedById = new HashMap<>();
        Models.modules(planned).forEach(module -> plannedById.put(module.getId(), module));
        for (SoftwareModule module : Models.modules(model)) {
            SoftwareModule source = plannedById.get(module.getId());
            replace(module.getPlannedHours(), source == null ? List.of() : source.getPlannedHours());
            replace(module.getPreviousHours(), source == null ? List.of() : source.getPreviousHours());
        }
        if (setsGoal) {
            model.setObjective(planned.getObjective());
            model.setCostCap(planned.getCostCap());
            model.setConfidence(planned.getConfidence());
        }
        model.setAllocation(EcoreUtil.copy(planned.getAllocation()));
    }

    private static void writeHours(SystemModel model, Plan plan, int closed) {
        Allocation earlier = model.getAllocation();
        int closedEarlier = earlier == null ? closed : earlier.getClosedPhases();
        int index = 0;
        for (SoftwareModule module : Models.modules(model)) {
            List<Long> before = List.copyOf(module.getPlannedHours());
            if (closed != closedEarlier) {
                replace(module.getPreviousHours(), closed > closedEarlier ? before : List.of());
            }
            List<Long> hours = new ArrayList<>();
            for (int phase = 0; phase < closed; phase++) {
                hours.add(phase < before.size() ? before.get(phase) : 0);
            }
            for (int phase = 0; phase < plan.phaseCount(); phase++) {
                hours.add(plan.hours(index, phase));
            }
            replace(module.getPlannedHours(), hours);
            index++;
        }
    }

    private static Allocation describe(Solution solution, String solver, int closed) {
        Allocation allocation = TrdaFactory.eINSTANCE.createAllocation();
        allocation.setSolver(solver);
        allocation.setEstimator(InputDigest.ESTIMATOR);
        allocation.setClosedPhases(closed);
        allocation.setLogReliabilityBound(solution.proof().logReliabilityBound());
        solution.proof().objectiveBound().ifPresent(allocation::setObjectiveBound);
        solution.shortfall().ifPresent(shortfall -> {
            allocation.setTargetMissed(true);
            shortfall.extraHours().ifPresent(allocation::setExtraHours);
        });
        allocation.getNotes().addAll(solution.notes());
        return allocation;
    }

    private static void replace(EList<Long> hours, List<Long> others) {
        if (!hours.equals(others)) {
            hours.clear();
            hours.addAll(others);
        }
    }
}
