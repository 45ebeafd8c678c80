package org.trda.core.solver.optimal.pricing;

import org.trda.core.solver.optimal.bound.Offer;
import org.trda.core.solver.optimal.bound.Point;
import org.trda.core.solver.optimal.bound.Weights;
import org.trda.core.solver.optimal.subsystem.Region;
import org.trda.core.solver.optimal.subsystem.Split;
import org.trda.core.solver.optimal.subsystem.Work;

/** A direct member of a group, as the group's search sees it. It stands in the cell that it last entered. */
interface Member {
    /** Moves to a cell, and returns the fewest hours that it takes there; infinite where it has no plan. */
    double enter(Region region, Work work);

    /** What it can do there, in a group that takes these hours in any case. */
    Offer offer(double fromHours, Work work);

    /** Writes a plan like this point into each block's hours, and returns what plans can really do in its place. */
    Point realise(Point point, Weights weights, double[] hours, Work work);

    /** As {@link #realise}, for the safety this share of the way between two points. */
    void compromise(Point from, Point to, double share, Weights weights, double[] hours, Work work);

    /** By how much the offer flatters the point last realised. */
    double flattery();

    /** Makes the offer closer at that point, and tells whether it could. */
    boolean refine(double tolerance, long allowance, Work work);

    /** The split after which the relaxation can no longer mix these two points. */
    Split parting(Point from, Point to, Weights weights);

    /** The split of its own plans, where it took a mixture of them to realise the last point. */
    default Split innerSplit() {
        return Split.NONE;
    }
}
