package org.trda.core.solver.optimal.bound;

import org.trda.core.solver.optimal.subsystem.Measures;

/**
 * A member's share of a linear bound on its group's priced value.
 *
 * @param freeHours the hours that its group takes in any case, and that it is not charged for
 */
public record Weights(double onRisk, double onSafety, double onCost, double onHours, double freeHours) {
    public static Weights of(Measures prices) {
        return new Weights(prices.risk(), 0, prices.cost(), prices.hours(), 0);
    }

    public double value(Point point) {
        return value(point.hours(), point.risk(), point.safety(), point.cost());
    }

    double value(double hours, double risk, double safety, double cost) {
        return onRisk * risk - onSafety * safety + onCost * cost + hoursCharge(hours);
    }

    double hoursCharge(double hours) {
        return hours > freeHours ? onHours * (hours - freeHours) : 0;
    }

    public Weights withSafetyAtLeast(double weight) {
        return weight > onSafety && onRisk == 0 ? new Weights(onRisk, weight, onCost, onHours, freeHours) : this;
    }

    public Weights withHourPrice(double price) {
        return new Weights(onRisk, onSafety, onCost, price, freeHours);
    }
}
