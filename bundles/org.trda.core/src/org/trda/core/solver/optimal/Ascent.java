package org.trda.core.solver.optimal;

/** A way to improve the guesses behind a region's {@link Weights}, and so its bound, from the minima that they give. */
interface Ascent {
    /**
     * Moves the guesses, given the plan at which the relaxation was least.
     *
     * @return false where another try is not worth it: the region had better be cut
     */
    boolean step(double[] guesses, Draft minimum, double bound, double wanted);

    /** The cut that parts the plans between which the minimum kept jumping. */
    Cut cut(Region region);

    /** The whole hours of a plan between those plans, or none where there were no two. */
    double[] compromise();
}
