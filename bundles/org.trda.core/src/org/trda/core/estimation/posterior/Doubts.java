package org.trda.core.estimation.posterior;

/**
 * The prior of the {@link Conditions} that modules share. Each is log-normal, and is a function of one standard normal
 * variable. Spreads of a and b are multiples of a module's uncertainty.
 */
record Doubts(
        double faultsSpread,
        double rateSpread,
        double rateShift,
        LogNormal ownSpread,
        LogNormal warp,
        LogNormal tail,
        LogNormal bursts,
        LogNormal drift) {
    static final int DIMENSIONS = 7;

    static final Doubts OF_GUESSES = new Doubts(
            1,
            1,
            0,
            new LogNormal(0.75, 0.45),
            new LogNormal(1, 0.2),
            new LogNormal(0.002, 2),
            new LogNormal(0.02, 1.8),
            new LogNormal(0.003, 2.2));

    static final Doubts OF_LOGS = new Doubts(
            1.5,
            0.5,
            0.4,
            new LogNormal(0.75, 0.45),
            new LogNormal(1.2, 0.4),
            new LogNormal(0.7, 1),
            new LogNormal(0.1, 1),
            new LogNormal(0.06, 1.5));

    /** About half of the variance of a guess's error is common to all guesses. */
    private static final double SHARED = 0.7;

    /** Further out, the conditions stop growing, which keeps all arithmetic finite. */
    private static final double MOST_SPREADS = 4;

    /** @param spread the standard deviation of the logarithm */
    record LogNormal(double median, double spread) {
        double at(double z) {
            return median * Math.exp(spread * Math.clamp(z, -MOST_SPREADS, MOST_SPREADS));
        }
    }

    Conditions at(double[] z) {
        double own = ownSpread.at(z[2]);
        return new Conditions(
                SHARED * faultsSpread * z[0],
                rateShift + SHARED * rateSpread * z[1],
                own * faultsSpread,
                own * rateSpread,
                warp.at(z[3]),
                tail.at(z[4]),
                Math.min(4, bursts.at(z[5])),
                Math.min(4, drift.at(z[6])));
    }
}
