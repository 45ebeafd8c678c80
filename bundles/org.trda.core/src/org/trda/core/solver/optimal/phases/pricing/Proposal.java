package org.trda.core.solver.optimal.phases.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trda.core.problem.Outcome;
import org.trda.core.schedule.Part;

/**
 * A column of the master problem: a part's totals, with its free hours as jobs that can each go to one of some phases.
 * The time that pins take is no part of it.
 */
public record Proposal(long[] totals, double risk, double cost, List<Job> jobs) {
    /**
     * Hours that stay together.
     *
     * @param time what they add to the time of a phase, at most
     * @param hours by module
     */
    public record Job(long time, int[] phases, long[] hours) {}

    /**
     * Lays totals out in the room given. What finds no room goes to the module's cheapest phase.
     *
     * @param room by phase and module; it may be empty
     */
    static Proposal of(Part part, long[] totals, long[][] room, Prices prices) {
        Outcome outcome = part.problem().evaluate(totals);
        List<Job> jobs = new ArrayList<>();
        if (part.isSideBySide()) {
            long[][] hours = layOut(part, totals, room, prices);
            for (int phase = 0; phase < hours.length; phase++) {
                if (Arrays.stream(hours[phase]).anyMatch(own -> own > 0)) {
                    jobs.add(slice(part, phase, hours[phase]));
                }
            }
        } else {
            for (int i = 0; i < totals.length; i++) {
                long[] hours = new long[totals.length];
                hours[i] = totals[i] - part.module(i).phases().pinnedTotal();
                if (hours[i] > 0) {
                    jobs.add(new Job(hours[i], part.freePhases(i), hours));
                }
            }
        }
        return new Proposal(totals, outcome.risk(), outcome.cost(), jobs);
    }

    private static long[][] layOut(Part part, long[] totals, long[][] room, Prices prices) {
        long[][] hours = new long[part.problem().phaseCount()][totals.length];
        for (int i = 0; i < totals.length; i++) {
            long left = totals[i] - part.module(i).phases().pinnedTotal();
            for (int phase : part.freePhases(i)) {
                hours[phase][i] = phase < room.length ? Math.min(left, room[phase][i]) : 0;
                left -= hours[phase][i];
            }
            if (left > 0) {
                hours[prices.cheapest(part.freePhases(i))][i] += left;
            }
        }
        return hours;
    }

    /** Hours that run beside a pin are tied to its phase. Others can go wherever all their modules are free. */
    private static Job slice(Part part, int phase, long[] hours) {
        long pinned = part.pinnedTime(phase);
        int[] phases = new int[part.problem().phaseCount()];
        int count = 0;
        for (int other = 0; other < phases.length; other++) {
            boolean fits = other == phase || pinned == 0;
            for (int i = 0; i < hours.length && fits; i++) {
                fits = hours[i] == 0 || part.module(i).phases().isFree(other);
            }
            if (fits) {
                phases[count++] = other;
            }
        }
        return new Job(part.time(phase, hours) - pinned, Arrays.copyOf(phases, count), hours);
    }

    public double pricedAt(Prices prices) {
        double value = prices.risk() * risk + prices.cost() * cost;
        for (Job job : jobs) {
            value += job.time * prices.hours()[prices.cheapest(job.phases)];
        }
        return value;
    }
}
