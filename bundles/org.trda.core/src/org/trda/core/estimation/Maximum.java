package org.trda.core.estimation;

import java.util.function.DoubleUnaryOperator;

/** The highest point of a function of one variable, which may be −∞ in places. */
record Maximum(double at, double value) {
    private static final double GOLDEN_SHARE = 0.3819660112501051;
    private static final double TOLERANCE = 1e-7;
    private static final int MOST_STEPS = 100;

    /** Scans a rising grid, so that no starting guess is needed, and refines between the best point's neighbours. */
    static Maximum of(DoubleUnaryOperator function, double[] grid) {
        Maximum[] points = new Maximum[grid.length];
        int best = 0;
        for (int i = 0; i < grid.length; i++) {
            points[i] = new Maximum(grid[i], function.applyAsDouble(grid[i]));
            best = points[i].value > points[best].value ? i : best;
        }
        if (points[best].value == Double.NEGATIVE_INFINITY) {
            return points[best];
        }
        return refine(
                function, points[Math.max(0, best - 1)], points[best], points[Math.min(grid.length - 1, best + 1)]);
    }

    /** Parabolic steps, with golden-section steps wherever those fail to shrink the bracket. */
    private static Maximum refine(DoubleUnaryOperator function, Maximum first, Maximum middle, Maximum last) {
        Maximum left = first;
        Maximum best = middle;
        Maximum right = last;
        double earlierWidth = Double.POSITIVE_INFINITY;
        double lastWidth = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS && right.at - left.at > 3 * TOLERANCE; step++) {
            double width = right.at - left.at;
            double wider = right.at - best.at > best.at - left.at ? right.at - best.at : left.at - best.at;
            double x = vertex(left, best, right);
            if (!(x > left.at && x < right.at) || width > earlierWidth / 2) {
                x = best.at + GOLDEN_SHARE * wider;
            } else if (Math.abs(x - best.at) < TOLERANCE) {
                x = best.at + Math.copySign(TOLERANCE, wider);
            }
            earlierWidth = lastWidth;
            lastWidth = width;
            Maximum tried = new Maximum(x, function.applyAsDouble(x));
            Maximum loser = tried;
            if (tried.value > best.value) {
                loser = best;
                best = tried;
            }
            if (loser.at < best.at) {
                left = loser;
            } else {
                right = loser;
            }
        }
        return best;
    }

    private static double vertex(Maximum left, Maximum middle, Maximum right) {
        double p = (middle.at - left.at) * (middle.value - right.value);
        double q = (middle.at - right.at) * (middle.value - left.value);
        return middle.at - ((middle.at - left.at) * p - (middle.at - right.at) * q) / (2 * (p - q));
    }
}
