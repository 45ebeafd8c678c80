package org.trda.core.estimation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.trda.core.growth.Growth;

/**
 * Confidence intervals of a fit. Those of a and b come from the observed information on a logarithmic scale, which
 * keeps them positive. That of the shape comes from its profile likelihood, which also serves where it lies at 0.
 */
final class ConfidenceIntervals {
    private static final double STEP = 1e-3;

    private final LikelihoodSearch search;
    private final Growth best;

    private ConfidenceIntervals(LikelihoodSearch search) {
        this.search = search;
        best = search.growth();
    }

    /** An interval for each of {@link Growth#namedParameters}. */
    static Map<String, Range> of(LikelihoodSearch search) {
        return new ConfidenceIntervals(search).named();
    }

    private Map<String, Range> named() {
        Optional<RealMatrix> covariance = covariance();
        Range a =
                around(best.a(), covariance.map(matrix -> matrix.getEntry(0, 0)).orElse(Double.NaN));
        Range b =
                around(best.b(), covariance.map(matrix -> matrix.getEntry(1, 1)).orElse(Double.NaN));
        Range shape = best.model().shape().isPresent() ? shapeRange() : new Range(0, 0);
        Map<String, Double> highs = best.model().namedParameters(a.high(), b.high(), shape.high());
        Map<String, Range> ranges = new LinkedHashMap<>();
        best.model().namedParameters(a.low(), b.low(), shape.low()).forEach((name, low) -> {
            double high = highs.getOrDefault(name, low);
            ranges.put(name, new Range(Math.min(low, high), Math.max(low, high)));
        });
        return Collections.unmodifiableMap(ranges);
    }

    private static Range around(double value, double logVariance) {
        double factor =
                logVariance > 0 ? Math.exp(Range.NORMAL_QUANTILE * Math.sqrt(logVariance)) : Double.POSITIVE_INFINITY;
        return new Range(value / factor, value * factor);
    }

    private Optional<RealMatrix> covariance() {
        int size = best.shape() > 0 ? 3 : 2;
        RealMatrix information = MatrixUtils.createRealMatrix(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                double difference = moved(i, 1, j, 1) - moved(i, 1, j, -1) - moved(i, -1, j, 1) + moved(i, -1, j, -1);
                information.setEntry(i, j, -difference / (4 * STEP * STEP));
            }
        }
        DecompositionSolver solver = new LUDecomposition(information).getSolver();
        return solver.isNonSingular() ? Optional.of(solver.getInverse()) : Optional.empty();
    }

    /** ln L a step away along two of ln a, ln b and the shape's coordinate. */
    private double moved(int first, int firstSign, int second, int secondSign) {
        double[] moves = new double[3];
        moves[first] += firstSign * STEP;
        moves[second] += secondSign * STEP;
        return search.likelihood()
                .of(new Growth(
                        best.model(),
                        best.a() * Math.exp(moves[0]),
                        best.b() * Math.exp(moves[1]),
                        search.shapeAt(search.shapeCoordinate() + moves[2])));
    }

    private Range shapeRange() {
        double[] grid = search.shapeGrid();
        return new Range(shapeLimit(grid[0], 0), shapeLimit(grid[grid.length - 1], Double.POSITIVE_INFINITY));
    }

    /** Where the profile falls out of the interval on the way to an edge of the search, or {@code open} if never. */
    private double shapeLimit(double edge, double open) {
        double least = search.likelihood().of(best) - Range.NORMAL_QUANTILE * Range.NORMAL_QUANTILE / 2;
        if (search.shapeProfile(edge) >= least) {
            return open;
        }
        double centre = search.shapeCoordinate();
        return search.shapeAt(new BrentSolver(1e-4)
                .solve(
                        1_000,
                        at -> Math.max(search.shapeProfile(at) - least, -10),
                        Math.min(centre, edge),
                        Math.max(centre, edge)));
    }
}
