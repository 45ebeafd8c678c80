package org.trda.core.estimation.posterior;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Spreads points over a {@link NormalFit} of the conditions. The prior also has a lump of chance where the warp is exactly
 * as entered. Its posterior chance follows from the fit's density there (the Savage-Dickey ratio), and its points are those
 * of the fit, given that warp.
 */
final class Scenarios {
    private static final long SEED = 1;

    /** However likely the lump is, the other shapes keep enough points to show the tails. */
    private static final double MOST_IN_LUMP = 0.5;

    /**
     * A value of each of the {@link Doubts}' variables.
     *
     * @param share its weight if the fit were exact
     * @param logFitted the fit's log density at it, up to a constant
     */
    record Point(RealVector z, double share, double logFitted) {}

    private Scenarios() {}

    static List<Point> of(NormalFit fit, double unwarped, int count) {
        RealVector direction = fit.root().getRowVector(Doubts.WARP);
        double spread = direction.getNorm();
        double distance = fit.centre().getEntry(Doubts.WARP) / spread;
        double odds = unwarped / (1 - unwarped) * Math.exp(-distance * distance / 2) / spread;
        double chance = odds / (1 + odds);
        int pairs = count / 2;
        int lumped = (int) Math.round(pairs * Math.min(chance, MOST_IN_LUMP));
        // A share of fewer pairs than there are variables cannot have an exact covariance of its own.
        boolean apart = lumped >= Doubts.DIMENSIONS;
        List<RealVector> standard = new ArrayList<>(standardPoints(apart ? lumped : pairs));
        if (apart) {
            standard.addAll(standardPoints(pairs - lumped));
        }
        RealVector unit = direction.unitVector();
        List<Point> points = new ArrayList<>();
        for (RealVector point : standard) {
            boolean inLump = points.size() < 2 * lumped;
            RealVector moved = inLump ? point.subtract(unit.mapMultiply(point.dotProduct(unit) + distance)) : point;
            RealVector z = fit.at(moved);
            if (inLump) {
                z.setEntry(Doubts.WARP, 0);
            }
            double share = inLump ? chance / lumped : (1 - chance) / (pairs - lumped);
            points.add(new Point(z, share, -moved.dotProduct(moved) / 2));
        }
        return points;
    }

    /** Opposite pairs, whose mean and covariance are exactly those of the standard normal law. */
    private static List<RealVector> standardPoints(int pairs) {
        SplittableRandom random = new SplittableRandom(SEED);
        RealMatrix half = MatrixUtils.createRealMatrix(pairs, Doubts.DIMENSIONS);
        for (int row = 0; row < pairs; row++) {
            for (int i = 0; i < Doubts.DIMENSIONS; i++) {
                half.setEntry(row, i, random.nextGaussian());
            }
        }
        RealMatrix even = half.multiply(NormalFit.map(half.transposeMultiply(half), value -> Math.sqrt(pairs / value)));
        List<RealVector> points = new ArrayList<>();
        for (int row = 0; row < pairs; row++) {
            points.add(even.getRowVector(row));
            points.add(even.getRowVector(row).mapMultiply(-1));
        }
        return points;
    }
}
