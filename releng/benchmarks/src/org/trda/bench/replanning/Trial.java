package org.trda.bench.replanning;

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
 * @param first the forecast of the first plan, and {@code last} that of the plan before the last phase
 */
record Trial(double plannedOnce, double replanned, double truthKnown, Forecast first, Forecast last) {
    double loss() {
        return truthKnown - plannedOnce;
    }

    double gain() {
        return replanned - plannedOnce;
    }

    boolean firstCovers() {
        return covers(first, plannedOnce);
    }

    boolean lastCovers() {
        return covers(last, replanned);
    }

    private static boolean covers(Forecast forecast, double truth) {
        return Math.exp(forecast.lowLogReliability()) <= truth && truth <= Math.exp(forecast.highLogReliability());
    }

    /** The ratio of the last interval's ends, in −ln R. */
    double lastWidth() {
        return last.lowLogReliability() / last.highLogReliability();
    }

    /** By how much the figure that the first plan leads with overstates its true reliability. */
    double overstatement() {
        return Math.exp(first.medianLogReliability()) - plannedOnce;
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
        long[] totals = plan(model);
        Forecast first = Forecasts.of(model, Problems.of(model), totals);
        double once = Math.exp(project.trueLogReliability(model));
        for (int phase = 1; phase < SimulatedProject.PHASES; phase++) {
            project.carryOut(model, phase);
            totals = plan(model);
        }
        SystemModel informed = project.withTruth();
        plan(informed);
        return new Trial(
                once,
                Math.exp(project.trueLogReliability(model)),
                Math.exp(project.trueLogReliability(informed)),
                first,
                Forecasts.of(model, Problems.of(model), totals));
    }

    private static long[] plan(SystemModel model) throws NoPlanException {
        AllocationResult result = Allocator.allocate(model, 0, Progress.NONE);
        result.applyTo(model);
        return result.solution().plan().totals();
    }
}
