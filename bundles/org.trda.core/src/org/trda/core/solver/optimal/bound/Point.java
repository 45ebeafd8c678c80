package org.trda.core.solver.optimal.bound;

import org.trda.core.solver.optimal.subsystem.Draft;

/** What a member of a group takes and gives, in a plan or in a relaxation. */
public record Point(double hours, double risk, double safety, double cost) {
    public static Point of(Draft draft, int block) {
        return new Point(draft.hours[block], draft.risk[block], draft.safety[block], draft.cost[block]);
    }

    /** The point this share of the way to another, each quantity taken by itself. */
    public Point toward(Point other, double share) {
        double rest = 1 - share;
        return new Point(
                rest * hours + share * other.hours,
                rest * risk + share * other.risk,
                rest * safety + share * other.safety,
                rest * cost + share * other.cost);
    }
}
