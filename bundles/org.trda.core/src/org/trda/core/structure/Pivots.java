package org.trda.core.structure;

import java.util.Arrays;

/** How likely each member of a k-of-n group is to decide whether the group works. */
public final class Pivots {
    private Pivots() {}

    /** For each of these independent events, the log of the chance that exactly {@code needed} − 1 others happen. */
    public static double[] logChances(int needed, double[] logs) {
        double[] missed = Arrays.stream(logs).map(LogProbability::complement).toArray();
        // Counting the rarer outcome keeps the table short.
        boolean countMisses = logs.length - needed < needed - 1;
        double[] exactly = new double[countMisses ? logs.length - needed + 1 : needed];
        Arrays.fill(exactly, 1, exactly.length, Double.NEGATIVE_INFINITY);
        double[] chances = new double[logs.length];
        leaveOut(exactly, 0, logs.length, countMisses ? missed : logs, countMisses ? logs : missed, chances);
        return chances;
    }

    /** {@code exactly} counts the events outside [from, to). Halving avoids dividing an event out, which cancels. */
    private static void leaveOut(double[] exactly, int from, int to, double[] yes, double[] no, double[] chances) {
        if (to - from == 1) {
            chances[from] = exactly[exactly.length - 1];
            return;
        }
        int middle = (from + to) / 2;
        leaveOut(including(exactly, middle, to, yes, no), from, middle, yes, no, chances);
        leaveOut(including(exactly, from, middle, yes, no), middle, to, yes, no, chances);
    }

    private static double[] including(double[] before, int from, int to, double[] yes, double[] no) {
        double[] exactly = before.clone();
        for (int i = from; i < to; i++) {
            for (int j = exactly.length - 1; j > 0; j--) {
                exactly[j] = LogProbability.sum(exactly[j] + no[i], exactly[j - 1] + yes[i]);
            }
            exactly[0] += no[i];
        }
        return exactly;
    }
}
