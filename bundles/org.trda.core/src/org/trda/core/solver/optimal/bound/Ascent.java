package org.trda.core.solver.optimal.bound;

import java.util.Optional;
import org.trda.core.solver.optimal.bound.Relaxation.Minimum;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Subsystem;
import org.trda.core.solver.optimal.subsystem.Work;

/** The search for the {@link Tangent} that gives a cell its highest bound. No bound rests on how well it does. */
public interface Ascent {
    /**
     * The relaxation's best mixture, which gives each member a share of the way between two points.
     *
     * @param hoursLoss about what the bound loses by the width of the group's range of hours, apart from that mixing
     */
    record Jump(Point[] from, Point[] to, double[] shares, double hoursLoss) {}

    /** The tangent to try next. */
    Tangent tangent(Offers offers);

    /**
     * Learns from the minimum under the last tangent.
     *
     * @param real what plans achieve in place of the minimum's points
     * @return false where another try is not worth it: the cell had better be split
     */
    default boolean step(Minimum minimum, Point[] real, double bound, double wanted) {
        return false;
    }

    /** The points that the last tangent was made for, where they are not those of a minimum. They may be flattered too. */
    default Optional<Point[]> support() {
        return Optional.empty();
    }

    default Optional<Jump> jump() {
        return Optional.empty();
    }

    /**
     * The ascent for a subsystem's outermost group.
     *
     * @param guesses each member's safety, and last the group's log odds; moved in place
     * @param worst the least that the group's log odds can be in the cell
     */
    static Ascent of(Subsystem part, Measures prices, double[] guesses, double worst, double best, Work work) {
        return switch (part.kind[part.root]) {
            case ANY -> new BracketAscent(prices, guesses, worst, best);
            case VOTE -> new VoteAscent(part.needed[part.root], prices, guesses, work);
            case ALL, MODULE -> offers -> Tangent.ofSum(prices.risk(), new double[offers.members().length]);
        };
    }
}
