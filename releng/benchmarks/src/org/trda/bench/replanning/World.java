package org.trda.bench.replanning;

/**
 * How a simulated truth differs from the user's Goel-Okumoto guesses.
 *
 * @param shared the standard deviation of the logarithm of a factor by which all guesses of a are off, and of one for b
 * @param own the same for each module's own factors
 * @param shape of the true Weibull curves; at 1 they are Goel-Okumoto
 * @param bursts the variance of a gamma factor on each module's expected failures in each phase
 */
record World(double shared, double own, double shape, double bursts) {
    static final World AS_ASSUMED = new World(0, 0.7, 1, 0);
    static final World GOOD_GUESSES = new World(0, 0.35, 1, 0);
    static final World ALL_OFF_TOGETHER = new World(0.7, 0.35, 1, 0);
    static final World SLOW_TAIL = new World(0, 0.7, 0.7, 0);
    static final World BURSTS = new World(0, 0.7, 1, 0.2);
}
