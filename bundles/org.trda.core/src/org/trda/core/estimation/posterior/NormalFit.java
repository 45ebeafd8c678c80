package org.trda.core.estimation.posterior;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * A normal law that is close to a posterior whose prior is standard normal. It is found by Newton's method, with
 * differences over a whole standard deviation, so that it fits the bulk and not only the top.
 *
 * @param root the symmetric square root of the covariance
 */
record NormalFit(RealVector centre, RealMatrix root) {
    private static final int MOST_ROUNDS = 12;

    /** Data may flatten the prior, but hardly by more than this. */
    private static final double LEAST_PRECISION = 0.7;

    /** In standard deviations. */
    private static final double LONGEST_MOVE = 6;

    /** A round that changes the law by less, in standard deviations, is the last. Weights make up for the rest. */
    private static final double CLOSE = 1.5;

    static NormalFit standard(int dimensions) {
        return new NormalFit(new ArrayRealVector(dimensions), MatrixUtils.createRealIdentityMatrix(dimensions));
    }

    static NormalFit of(ToDoubleFunction<RealVector> logDensity, int dimensions) {
        NormalFit fit = axisByAxis(logDensity, dimensions);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            NormalFit next = fit.improved(logDensity);
            boolean settled = next.isCloseTo(fit);
            fit = next;
            if (settled) {
                break;
            }
        }
        return fit;
    }

    /** A cheap first round, which brings the scales about right. */
    private static NormalFit axisByAxis(ToDoubleFunction<RealVector> logDensity, int dimensions) {
        RealVector centre = new ArrayRealVector(dimensions);
        double[] spreads = new double[dimensions];
        double here = logDensity.applyAsDouble(centre);
        for (int i = 0; i < dimensions; i++) {
            RealVector axis = new ArrayRealVector(dimensions);
            axis.setEntry(i, 1);
            double above = logDensity.applyAsDouble(centre.add(axis));
            double below = logDensity.applyAsDouble(centre.subtract(axis));
            double precision = Math.max(1, 2 * here - above - below);
            spreads[i] = 1 / Math.sqrt(precision);
            RealVector tried = centre.add(axis.mapMultiply(Math.clamp((above - below) / (2 * precision), -2, 2)));
            double there = logDensity.applyAsDouble(tried);
            if (there > here) {
                centre = tried;
                here = there;
            }
        }
        return new NormalFit(centre, MatrixUtils.createRealDiagonalMatrix(spreads));
    }

    private NormalFit improved(ToDoubleFunction<RealVector> logDensity) {
        int size = centre.getDimension();
        double here = logDensity.applyAsDouble(centre);
        double[] above = new double[size];
        RealVector slope = new ArrayRealVector(size);
        RealMatrix bend = MatrixUtils.createRealMatrix(size, size);
        for (int i = 0; i < size; i++) {
            RealVector ahead = centre.add(root.getColumnVector(i));
            above[i] = logDensity.applyAsDouble(ahead);
            double below = logDensity.applyAsDouble(centre.subtract(root.getColumnVector(i)));
            slope.setEntry(i, (above[i] - below) / 2);
            bend.setEntry(i, i, 2 * here - above[i] - below);
            for (int j = 0; j < i; j++) {
                double both = above[i] + above[j] - here - logDensity.applyAsDouble(ahead.add(root.getColumnVector(j)));
                bend.setEntry(i, j, both);
                bend.setEntry(j, i, both);
            }
        }
        // No round widens the law more than twofold: a flat stretch says little about what lies beyond it.
        RealMatrix inverse = map(root, value -> 1 / value);
        RealMatrix precision =
                inverse.multiply(map(bend, value -> Math.max(0.25, value))).multiply(inverse);
        RealMatrix next = map(precision, value -> 1 / Math.sqrt(Math.max(LEAST_PRECISION, value)));
        RealVector steps = next.operate(inverse.operate(slope));
        RealVector move = next.operate(steps).mapMultiply(Math.min(1, LONGEST_MOVE / steps.getNorm()));
        // The bulk may lie a little off the top, so a move may lose a little.
        for (int halving = 0; halving < 4; halving++) {
            if (logDensity.applyAsDouble(centre.add(move)) > here - 0.5) {
                return new NormalFit(centre.add(move), next);
            }
            move = move.mapDivide(2);
        }
        return new NormalFit(centre, next);
    }

    private boolean isCloseTo(NormalFit other) {
        RealMatrix inverse = map(root, value -> 1 / value);
        RealMatrix change = inverse.multiply(root.subtract(other.root));
        return inverse.operate(centre.subtract(other.centre)).getNorm() < CLOSE && change.getFrobeniusNorm() < CLOSE;
    }

    RealVector at(RealVector standard) {
        return centre.add(root.operate(standard));
    }

    /** A function of a symmetric matrix, by its eigenvalues. */
    static RealMatrix map(RealMatrix matrix, DoubleUnaryOperator function) {
        EigenDecompositionSymmetric parts =
                new EigenDecompositionSymmetric(matrix.add(matrix.transpose()).scalarMultiply(0.5));
        double[] values = parts.getEigenvalues();
        for (int i = 0; i < values.length; i++) {
            values[i] = function.applyAsDouble(values[i]);
        }
        return parts.getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(values))
                .multiply(parts.getVT());
    }
}
