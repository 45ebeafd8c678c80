package org.trda.core.estimation.posterior;

/**
 * The prior of the {@link Conditions} that modules share. Each is a function of one standard normal variable.
 *
 * @param faultsSpread of ln a, and {@code rateSpread} of ln b, as multiples of a module's uncertainty
 * @param rateShift where ln b is expected, against the guess
 * @param unwarped the chance that the warp is exactly its median
 */
record Doubts(
        double faultsSpread,
        double rateSpread,
        double rateShift,
        double unwarped,
        LogNormal warp,
        LogNormal tail,
        LogNormal bursts,
        LogNormal drift) {
    static final int DIMENSIONS = 7;

    /** The variable that sets the warp. */
    static final int WARP = 3;

    /** A user's growth model is probably about right, and the data can show that it is not. */
    static final Doubts OF_GUESSES = new Doubts(
            1,
            1,
            0,
            0.8,
            new LogNormal(1, 0.25),
            new LogNormal(0.001, 2),
            new LogNormal(0.02, 1.8),
            new LogNormal(0.003, 2.2));

    /** Real logs start slowly, come in bursts, and end in a long tail. These are round figures from public ones. */
    static final Doubts OF_LOGS = new Doubts(
            1.5,
            0.5,
            0.3,
            0,
            new LogNormal(1.2, 0.4),
            new LogNormal(1, 1),
            new LogNormal(0.1, 1),
            new LogNormal(0.1, 1.5));

    /** A good part of a guess's error is common to all guesses. */
    private static final double SHARED = 0.85;

    /** The rest is the module's own. The data shows how far guesses really scatter. */
    private static final LogNormal OWN = new LogNormal(0.62, 0.55);

    /** Further out, the conditions stop growing, which keeps all arithmetic finite. */
    private static final double MOST_SPREADS = 4;

    private static final double MOST_VARIANCE = 4;

    /** @param spread the standard deviation of the logarithm */
    record LogNormal(double median, double spread) {
        double at(double z) {
            return median * Math.exp(spread * Math.clamp(z, -MOST_SPREADS, MOST_SPREADS));
        }
    }

    Conditions at(double[] z) {
        double own = OWN.at(z[2]);
        return new Conditions(
                SHARED * faultsSpread * z[0],
                rateShift + SHARED * rateSpread * z[1],
                own * faultsSpread,
                own * rateSpread,
                warp.at(z[WARP]),
                tail.at(z[4]),
                Math.min(MOST_VARIANCE, bursts.at(z[5])),
                Math.min(MOST_VARIANCE, drift.at(z[6])));
    }
}
