package org.trda.core.estimation;

import java.util.Optional;
import java.util.stream.IntStream;
import org.trda.core.growth.Growth;
import org.trda.core.growth.GrowthModel;

/**
 * Maximises the likelihood of any {@link GrowthModel}. The best a has a closed form, so the search is over ln(b·T),
 * T being the end of the log, inside a search over the shape. A maximum that is only approached as a parameter runs
 * off to 0 or ∞ is no fit.
 */
final class LikelihoodSearch {
    static final String FAILURE_AT_ZERO = "This model cannot describe a failure at time 0, before any testing.";

    /** Dense near b·T = 1 and wide enough for a Weibull curve of a small shape. */
    private static final double[] RATES = IntStream.rangeClosed(-26, 18)
            .mapToDouble(i -> 2 * Math.sinh(0.2 * i))
            .toArray();

    private static final double[] SHAPES_FROM_ZERO = {0, 0.3, 0.7, 1.2, 2, 3, 4, 5.5, 7.5, 10, 14, 19, 25};
    private static final double[] SHAPES_AROUND_TYPICAL = {-3, -2, -1.3, -0.8, -0.4, 0, 0.4, 0.8, 1.3, 2, 2.7, 3.5};

    /** A difference in ln L below this is rounding. */
    private static final double FLAT = 1e-7;

    /** A curve of which the log has seen less than this share is, to rounding, its limit as a grows for ever. */
    private static final double LEAST_EXPOSURE = 1e-4;

    private final GrowthModel model;
    private final Likelihood likelihood;
    private final double end;
    private final Maximum bestShape;
    private final Maximum bestRate;

    LikelihoodSearch(GrowthModel model, FailureLog log) {
        this.model = model;
        likelihood = new Likelihood(model, log);
        end = log.end();
        bestShape = model.shape().isPresent() ? searchShape() : new Maximum(0, 0);
        bestRate = searchRate(bestShape.at());
    }

    /** The best curve, which means something only where there is no {@link #obstacle}. */
    Growth growth() {
        double b = Math.exp(bestRate.at()) / end;
        double shape = shapeAt(bestShape.at());
        return new Growth(model, likelihood.failures() / likelihood.exposure(b, shape), b, shape);
    }

    /** Why no finite fit exists, if none does. */
    Optional<String> obstacle() {
        if (bestRate.value() == Double.NEGATIVE_INFINITY) {
            return Optional.of(FAILURE_AT_ZERO);
        }
        Growth best = growth();
        if (likelihood.exposure(best.b(), best.shape()) < LEAST_EXPOSURE) {
            return Optional.of("No finite fit: failures do not thin out enough for this model, "
                    + "so its likelihood keeps rising as the number of faults grows without limit.");
        }
        if (likelihood.profile(2 * best.b(), best.shape()) > bestRate.value() - FLAT) {
            return Optional.of("No finite fit: the failures all came at the very start, "
                    + "so the likelihood keeps rising as the detection rate grows without limit.");
        }
        return model.shape()
                .filter(this::runsOff)
                .map(shape -> "No finite fit: the likelihood keeps rising as " + shape.key()
                        + " runs off to an extreme, so the data does not settle it.");
    }

    private boolean runsOff(GrowthModel.Shape shape) {
        double[] grid = shapeGrid();
        double least = bestRate.value() - FLAT;
        return shapeProfile(grid[grid.length - 1]) > least || !shape.zeroAllowed() && shapeProfile(grid[0]) > least;
    }

    private Maximum searchShape() {
        Maximum inside = Maximum.of(this::shapeProfile, shapeGrid());
        Maximum atZero = new Maximum(0, shapeProfile(0));
        return atZero.value() > inside.value() - FLAT ? atZero : inside;
    }

    private Maximum searchRate(double shapeCoordinate) {
        double shape = shapeAt(shapeCoordinate);
        return Maximum.of(rate -> likelihood.profile(Math.exp(rate) / end, shape), RATES);
    }

    /** ln L at the best a and b for a shape. */
    double shapeProfile(double coordinate) {
        return searchRate(coordinate).value();
    }

    /** The shape is searched on a logarithmic coordinate, shifted where it may be 0. */
    double shapeAt(double coordinate) {
        return model.shape()
                .map(shape -> shape.typical() * (shape.zeroAllowed() ? Math.expm1(coordinate) : Math.exp(coordinate)))
                .orElse(0.0);
    }

    double[] shapeGrid() {
        return model.shape().filter(GrowthModel.Shape::zeroAllowed).isPresent()
                ? SHAPES_FROM_ZERO
                : SHAPES_AROUND_TYPICAL;
    }

    double shapeCoordinate() {
        return bestShape.at();
    }

    Likelihood likelihood() {
        return likelihood;
    }
}
