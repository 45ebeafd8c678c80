package org.trda.model.planning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.Proof;
import org.trda.core.solver.Solution;
import org.trda.core.solver.Solver;
import org.trda.core.solver.TradeOff;
import org.trda.core.solver.optimal.OptimalSolver;
import org.trda.core.solver.registry.Solvers;
import org.trda.model.ObjectiveKind;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.parameters.Settings;
import org.trda.model.progress.Replanning;

/** "Allocate test resources", for the IDE and the command line alike. It takes a model without errors, and only reads it. */
public final class Allocator {
    private static final MathContext CAP_DIGITS = new MathContext(6, RoundingMode.CEILING);

    private Allocator() {}

    /**
     * Plans the open phases with the model's own solver and goal.
     *
     * @param frontSize the most trade-off plans wanted beside the plan; 0 for none
     */
    public static AllocationResult allocate(SystemModel model, int frontSize, Progress progress)
            throws NoPlanException {
        requireOpenPhase(model);
        requireFirstPhases(model);
        Problem problem = Problems.of(model);
        Solver solver = Solvers.byId(model.getSolver()).orElseThrow();
        long start = System.nanoTime();
        Replanning.Result result =
                Replanning.solve(model, problem, solver, Problems.settings(model, frontSize), progress);
        return new AllocationResult(Models.snapshot(model), result, (System.nanoTime() - start) / 1e9, false);
    }

    /** Makes a plan of the front the model's plan. Its cost becomes the cap, so that the goal and the plan agree. */
    public static AllocationResult adopt(SystemModel model, TradeOff tradeOff, Progress progress)
            throws NoPlanException {
        requireOpenPhase(model);
        SystemModel capped = Models.snapshot(model);
        if (Settings.seeksTarget(model.getObjective())) {
            capped.setObjective(ObjectiveKind.RELIABILITY);
        }
        capped.setConfidence(null);
        capped.setCostCap(
                BigDecimal.valueOf(tradeOff.outcome().cost()).round(CAP_DIGITS).doubleValue());
        Problem problem = Problems.of(capped);
        Plan plan = tradeOff.plan(problem);
        Proof proof = OptimalSolver.prove(problem, progress);
        Solution solution = new Solution(plan, problem.evaluate(plan), proof, Optional.empty(), List.of(), List.of());
        return new AllocationResult(capped, new Replanning.Result(solution, false), 0, true);
    }

    private static void requireOpenPhase(SystemModel model) throws NoPlanException {
        if (PhaseEdits.closedCount(model) == model.getPhases().size()) {
            throw new NoPlanException("Every phase is closed. Add a phase, or reopen the last, to plan more testing.");
        }
    }

    /** A plan that left such a module untested without a word would hide a mistake. */
    private static void requireFirstPhases(SystemModel model) throws NoPlanException {
        for (SoftwareModule module : Models.modules(model)) {
            Integer first = module.getFirstPhase();
            if (first != null && first > model.getPhases().size()) {
                throw new NoPlanException("Module \"" + module.getName() + "\" can never be tested: its first phase is "
                        + first + ", but the plan ends with phase "
                        + model.getPhases().size() + ". Add phases, or let it start earlier.");
            }
        }
    }
}
