package org.trda.core.solver.evolution;

import java.util.Arrays;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Problem;

/**
 * The plans that one phase may choose from.
 *
 * @param done each module's hours in earlier phases
 * @param floor the hours that each module must get now to stay on course for its lower limits
 * @param least each module's least hours at the very end
 * @param available the most hours that the phase may spend
 */
record PhaseSpace(Problem problem, long[] done, long[] floor, long[] least, long available) {
    private static final int HALVINGS = 40;

    /** Clamps to the modules' limits, scales down to the phase's hours, and rounds down. */
    Individual repair(double[] wanted) {
        double[] clamped = new double[wanted.length];
        Arrays.setAll(
                clamped,
                i -> Math.max(
                        floor[i], Math.min(wanted[i], problem.modules().get(i).maxHours() - done[i])));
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

    /** Counts hours that lower limits will force later as spent, so that no phase uses up their share of the cap. */
    Individual evaluate(long[] hours) {
        Outcome end = problem.evaluate(totals(hours));
        return new Individual(hours, new Outcome(end.logReliability(), end.cost(), hoursOf(hours)));
    }

    long[] totals(long[] hours) {
        long[] totals = new long[hours.length];
        Arrays.setAll(totals, i -> Math.max(done[i] + hours[i], least[i]));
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
