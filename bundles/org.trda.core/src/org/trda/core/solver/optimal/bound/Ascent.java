package org.trda.core.solver.optimal.bound;

import java.util.Optional;
import org.trda.core.solver.optimal.subsystem.Draft;

/** A way to improve the guesses behind a region's {@link Weights}, and so its bound, from the minima that they give. */
public interface Ascent {
    /**
     * Each block's hours in two plans.
     *
     * @param share how far from the first to the second their best blend lies
     * @param loss about what the bound loses by allowing that blend
     */
    record Jump(double[] from, double[] to, double share, double loss) {
        public double[] compromise() {
            double[] hours = new double[from.length];
            for (int v = 0; v < hours.length; v++) {
                hours[v] = Math.floor(from[v] + share * (to[v] - from[v]));
            }
            return hours;
        }
    }

    /**
     * Moves the guesses, given the plan at which the relaxation was least.
     *
     * @return false where another try is not worth it: the region had better be split
     */
    boolean step(double[] guesses, Draft minimum, double bound, double wanted);

    /** The two plans between which the minimum kept jumping, if it did. */
    Optional<Jump> jump();
}
