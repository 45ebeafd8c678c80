package org.trda.core.growth;

/** m(t) = a(1 − (1 + bt)e^(−bt)): testers need time to get going. */
final class DelayedS implements GrowthModel {
    @Override
    public String id() {
        return "delayed-s";
    }

    @Override
    public String label() {
        return "Delayed S";
    }

    @Override
    public double cumulative(double u, double shape) {
        if (u < 1e-3) {
            // The closed form cancels to nothing near 0.
            return u * u * (0.5 - u * (1.0 / 3 - u * (0.125 - u / 30)));
        }
        return -Math.expm1(-u) - u * Math.exp(-u);
    }

    @Override
    public double between(double from, double to, double shape) {
        double width = to - from;
        return Math.exp(-from) * (cumulative(width, shape) - from * Math.expm1(-width));
    }

    @Override
    public double logDensity(double u, double shape) {
        return Math.log(u) - u;
    }

    @Override
    public double logDensitySlope(double u, double shape) {
        return 1 / u - 1;
    }

    @Override
    public double peak(double shape) {
        return 1;
    }

    @Override
    public double halfway(double shape) {
        // The median of the gamma distribution of shape 2.
        return 1.6783469900166608;
    }
}
