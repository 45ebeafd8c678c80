package org.trda.core.problem;

/**
 * A module's cost, x·e^(y·r − z) + hourlyRate·hours + spent. With x, y and the rate never negative, it never falls as
 * the hours rise.
 *
 * @param spent what the hours of closed phases have already cost
 */
public record CostCurve(double x, double y, double z, double hourlyRate, double spent) {
    public static final CostCurve FREE = new CostCurve(0, 0, 0, 0, 0);

    public boolean isFree() {
        return x == 0 && hourlyRate == 0;
    }

    public double at(double reliability, double plannedHours) {
        return (x == 0 ? 0 : x * Math.exp(y * reliability - z)) + hourlyRate * plannedHours + spent;
    }
}
