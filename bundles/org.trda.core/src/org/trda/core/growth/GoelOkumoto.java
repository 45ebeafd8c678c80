package org.trda.core.growth;

/** m(t) = a(1 − e^(−bt)): every remaining fault is equally easy to find. */
final class GoelOkumoto implements GrowthModel {
    @Override
    public String id() {
        return "goel-okumoto";
    }

    @Override
    public String label() {
        return "Goel-Okumoto";
    }

    @Override
    public double cumulative(double u, double shape) {
        return -Math.expm1(-u);
    }

    @Override
    public double between(double from, double to, double shape) {
        return -Math.exp(-from) * Math.expm1(from - to);
    }

    @Override
    public double logDensity(double u, double shape) {
        return -u;
    }

    @Override
    public double logDensitySlope(double u, double shape) {
        return -1;
    }

    @Override
    public double halfway(double shape) {
        return Math.log(2);
    }
}
