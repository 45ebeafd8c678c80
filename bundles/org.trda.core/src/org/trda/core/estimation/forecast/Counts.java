package org.trda.core.estimation.forecast;

import java.util.stream.IntStream;
import org.hipparchus.special.Erf;

/** Poisson counts that rise with their mean, so that forecasts for nearby hours differ by the hours and not by chance. */
final class Counts {
    /** From this mean the Cornish-Fisher expansion is right to within a count. */
    private static final double LARGE = 10;

    /** Draws take the middles of so many equally likely slices, in turn. A prime, so that no other cycle meets it. */
    private static final int SLICES = 199;

    private static final int STRIDE = 58;

    private static final double[] NORMAL_QUANTILES = IntStream.range(0, SLICES)
            .mapToDouble(slice -> Math.sqrt(2) * Erf.erfInv(2 * (slice + 0.5) / SLICES - 1))
            .toArray();

    private Counts() {}

    /** The count of a numbered draw. */
    static double poisson(double mean, int draw) {
        int slice = draw * STRIDE % SLICES;
        if (mean > LARGE) {
            double z = NORMAL_QUANTILES[slice];
            return Math.rint(mean + Math.sqrt(mean) * z + (z * z - 1) / 6);
        }
        double chance = Math.exp(-mean);
        int count = 0;
        for (double below = chance; below < (slice + 0.5) / SLICES; below += chance) {
            chance *= mean / ++count;
        }
        return count;
    }
}
