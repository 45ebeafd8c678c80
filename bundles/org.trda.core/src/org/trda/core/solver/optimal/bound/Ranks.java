package org.trda.core.solver.optimal.bound;

import java.util.Arrays;
import org.trda.core.solver.optimal.bound.Relaxation.Swap;
import org.trda.core.solver.optimal.subsystem.Work;

/**
 * Chooses which undecided modules pass their thresholds. A group treats its members alike, so they may trade their
 * weights. They are put in a row, and the t-th that passes takes the weights of the t-th that passes at the guess; so
 * too for those that do not. The best choice is a shortest path through the row.
 */
final class Ranks {
    private final Offers offers;
    private final Work work;

    Ranks(Offers offers, Work work) {
        this.offers = offers;
        this.work = work;
    }

    /** Changes the offers and weights of the guess, in place, into those of the least value. */
    Swap assign(Offer[] chosen, Weights[] weights) {
        int[] row = row(chosen, weights);
        int passes = offers.passes();
        Weights[] high = new Weights[passes];
        Weights[] low = new Weights[row.length - passes];
        double guessed = 0;
        for (int i = 0, passed = 0; i < row.length; i++) {
            int m = offers.undecided()[row[i]];
            if (chosen[m] == offers.members()[m]) {
                low[i - passed] = weights[m];
            } else {
                high[passed++] = weights[m];
            }
            guessed += least(chosen[m], weights[m]);
        }
        double[][] value = new double[passes + 1][low.length + 1];
        boolean[][] passing = new boolean[passes + 1][low.length + 1];
        for (int up = 0; up <= passes; up++) {
            for (int down = up == 0 ? 1 : 0; down <= low.length; down++) {
                int last = row[up + down - 1];
                double over = up == 0
                        ? Double.POSITIVE_INFINITY
                        : value[up - 1][down] + least(offers.passing()[last], high[up - 1]);
                double under =
                        down == 0 ? Double.POSITIVE_INFINITY : value[up][down - 1] + least(below(last), low[down - 1]);
                passing[up][down] = down == 0 || over < under;
                value[up][down] = Math.min(over, under);
            }
        }
        return new Swap(follow(row, passing, high, low, chosen, weights), guessed - value[passes][low.length]);
    }

    /** Walks the path back, and returns the first module in the row that has changed sides, or −1. */
    private int follow(
            int[] row, boolean[][] passing, Weights[] high, Weights[] low, Offer[] chosen, Weights[] weights) {
        int swapped = -1;
        for (int up = high.length, down = low.length; up + down > 0; ) {
            int last = row[up + down - 1];
            int m = offers.undecided()[last];
            boolean passes = passing[up][down];
            Offer offer = passes ? offers.passing()[last] : below(last);
            swapped = offer == chosen[m] ? swapped : m;
            chosen[m] = offer;
            weights[m] = passes ? high[--up] : low[--down];
        }
        return swapped;
    }

    /** Those that gain most by passing come first, so that a module which moves up or down gets weights like its own. */
    private int[] row(Offer[] chosen, Weights[] weights) {
        double onSafety = 0;
        double onHours = 0;
        for (int m : offers.undecided()) {
            if (chosen[m] != offers.members()[m]) {
                onSafety += weights[m].onSafety() / offers.passes();
                onHours += weights[m].onHours() / offers.passes();
            }
        }
        Weights mean = new Weights(0, onSafety, weights[0].onCost(), onHours, offers.fromHours());
        double[] losses = new double[offers.undecided().length];
        for (int i = 0; i < losses.length; i++) {
            losses[i] = (least(offers.passing()[i], mean) - least(below(i), mean)) / (onSafety + Double.MIN_NORMAL);
        }
        return rising(losses);
    }

    private Offer below(int undecided) {
        return offers.members()[offers.undecided()[undecided]];
    }

    private double least(Offer offer, Weights weights) {
        work.add(2 + offer.size() / 2);
        return offer.least(weights);
    }

    /** Indices by their keys, without boxing. Keys count to the precision of a float, and ties go by index. */
    static int[] rising(double[] keys) {
        long[] packed = new long[keys.length];
        for (int i = 0; i < keys.length; i++) {
            int bits = Float.floatToIntBits((float) keys[i]);
            packed[i] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32 | i;
        }
        Arrays.sort(packed);
        int[] order = new int[keys.length];
        for (int i = 0; i < keys.length; i++) {
            order[i] = (int) packed[i];
        }
        return order;
    }
}
