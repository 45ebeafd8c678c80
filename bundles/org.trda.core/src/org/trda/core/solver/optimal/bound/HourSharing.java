package org.trda.core.solver.optimal.bound;

import org.trda.core.solver.optimal.subsystem.Work;

/**
 * The best way for two blocks in series to share each number of steps. Their risks never rise with their steps, so a
 * range of splits is no better than each block at its end of the range, and most ranges need no closer look.
 */
final class HourSharing {
    private static final int NARROW = 8;

    /** The least sum of the two risks, for each number of steps. */
    final double[] risks;

    /** The second block's steps there. */
    final int[] shares;

    private final double[] first;
    private final double[] second;
    private int total;
    private int share;
    private double least;
    private long looks;

    /** @param bonus the steps that the two may use beyond their number, though neither may alone */
    HourSharing(double[] first, double[] second, int bonus, Work work) {
        this.first = first;
        this.second = second;
        risks = new double[first.length];
        shares = new int[first.length];
        for (int steps = 0; steps < first.length; steps++) {
            int from = Math.min(bonus, steps);
            total = steps + from;
            share = Math.max(share, from);
            least = first[total - share] + second[share];
            looks = 0;
            search(from, steps);
            risks[steps] = least;
            shares[steps] = share;
            work.add(looks);
        }
    }

    private void search(int from, int to) {
        looks++;
        if (!(first[total - from] + second[to] < least)) {
            return;
        }
        if (to - from >= NARROW) {
            int middle = (from + to) >>> 1;
            search(from, middle);
            search(middle + 1, to);
            return;
        }
        looks += NARROW / 4;
        for (int own = from; own <= to; own++) {
            double sum = first[total - own] + second[own];
            if (sum < least) {
                least = sum;
                share = own;
            }
        }
    }
}
