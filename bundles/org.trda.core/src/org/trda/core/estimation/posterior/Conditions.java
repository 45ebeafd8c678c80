package org.trda.core.estimation.posterior;

/**
 * One possible state of all that modules have in common. Given it, they are independent.
 *
 * @param faultsBias by how much all guesses of ln a are too low, and {@code rateBias} those of ln b
 * @param faultsSpread the standard deviation of a module's own error in ln a, and {@code rateSpread} in ln b
 * @param warp see {@link CurveForm}, as for {@code tail}
 * @param bursts the variance of the logarithm of the factor by which one stretch's failures stray from the curve
 * @param drift the variance that ln a gains, as a random walk, in as many hours as the log has
 */
record Conditions(
        double faultsBias,
        double rateBias,
        double faultsSpread,
        double rateSpread,
        double warp,
        double tail,
        double bursts,
        double drift) {
    /** From this uncertainty up, a curve's form is in full doubt. */
    private static final double FULL_DOUBT = 0.7;

    /** As they bear on a module of this uncertainty. At 0 they leave its guess as it is. */
    Conditions scaled(double uncertainty) {
        double doubt = Math.min(1, uncertainty / FULL_DOUBT);
        return new Conditions(
                uncertainty * faultsBias,
                uncertainty * rateBias,
                uncertainty * faultsSpread,
                uncertainty * rateSpread,
                doubt == 1 ? warp : Math.pow(warp, doubt),
                doubt * doubt * tail,
                uncertainty == 0 ? 0 : bursts,
                doubt * doubt * drift);
    }
}
