package org.trda.core.solver.optimal.front;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.trda.core.problem.Outcome;
import org.trda.core.solver.Progress;
import org.trda.core.solver.TradeOff;
import org.trda.core.solver.optimal.master.BranchAndPrice;
import org.trda.core.solver.optimal.master.Decomposition;
import org.trda.core.solver.optimal.master.Incumbent;
import org.trda.core.solver.optimal.master.Trimmer;
import org.trda.core.solver.optimal.subsystem.Effort;
import org.trda.core.solver.optimal.subsystem.Question;

/**
 * The reliability-cost front, as the most reliable plan under each of many cost caps. Caps reach the parts of the front
 * that are not convex, which prices alone would skip. A rough first sketch tells where to put them.
 */
public final class Front {
    /** Enough to show where the front bends. */
    private static final int SKETCH_PLANS = 14;

    /** The caps are solved in this many stretches side by side, whatever the number of cores. */
    private static final int STRETCHES = 2;

    private final Decomposition decomposition;
    private final Sweep sweep;
    private final Incumbent top;
    private final Incumbent bottom;
    private final Progress progress;

    public Front(Decomposition decomposition, Incumbent mostReliable, Progress progress) {
        this.decomposition = decomposition;
        this.progress = progress;
        sweep = new Sweep(decomposition);
        top = mostReliable;
        long[] least = decomposition.problem.leastHours();
        bottom = new Incumbent(
                decomposition, within(decomposition.problem.evaluate(least).cost()));
        bottom.offer(least);
    }

    private Question within(double cap) {
        return decomposition.mostReliable(decomposition.problem.budget(), cap);
    }

    public List<TradeOff> plans(int size) {
        List<Incumbent> plans = new ArrayList<>(List.of(top));
        if (size > 1 && top.measures.cost() > bottom.measures.cost()) {
            if (decomposition.problem.modules().stream()
                    .anyMatch(module -> module.cost().y() * module.cost().x() == 0)) {
                // Modules that cost nothing to test are tested even in the cheapest plan.
                new BranchAndPrice(bottom, Effort.brief(decomposition.moduleCount())).run(Progress.NONE);
            }
            List<Incumbent> sketch = sketch(Math.min(SKETCH_PLANS, 3 * size));
            double[] caps = spread(sketch, size);
            List<Sweep> sweeps = IntStream.range(0, STRETCHES)
                    .mapToObj(i -> i == 0 ? sweep : sweep.fork())
                    .toList();
            IntStream.range(0, STRETCHES)
                    .parallel()
                    .mapToObj(i -> stretch(sweeps.get(i), sketch, caps, i))
                    .toList()
                    .forEach(plans::addAll);
            plans.add(bottom);
        }
        return undominated(plans);
    }

    /** Halves the longest piece of the front again and again. */
    private List<Incumbent> sketch(int size) {
        List<Incumbent> sketch = new ArrayList<>(List.of(bottom, top));
        while (sketch.size() < size) {
            int longest = 1;
            for (int i = 2; i < sketch.size(); i++) {
                longest = length(sketch, i) > length(sketch, longest) ? i : longest;
            }
            Incumbent below = sketch.get(longest - 1);
            Incumbent above = sketch.get(longest);
            sketch.add(longest, sweep.solve(within((capOf(below) + capOf(above)) / 2), below, above));
            progress.reached(0.3 * sketch.size() / size);
        }
        return sketch;
    }

    private double capOf(Incumbent plan) {
        return plan == top ? top.measures.cost() : plan.question.limits().cost();
    }

    /** The length of the piece that ends at this plan, on a chart whose axes just hold the front. */
    private double length(List<Incumbent> sketch, int end) {
        Incumbent from = sketch.get(end - 1);
        Incumbent to = sketch.get(end);
        double across = (capOf(to) - capOf(from)) / (capOf(top) - capOf(bottom));
        double height = drop(bottom);
        return Math.hypot(across, height > 0 ? (drop(from) - drop(to)) / height : 0);
    }

    /** How far a plan lies from the top on the chart, whose axis shows faults or reliability. */
    private double drop(Incumbent plan) {
        double excess = Math.max(0, plan.value() - top.value());
        return decomposition.problem.goal().countsFaults() ? excess : -Math.expm1(-excess);
    }

    /** The caps of the plans between the two ends, at equal distances along the sketch. */
    private double[] spread(List<Incumbent> sketch, int size) {
        double whole = IntStream.range(1, sketch.size())
                .mapToDouble(i -> length(sketch, i))
                .sum();
        double[] caps = new double[size - 2];
        int end = 1;
        double behind = 0;
        for (int i = 0; i < caps.length; i++) {
            double along = whole * (i + 1) / (size - 1);
            while (end + 1 < sketch.size() && behind + length(sketch, end) < along) {
                behind += length(sketch, end++);
            }
            double from = capOf(sketch.get(end - 1));
            caps[i] = from + (capOf(sketch.get(end)) - from) * Math.min(1, (along - behind) / length(sketch, end));
        }
        return caps;
    }

    private List<Incumbent> stretch(Sweep own, List<Incumbent> sketch, double[] caps, int index) {
        int from = caps.length * index / STRETCHES;
        int to = caps.length * (index + 1) / STRETCHES;
        List<Incumbent> plans = new ArrayList<>();
        Incumbent below = bottom;
        int next = 1;
        for (int i = from; i < to; i++) {
            while (next + 1 < sketch.size() && capOf(sketch.get(next)) <= caps[i]) {
                below = sketch.get(next).value() < below.value() ? sketch.get(next) : below;
                next++;
            }
            below = own.solve(within(caps[i]), below, below == bottom ? sketch.get(next) : below);
            plans.add(below);
            if (index == 0) {
                progress.reached(0.3 + 0.7 * (i + 1) / to);
            }
        }
        return plans;
    }

    private List<TradeOff> undominated(List<Incumbent> plans) {
        List<TradeOff> all = new ArrayList<>();
        for (Incumbent plan : plans) {
            long[] totals = Trimmer.trim(decomposition, plan.totals);
            all.add(new TradeOff(totals, decomposition.problem.evaluate(totals)));
        }
        all.sort(Comparator.comparing(
                TradeOff::outcome, Comparator.comparingDouble(Outcome::cost).thenComparingDouble(Outcome::risk)));
        List<TradeOff> front = new ArrayList<>();
        for (TradeOff plan : all) {
            if (front.isEmpty()
                    || plan.outcome().risk() < front.getLast().outcome().risk()) {
                front.add(plan);
            }
        }
        return front;
    }
}
