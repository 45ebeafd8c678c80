package org.trda.core.growth;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A family of growth curves m(t) = a·F(b·t), where m is the failures expected in t hours of test. A family gives F in
 * scaled time u = b·t. Its slope F′ must rise to at most one peak and then fall: the solvers' bounds rest on that.
 */
public interface GrowthModel {
    /**
     * The third parameter of a family.
     *
     * @param key its name in fits and tables
     * @param typical the value to use where none is given
     * @param zeroAllowed whether it may be 0; it is never negative
     */
    record Shape(String key, double typical, boolean zeroAllowed) {}

    /** The name in files and JSON. It never changes. */
    String id();

    String label();

    default Optional<Shape> shape() {
        return Optional.empty();
    }

    /** Whether F tends to 1, so that a is the number of faults in all. */
    default boolean hasFiniteFaults() {
        return true;
    }

    /** The u up to which faults are counted. */
    default double horizon() {
        return hasFiniteFaults() ? 1e100 : 1e6 - 1;
    }

    /** F(u). */
    double cumulative(double u, double shape);

    /** F(to) − F(from), which a family overrides where it can avoid the cancellation. */
    default double between(double from, double to, double shape) {
        return cumulative(to, shape) - cumulative(from, shape);
    }

    /** ln F′(u). */
    double logDensity(double u, double shape);

    /** The derivative of {@link #logDensity} by u. Past the peak it must be monotone: the proof of optimality needs that. */
    double logDensitySlope(double u, double shape);

    /** Where F′ is highest. */
    default double peak(double shape) {
        return 0;
    }

    /** The u at which F is ½, so that b is this over the hours that find half of a. */
    double halfway(double shape);

    /** The parameters under the names that the literature gives them. */
    default Map<String, Double> namedParameters(double a, double b, double shape) {
        Map<String, Double> named = new LinkedHashMap<>();
        named.put("a", a);
        named.put("b", b);
        shape().ifPresent(third -> named.put(third.key(), shape));
        return named;
    }
}
