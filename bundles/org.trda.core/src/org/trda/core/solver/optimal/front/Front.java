package org.trda.core.solver.optimal.front;

import java.util.ArrayList;
import java.util.List;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Problem;
import org.trda.core.solver.Progress;
import org.trda.core.solver.SolverEffort;
import org.trda.core.solver.TradeOff;
import org.trda.core.solver.optimal.master.Decomposition;
import org.trda.core.solver.optimal.master.Incumbent;
import org.trda.core.solver.optimal.subsystem.Effort;

/**
 * The front of risk against cost, as the best plan under each of many cost caps. Caps reach the parts of the front that
 * are not convex, which prices alone would skip. A rough first sketch tells where to put them.
 */
public final class Front {
    /** Enough to show where the front bends. */
    private static final int SKETCH_PLANS = 14;

    /** An interpolated plan may miss its cap by this share of the step between caps, and the spacing still looks even. */
    private static final double STRAY = 0.4;

    private final Decomposition decomposition;
    private final Problem problem;
    private final RiskBounds bounds = new RiskBounds();
    private final Sweep sweep;
    private final Stop top;
    private final Progress progress;
    private final List<Stop> plans = new ArrayList<>();
    private Stop bottom;

    /** @param bound what is proven of the best plan's risk */
    public Front(Incumbent best, double bound, Progress progress) {
        this.progress = progress;
        decomposition = best.decomposition;
        problem = decomposition.problem;
        sweep = new Sweep(decomposition, best.question, bounds);
        top = Stop.of(best, best.measures.cost());
        bounds.add(bound, best.question.limits().cost());
        long[] least = problem.leastHours();
        Outcome cheapest = problem.evaluate(least);
        bottom = new Stop(least, cheapest, cheapest.cost(), best.question.freePrices());
    }

    /** Up to so many plans, cheapest first. A thorough search proves each by itself. */
    public List<TradeOff> plans(int size, SolverEffort effort) {
        plans.add(top);
        if (size > 1 && top.cap() > bottom.cap()) {
            // Modules that cost nothing to test are tested even in the cheapest plan.
            boolean free = false;
            for (ModuleSpec module : problem.modules()) {
                free |= module.cost().y() * module.cost().x() == 0
                        && module.cost().hourlyRate() == 0;
            }
            bottom = free ? sweep.prove(bottom, Effort.brief(decomposition.moduleCount())) : bottom;
            plans.add(bottom);
            fill(sketch(Math.min(SKETCH_PLANS, 3 * size)), size);
        }
        List<TradeOff> all = new ArrayList<>();
        for (int i = 1; effort == SolverEffort.THOROUGH && i < plans.size(); i++) {
            plans.set(i, sweep.prove(plans.get(i), Effort.forEach(decomposition.moduleCount())));
        }
        for (Stop plan : plans) {
            all.add(new TradeOff(
                    plan.totals(),
                    plan.outcome(),
                    Math.min(bounds.at(plan.outcome().cost()), plan.outcome().risk())));
        }
        return TradeOff.undominated(all);
    }

    /** Halves the longest piece of the front again and again. */
    private List<Stop> sketch(int size) {
        List<Stop> sketch = new ArrayList<>(List.of(bottom, top));
        while (sketch.size() < size) {
            int longest = 1;
            for (int i = 2; i < sketch.size(); i++) {
                longest = length(sketch, i) > length(sketch, longest) ? i : longest;
            }
            Stop below = sketch.get(longest - 1);
            Stop above = sketch.get(longest);
            sketch.add(longest, sweep.solve((below.cap() + above.cap()) / 2, below, above));
            progress.reached(0.5 * sketch.size() / size);
        }
        return sketch;
    }

    /** The length of the piece that ends at this plan, on a chart whose axes just hold the front. */
    private double length(List<Stop> sketch, int end) {
        Stop from = sketch.get(end - 1);
        Stop to = sketch.get(end);
        double across = (to.cap() - from.cap()) / (top.cap() - bottom.cap());
        double up = drop(bottom) > 0 ? (drop(from) - drop(to)) / drop(bottom) : 0;
        return Math.sqrt(across * across + up * up);
    }

    /** How far a plan lies from the top on the chart, whose axis shows faults or reliability. */
    private double drop(Stop plan) {
        double excess = Math.max(0, plan.outcome().risk() - top.outcome().risk());
        return problem.goal().countsFaults() ? excess : -Math.expm1(-excess);
    }

    /** Puts the plans between the two ends at equal distances along the sketch. */
    private void fill(List<Stop> sketch, int size) {
        double whole = 0;
        for (int end = 1; end < sketch.size(); end++) {
            whole += length(sketch, end);
        }
        double behind = 0;
        int next = 1;
        for (int end = 1; end < sketch.size(); end++) {
            Stop below = sketch.get(end - 1);
            Stop above = sketch.get(end);
            double length = length(sketch, end);
            List<Double> caps = new ArrayList<>();
            for (; next < size - 1 && whole * next / (size - 1) < behind + length; next++) {
                caps.add(below.cap() + (above.cap() - below.cap()) * (whole * next / (size - 1) - behind) / length);
            }
            fill(below, above, caps);
            behind += length;
            progress.reached(0.5 + 0.5 * behind / whole);
        }
    }

    /** The middle cap comes first, so that a search for it brings its neighbours within reach of interpolation. */
    private void fill(Stop below, Stop above, List<Double> caps) {
        if (caps.isEmpty()) {
            return;
        }
        int middle = caps.size() / 2;
        double cap = caps.get(middle);
        Interpolation between = new Interpolation(decomposition, below, above, cap);
        Outcome outcome = between.plan.outcome();
        double step = (above.cap() - below.cap()) / (caps.size() + 1);
        boolean fits = outcome.hours() <= problem.budget()
                && outcome.cost() < top.outcome().cost()
                && Math.abs(outcome.cost() - cap) < STRAY * step
                && outcome.risk() < below.outcome().risk();
        Stop plan = fits && (between.smooth || sweep.isClose(between.plan))
                ? between.plan
                : sweep.solve(Math.max(cap, below.outcome().cost()), below, below == bottom ? above : below);
        plans.add(plan);
        fill(below, plan, caps.subList(0, middle));
        fill(plan, above, caps.subList(middle + 1, caps.size()));
    }
}
