package org.trda.core.growth;

import java.util.Optional;

/** m(t) = a(1 − e^(−bt))/(1 + ψe^(−bt)): some faults hide others. */
final class InflectionS implements GrowthModel {
    @Override
    public String id() {
        return "inflection-s";
    }

    @Override
    public String label() {
        return "Inflection S";
    }

    @Override
    public Optional<Shape> shape() {
        return Optional.of(new Shape("psi", 1, true));
    }

    @Override
    public double cumulative(double u, double psi) {
        return -Math.expm1(-u) / (1 + psi * Math.exp(-u));
    }

    @Override
    public double between(double from, double to, double psi) {
        double early = Math.exp(-from);
        return -(1 + psi) * early * Math.expm1(from - to) / (1 + psi * early) / (1 + psi * Math.exp(-to));
    }

    @Override
    public double logDensity(double u, double psi) {
        return Math.log1p(psi) - u - 2 * Math.log1p(psi * Math.exp(-u));
    }

    @Override
    public double logDensitySlope(double u, double psi) {
        double hidden = psi * Math.exp(-u);
        return (hidden - 1) / (hidden + 1);
    }

    @Override
    public double peak(double psi) {
        return psi > 1 ? Math.log(psi) : 0;
    }

    @Override
    public double halfway(double psi) {
        return Math.log(2 + psi);
    }
}
