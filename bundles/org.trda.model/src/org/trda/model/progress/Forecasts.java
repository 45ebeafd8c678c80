package org.trda.model.progress;

import java.util.OptionalDouble;
import org.trda.core.estimation.Forecast;
import org.trda.core.problem.Problem;
import org.trda.core.solver.Progress;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;

/** How sure a plan's reliability is. */
public final class Forecasts {
    private Forecasts() {}

    public static Forecast of(SystemModel model, Problem problem, long[] totals) {
        return of(model, problem, totals, Progress.NONE);
    }

    /** The 90% interval, and the chance of the model's target, for these hours in the open phases. */
    public static Forecast of(SystemModel model, Problem problem, long[] totals, Progress progress) {
        Double target = model.getTargetReliability();
        return Forecast.of(
                problem,
                Models.modules(model).stream().map(Estimates::posterior).toList(),
                totals,
                target == null ? OptionalDouble.empty() : OptionalDouble.of(target),
                progress);
    }
}
