package org.trda.core.growth;

/** m(t) = a·ln(1 + bt): each fix helps less than the one before, and failures never quite end. */
final class MusaOkumoto implements GrowthModel {
    @Override
    public String id() {
        return "musa-okumoto";
    }

    @Override
    public String label() {
        return "Musa-Okumoto";
    }

    @Override
    public boolean hasFiniteFaults() {
        return false;
    }

    @Override
    public double cumulative(double u, double shape) {
        return Math.log1p(u);
    }

    @Override
    public double between(double from, double to, double shape) {
        return Math.log1p((to - from) / (1 + from));
    }

    @Override
    public double logDensity(double u, double shape) {
        return -Math.log1p(u);
    }

    @Override
    public double logDensitySlope(double u, double shape) {
        return -1 / (1 + u);
    }

    @Override
    public double halfway(double shape) {
        return Math.expm1(0.5);
    }
}
