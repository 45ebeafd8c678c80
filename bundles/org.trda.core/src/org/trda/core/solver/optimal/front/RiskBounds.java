package org.trda.core.solver.optimal.front;

import java.util.ArrayList;
import java.util.List;
import org.trda.core.solver.optimal.bound.Relaxation;
import org.trda.core.solver.optimal.pricing.Quote;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Question;

/** What the searches along a front have proven: lines that lie under the least risk for a cost. */
final class RiskBounds {
    /** No plan whose cost is within the cap has less risk than height − slope·cost. */
    private record Line(double height, double slope, double cap) {}

    private final List<Line> lines = new ArrayList<>();

    /** The bound of a search under one cap holds under every lower one. */
    void add(double bound, double cap) {
        lines.add(new Line(bound, 0, cap));
    }

    /** The Lagrangian bound of a round of quotes holds at every cost that their regions allow. */
    void add(Quote[] quotes, Measures prices, Measures limits) {
        double sum = 0;
        for (Quote quote : quotes) {
            sum += quote.bound();
        }
        double hours = prices.hours() * limits.hours();
        lines.add(new Line(sum - hours - Relaxation.ROUNDING_MARGIN * (sum + hours), prices.cost(), limits.cost()));
    }

    double at(double cost) {
        double bound = 0;
        for (Line line : lines) {
            double risk = line.height - line.slope * cost * (1 + Relaxation.ROUNDING_MARGIN);
            bound = cost <= line.cap && risk > bound ? risk : bound;
        }
        return Math.max(0, bound * (1 - Relaxation.ROUNDING_MARGIN) - Question.NEGLIGIBLE);
    }
}
