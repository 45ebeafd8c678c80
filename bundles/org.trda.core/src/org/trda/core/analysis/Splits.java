package org.trda.core.analysis;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;
import org.trda.core.schedule.PhaseLoads;
import org.trda.core.schedule.Scheduler;

/**
 * The plans of someone without a tool. Each is the largest of its kind that fits in so many hours under the time rule,
 * with every module moved into its limits. The first modules take the odd hours. The cost cap plays no part.
 */
public final class Splits {
    /** Under windows and pins each phase is dealt anew so many times, given the others. By then little changes. */
    private static final int SWEEPS = 6;

    /** Enough to tell single hours apart in the largest budget and system. */
    private static final int HALVINGS = 56;

    private final Problem problem;
    private final double[] sizes;
    private final long[] least;

    private Splits(Problem problem, double[] sizes) {
        this.problem = problem;
        this.sizes = sizes;
        least = problem.leastHours();
    }

    /** The same hours for every module. */
    public static Plan even(Problem problem, long hours) {
        double[] sizes = new double[problem.modules().size()];
        Arrays.fill(sizes, 1);
        return bySize(problem, hours, sizes);
    }

    /** Hours in proportion to these sizes, which are in the modules' order and never negative. */
    public static Plan bySize(Problem problem, long hours, double[] sizes) {
        Splits splits = new Splits(problem.withoutPhaseLimits(), sizes);
        long[] totals = splits.largestWithin(hours, hours, splits::totalsAt);
        return problem.hasPhaseLimits()
                ? Scheduler.fit(problem, totals)
                        .filter(plan -> problem.evaluate(plan).hours() <= hours)
                        .orElseGet(() -> new Splits(problem, sizes).dealByPhase(hours))
                : PhaseCutter.cut(problem, totals);
    }

    /**
     * Where the windows allow no such totals, each phase gives its hours to those of its modules that have least for
     * their size. Of fewer hours than the budget, each phase takes its share.
     */
    private Plan dealByPhase(long hours) {
        Plan smallest = Scheduler.fit(problem, least).orElseGet(problem::pins);
        long[][] cells = smallest.cells();
        long[] totals = smallest.totals();
        PhaseLoads floor = new PhaseLoads(problem, smallest);
        PhaseLoads loads = new PhaseLoads(problem, smallest);
        long spare = Math.max(0, hours - problem.evaluate(smallest).hours());
        double share = Math.min(1, spare / Math.max(1.0, problem.budget() - hours + spare));
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            long unused = 0;
            for (int phase = 0; phase < cells.length; phase++) {
                long others =
                        IntStream.range(0, cells.length).mapToLong(loads::spent).sum() - loads.spent(phase);
                long own = floor.spent(phase)
                        + (long) Math.ceil(share * (problem.phaseHours().get(phase) - floor.spent(phase)));
                long room = Math.min(Math.min(own + unused, loads.room(phase)), hours - others);
                long[] before = cells[phase];
                Arrays.setAll(totals, i -> totals[i] - before[i]);
                long[] after = deal(phase, room, hours, totals, smallest.phase(phase));
                Arrays.setAll(totals, i -> totals[i] + after[i]);
                cells[phase] = after;
                loads.set(phase, after);
                // Hours pass on only once the shares have settled, since no phase gets them back.
                unused += 2 * sweep < SWEEPS ? 0 : own - loads.spent(phase);
            }
        }
        return Scheduler.spread(problem, new Plan(cells), new long[totals.length]);
    }

    private long[] deal(int phase, long room, long hours, long[] elsewhere, long[] floor) {
        return largestWithin(room, hours, hoursPerSize -> {
            long[] cells = totalsAt(hoursPerSize);
            Arrays.setAll(
                    cells,
                    i -> problem.modules().get(i).phases().isFree(phase)
                            ? Math.max(floor[i], cells[i] - elsewhere[i])
                            : floor[i]);
            return cells;
        });
    }

    /** Finds the most hours for each unit of size at which a deal fits the room. No module needs more than the budget. */
    private long[] largestWithin(long room, long budget, DoubleFunction<long[]> deal) {
        double smallest = Arrays.stream(sizes).filter(size -> size > 0).min().orElse(1);
        double fits = 0;
        double tooMany = (Math.max(budget, 0) + 1) / smallest;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (fits + tooMany) / 2;
            if (problem.timeRule().hours(problem.structure(), deal.apply(middle)) <= room) {
                fits = middle;
            } else {
                tooMany = middle;
            }
        }
        return deal.apply(fits);
    }

    /** Each module rounds up at a fraction of its own, so that equal ones take their next hours in turn. */
    private long[] totalsAt(double hoursPerSize) {
        long[] totals = new long[least.length];
        Arrays.setAll(totals, i -> {
            ModuleSpec module = problem.modules().get(i);
            long share = (long) (hoursPerSize * sizes[i] + 1 - (i + 0.5) / least.length);
            return Math.min(Math.max(share, least[i]), module.maxHours());
        });
        return totals;
    }
}
