package org.trda.core.problem;

import java.util.ArrayList;
import java.util.List;

/** Ways to divide a budget among phases. */
public final class Phases {
    private Phases() {}

    /** Equal phases; the last takes the remainder. */
    public static List<Long> even(long budget, int count) {
        List<Long> hours = new ArrayList<>();
        for (int phase = 1; phase <= count; phase++) {
            hours.add(budget / count + (phase == count ? budget % count : 0));
        }
        return hours;
    }

    /** Phases in the same proportions that add up to another budget; the last takes the remainder. */
    public static List<Long> scaled(List<Long> phaseHours, long budget) {
        long before = total(phaseHours);
        if (before <= 0 || phaseHours.equals(even(before, phaseHours.size()))) {
            return even(budget, phaseHours.size());
        }
        List<Long> hours = new ArrayList<>();
        for (long phase : phaseHours.subList(0, phaseHours.size() - 1)) {
            hours.add((long) ((double) phase * budget / before));
        }
        hours.add(budget - total(hours));
        return hours;
    }

    public static long total(List<Long> phaseHours) {
        return phaseHours.stream().mapToLong(Long::longValue).sum();
    }
}
