package org.trda.core.growth;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** m(t) = a(1 − e^(−(bt)^shape)), where b is 1/scale: finding speeds up at first if shape is over 1. */
final class Weibull implements GrowthModel {
    @Override
    public String id() {
        return "weibull";
    }

    @Override
    public String label() {
        return "Weibull";
    }

    @Override
    public Optional<Shape> shape() {
        return Optional.of(new Shape("shape", 1, false));
    }

    @Override
    public double cumulative(double u, double shape) {
        return -Math.expm1(-Math.pow(u, shape));
    }

    @Override
    public double between(double from, double to, double shape) {
        double early = Math.pow(from, shape);
        return Double.isInfinite(early) ? 0 : -Math.exp(-early) * Math.expm1(early - Math.pow(to, shape));
    }

    @Override
    public double logDensity(double u, double shape) {
        return shape == 1 ? -u : Math.log(shape) + (shape - 1) * Math.log(u) - Math.pow(u, shape);
    }

    @Override
    public double logDensitySlope(double u, double shape) {
        return shape == 1 ? -1 : (shape - 1 - shape * Math.pow(u, shape)) / u;
    }

    @Override
    public double peak(double shape) {
        return shape > 1 ? Math.pow(1 - 1 / shape, 1 / shape) : 0;
    }

    @Override
    public double halfway(double shape) {
        return Math.pow(Math.log(2), 1 / shape);
    }

    @Override
    public Map<String, Double> namedParameters(double a, double b, double shape) {
        Map<String, Double> named = new LinkedHashMap<>();
        named.put("a", a);
        named.put("scale", 1 / b);
        named.put("shape", shape);
        return named;
    }
}
