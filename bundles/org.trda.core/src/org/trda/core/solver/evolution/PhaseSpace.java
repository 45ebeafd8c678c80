package org.trda.core.solver.evolution;

import java.util.Arrays;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;

/**
 * The plans that one phase may choose from.
 *
 * @param done each module's hours in earlier phases
 * @param floor the hours that each module must get now to stay on course for its lower limits
 * @param ceiling the most hours that each module may get now
 * @param pinnedLater each module's pins in later phases
 * @param least each module's least hours at the very end
 * @param available the most hours that the phase may spend
 */
record PhaseSpace(
        Problem problem,
        int phase,
        long[] done,
        long[] floor,
        long[] ceiling,
        long[] pinnedLater,
        long[] least,
        long available) {
    private static final int HALVINGS = 40;

    /**
     * @param duties the smallest plan, which sets the course
     * @param hours by phase and module; only the phases before this one are read
     */
    static PhaseSpace of(Problem problem, Plan duties, long[][] hours, int phase, long available) {
        int count = problem.modules().size();
        long[] done = new long[count];
        long[] floor = duties.phase(phase);
        long[] ceiling = duties.phase(phase);
        long[] pinnedLater = new long[count];
        for (int i = 0; i < count; i++) {
            ModuleSpec module = problem.modules().get(i);
            long due = duties.hours(i, phase);
            pinnedLater[i] = module.phases().pinnedTotal() - module.phases().pinned(phase);
            for (int earlier = 0; earlier < phase; earlier++) {
                done[i] += hours[earlier][i];
                due += duties.hours(i, earlier);
                pinnedLater[i] -= module.phases().pinned(earlier);
            }
            if (module.phases().isFree(phase)) {
                floor[i] = Math.max(0, due - done[i]);
                ceiling[i] = module.maxHours() - done[i] - pinnedLater[i];
            }
        }
        return new PhaseSpace(problem, phase, done, floor, ceiling, pinnedLater, duties.totals(), available);
    }

    /** Clamps to the modules' limits, scales down to the phase's hours, and rounds down. */
    Individual repair(double[] wanted) {
        double[] clamped = new double[wanted.length];
        Arrays.setAll(clamped, i -> Math.max(floor[i], Math.min(wanted[i], ceiling[i])));
        double hours = problem.timeRule().hours(problem.structure(), i -> clamped[i]);
        // Hours are convex in the plan, so this share of the way up from the floor fits.
        long floorHours = hoursOf(floor);
        double share = hours <= available ? 1 : (available - floorHours) / (hours - floorHours);
        long[] scaled = scale(clamped, share);
        return evaluate(hoursOf(scaled) <= available ? scaled : floor);
    }

    /** The individual itself if it keeps the cost cap, else the largest scaled-down copy that does. */
    Individual withinCap(Individual individual) {
        double cap = problem.goal().costCap();
        if (individual.outcome().cost() <= cap) {
            return individual;
        }
        double[] hours = Arrays.stream(individual.hours()).asDoubleStream().toArray();
        double fits = 0;
        double step = 0.5;
        for (int i = 0; i < HALVINGS; i++) {
            if (evaluate(scale(hours, fits + step)).outcome().cost() <= cap) {
                fits += step;
            }
            step /= 2;
        }
        return evaluate(scale(hours, fits));
    }

    /** Counts hours that pins and lower limits force later as spent, so that no phase uses up their share of the cap. */
    Individual evaluate(long[] hours) {
        return new Individual(hours, problem.evaluate(totals(hours)).withHours(hoursOf(hours)));
    }

    long[] totals(long[] hours) {
        long[] totals = new long[hours.length];
        Arrays.setAll(totals, i -> Math.max(done[i] + hours[i] + pinnedLater[i], least[i]));
        return totals;
    }

    private long[] scale(double[] hours, double share) {
        long[] scaled = new long[hours.length];
        Arrays.setAll(scaled, i -> floor[i] + (long) (share * (hours[i] - floor[i])));
        return scaled;
    }

    private long hoursOf(long[] hours) {
        return problem.timeRule().hours(problem.structure(), hours);
    }
}
