package org.trda.model.progress;

import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.estimation.Forecast;
import org.trda.core.estimation.forecast.Forecaster;
import org.trda.core.problem.Problem;
import org.trda.core.solver.Progress;
import org.trda.model.SystemModel;

/** What to expect of a plan, and how sure that is. */
public final class Forecasts {
    private Forecasts() {}

    /** For these hours in the open phases, with the model's target and confidence. */
    public static Forecast of(SystemModel model, Problem problem, long[] totals) {
        return forecaster(model, problem)
                .of(totals, optional(model.getTargetReliability()), optional(model.getConfidence()));
    }

    /** The chance of reaching the problem's target, by the hours in the open phases. */
    public static ToDoubleFunction<long[]> chance(SystemModel model, Problem problem) {
        Forecaster forecaster = forecaster(model, problem);
        return totals -> forecaster.chanceOf(problem.goal().target(), totals);
    }

    private static Forecaster forecaster(SystemModel model, Problem problem) {
        return new Forecaster(problem, Estimation.of(model).posteriors(), Progress.NONE);
    }

    private static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
