package org.trda.core.solver.optimal.pricing;

import java.util.Optional;
import org.trda.core.solver.optimal.bound.Ascent;
import org.trda.core.solver.optimal.bound.Ascent.Jump;
import org.trda.core.solver.optimal.bound.Offers;
import org.trda.core.solver.optimal.bound.Point;
import org.trda.core.solver.optimal.bound.Relaxation;
import org.trda.core.solver.optimal.bound.Relaxation.Minimum;
import org.trda.core.solver.optimal.bound.Responses;
import org.trda.core.solver.optimal.bound.Tangent;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Region;
import org.trda.core.solver.optimal.subsystem.Split;
import org.trda.core.solver.optimal.subsystem.Subsystem;
import org.trda.core.solver.optimal.subsystem.Work;

/** Raises one cell's bound by better guesses and closer offers, until that is enough or a split would do more. */
final class Tightening {
    /** A cell's relaxation is solved this often at most. Beyond that, its halves make better use of the work. */
    private static final int TRIES = 40;

    /** Where the best plan known has less risk than this, the union bound is too loose to be worth its work. */
    private static final double HOPELESS = 2;

    /** Infinite once the cell is found to hold no plan. */
    double bound;

    private final Group group;
    private final Subsystem part;
    private final Region region;
    private final BestColumn best;
    private final Measures prices;
    private final long stop;
    private final Work work;
    private final double[] hours;
    private Offers offers;
    private int tries;

    Tightening(Group group, Region region, Offers offers, BestColumn best, long stop, Work work) {
        this.group = group;
        this.region = region;
        this.offers = offers;
        this.best = best;
        this.stop = stop;
        this.work = work;
        part = group.part;
        prices = best.prices;
        hours = new double[part.size];
    }

    /** Returns how to divide the cell; none where the bound is enough, or the work ran out. */
    Split raise(double known, double[] guesses) {
        bound = known;
        boolean hopeless = part.kind[part.root] != Subsystem.Kind.ALL
                && prices.risk() > 0
                && best.column.measures().risk() > HOPELESS;
        if (hopeless && !region.tally.exists()) {
            raiseByUnion();
        }
        Split split = lacking() > 0 ? raiseByTangents(guesses) : Split.NONE;
        if (lacking() > 0 && !split.exists() && work.done() <= stop) {
            best.consider(region.least);
            best.consider(region.nearest(region.most));
            return new Branching(group, region, best).dearest();
        }
        return split;
    }

    private double lacking() {
        return best.wanted() - bound;
    }

    private Minimum record(Minimum minimum) {
        bound = minimum.bound() > bound ? minimum.bound() : bound;
        tries++;
        return minimum;
    }

    private void raiseByUnion() {
        boolean refined = true;
        while (refined && lacking() > 0) {
            Minimum minimum = record(Relaxation.minimiseHopeless(offers, part.needed[part.root], prices, work));
            if (lacking() > 0) {
                realise(minimum.points(), minimum, 0);
                refined = work.done() <= stop && refine(minimum);
            }
        }
        tries = 0;
    }

    private Split raiseByTangents(double[] guesses) {
        Ascent ascent =
                Ascent.of(part, prices, guesses, group.worst.logOdds(part.root), group.best.logOdds(part.root), work);
        while (lacking() > 0 && (tries == 0 || work.done() <= stop)) {
            Offers narrowed = group.narrows ? Responses.narrow(offers, part.needed[part.root], prices, work) : offers;
            Tangent tangent = ascent.tangent(narrowed);
            if (!tangent.isUsable()) {
                break;
            }
            Minimum minimum = record(Relaxation.minimise(narrowed, tangent, prices, work));
            if (lacking() <= 0 || refinesSupport(ascent, minimum)) {
                continue;
            }
            Point[] real = realise(minimum.points(), minimum, 0);
            if (lacking() > 0
                    && !refine(minimum)
                    && (!ascent.step(minimum, real, bound, best.wanted()) || tries >= TRIES)) {
                return choose(minimum, ascent.jump());
            }
        }
        return Split.NONE;
    }

    /** Where offers give safety away, the tangent puts no weight on it. A unit of it is then worth all that is lacking. */
    private boolean refinesSupport(Ascent ascent, Minimum minimum) {
        Optional<Point[]> support = ascent.support();
        if (support.isPresent()) {
            realise(support.get(), minimum, best.wanted() - minimum.bound());
        }
        return support.isPresent() && refine(minimum);
    }

    private Point[] realise(Point[] points, Minimum minimum, double leastWorth) {
        Point[] real = new Point[points.length];
        for (int m = 0; m < real.length; m++) {
            real[m] = group.members[m].realise(
                    points[m], minimum.weights()[m].withSafetyAtLeast(leastWorth), hours, work);
        }
        best.consider(hours);
        return real;
    }

    private boolean refine(Minimum minimum) {
        long allowance = Math.max(stop - work.done(), 0) / 2;
        if (tries >= TRIES || !group.refine(best.wanted() - minimum.bound(), best.tolerance, allowance, work)) {
            return false;
        }
        Offers closer = group.enter(region, work);
        if (closer == null) {
            bound = Double.POSITIVE_INFINITY;
        } else {
            offers = closer;
        }
        return true;
    }

    /** The plan at the relaxation's best mixture is worth a look too. */
    private Split choose(Minimum minimum, Optional<Jump> jump) {
        Split split = new Branching(group, region, best).at(minimum, jump, lacking());
        if (jump.isPresent()) {
            Jump mixture = jump.get();
            for (int m = 0; m < group.members.length; m++) {
                group.members[m].compromise(
                        mixture.from()[m], mixture.to()[m], mixture.shares()[m], minimum.weights()[m], hours, work);
            }
            best.consider(hours);
        }
        return split;
    }
}
