package org.trda.bench.replanning;

import java.util.ArrayList;
import java.util.List;
import org.trda.core.estimation.Forecast;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.text.InputException;
import org.trda.model.SystemModel;
import org.trda.model.planning.AllocationResult;
import org.trda.model.planning.Allocator;
import org.trda.model.planning.Problems;
import org.trda.model.progress.Forecasts;

/**
 * One simulated project's true reliability under three ways to plan it.
 *
 * @param covered for each phase, whether the 90% interval of the plan made before it held that plan's true reliability
 */
record Trial(double plannedOnce, double replanned, double truthKnown, List<Boolean> covered) {
    double loss() {
        return truthKnown - plannedOnce;
    }

    double gain() {
        return replanned - plannedOnce;
    }

    static Trial run(Scenario scenario, long seed) {
        try {
            return run(new SimulatedProject(scenario, seed));
        } catch (InputException | NoPlanException impossible) {
            throw new IllegalStateException("Seed " + seed + " of " + scenario.name(), impossible);
        }
    }

    private static Trial run(SimulatedProject project) throws InputException, NoPlanException {
        SystemModel model = project.withGuesses();
        List<Double> reliabilities = new ArrayList<>();
        List<Boolean> covered = new ArrayList<>();
        for (int phase = 1; phase <= SimulatedProject.PHASES; phase++) {
            AllocationResult result = Allocator.allocate(model, 0, Progress.NONE);
            result.applyTo(model);
            Forecast forecast = Forecasts.of(
                    model, Problems.of(model), result.solution().plan().totals());
            double truth = project.trueLogReliability(model);
            reliabilities.add(Math.exp(truth));
            covered.add(forecast.lowLogReliability() <= truth && truth <= forecast.highLogReliability());
            project.carryOut(model, phase);
        }
        SystemModel informed = project.withTruth();
        Allocator.allocate(informed, 0, Progress.NONE).applyTo(informed);
        return new Trial(
                reliabilities.getFirst(),
                reliabilities.getLast(),
                Math.exp(project.trueLogReliability(informed)),
                covered);
    }
}
