package org.trda.core.solver.optimal.bound;

import java.util.Arrays;
import java.util.Optional;
import org.trda.core.solver.optimal.bound.Relaxation.Minimum;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Work;

/**
 * The ascent for a k-of-n group, which has a guess for each member. With the group's hours held in the middle of their
 * range the relaxation is convex, and coordinate descent finds its least point. The tangent there is the one to use.
 */
final class VoteAscent implements Ascent {
    /** Descent crawls where members tie, and those are then to be split anyway. */
    private static final int MOST_SWEEPS = 60;

    /** A sweep that moves no safety by more than this changes the bound by about as small a share. */
    private static final double SETTLED = 1e-4;

    /** No safety is guessed lower, so that a group of hopeless members stays in the range of doubles. */
    private static final double LEAST_SAFETY = 1e-13;

    /** Another choice of the modules that pass their thresholds is tried this often. Beyond that, choices only tie. */
    private static final int MOST_SWAPS = 2;

    private final Measures prices;
    private final double[] guesses;
    private final Votes votes;
    private final int needed;
    private final Work work;
    private Supply[] supplies = {};
    private int swaps;

    /** The bound that the last tangent gives at the hours that it was made for. */
    private double held;

    private double hoursLoss;

    /** The price of the whole range of hours, which is the most that holding them at its upper end can lose. */
    private double rangePrice;

    private boolean holdsMost;

    VoteAscent(int needed, Measures prices, double[] guesses, Work work) {
        this.prices = prices;
        this.guesses = guesses;
        this.needed = needed;
        this.work = work;
        holdsMost = prices.hours() == 0;
        double[] safeties = new double[guesses.length - 1];
        Arrays.setAll(safeties, m -> Math.max(guesses[m], LEAST_SAFETY));
        votes = new Votes(needed, safeties);
    }

    @Override
    public Tangent tangent(Offers offers) {
        Offer[] chosen = offers.chosenBy(guesses);
        double hours = offers.sideBySide() ? heldHours(offers, chosen) : 0;
        rangePrice = prices.hours() * (offers.toHours() - offers.fromHours());
        Weights spending = new Weights(0, 0, prices.cost(), offers.sideBySide() ? 0 : prices.hours(), 0);
        supplies = new Supply[chosen.length];
        for (int m = 0; m < chosen.length; m++) {
            supplies[m] = new Supply(offers.sideBySide() ? chosen[m].upTo(hours) : chosen[m], spending, prices.risk());
            work.add(2L * Work.LEVEL + 5L * chosen[m].size());
        }
        int sweeps = 1;
        while (sweep() > SETTLED && sweeps < MOST_SWEEPS) {
            sweeps++;
        }
        Tangent tangent = votes.tangent(prices.risk());
        held = tangent.constant() + prices.hours() * hours;
        for (int m = 0; m < chosen.length; m++) {
            guesses[m] = votes.safeties[m];
            held += supplies[m].least(tangent.onSafety()[m]);
        }
        return tangent;
    }

    private double heldHours(Offers offers, Offer[] chosen) {
        double hours = holdsMost ? offers.toHours() : (offers.fromHours() + offers.toHours()) / 2;
        for (int m : offers.undecided()) {
            hours = Math.max(hours, chosen[m].hours(chosen[m].first));
        }
        return hours;
    }

    /** Gives each member its best safety beside the others', and returns the largest change. */
    private double sweep() {
        votes.rewind();
        double change = 0;
        for (int m = 0; m < supplies.length; m++) {
            double before = votes.safeties[m];
            double spare = votes.spare(m);
            double after =
                    Math.max(supplies[m].settle(spare > 0 ? Math.log(1 + spare / votes.pivotal(m)) : 0), LEAST_SAFETY);
            if (after != before) {
                votes.set(m, after);
                change = Math.max(change, Math.abs(after - before));
            }
            votes.pass(m);
        }
        work.add((long) supplies.length * (Work.LEVEL + needed / 2));
        return change;
    }

    @Override
    public boolean step(Minimum minimum, Point[] real, double bound, double wanted) {
        hoursLoss = held - minimum.swap().gain() - minimum.bound();
        if (!holdsMost && hoursLoss > rangePrice && hoursLoss > (wanted - bound) / 4) {
            holdsMost = true;
            return true;
        }
        if (minimum.swap().gain() < (wanted - bound) / 2 || swaps++ == MOST_SWAPS) {
            return false;
        }
        for (int m = 0; m < real.length; m++) {
            guesses[m] = minimum.points()[m].safety();
        }
        return true;
    }

    @Override
    public Optional<Point[]> support() {
        return jump().map(Jump::to);
    }

    @Override
    public Optional<Jump> jump() {
        int count = supplies.length;
        Jump jump = new Jump(new Point[count], new Point[count], new double[count], hoursLoss);
        for (int m = 0; m < count; m++) {
            jump.from()[m] = supplies[m].from();
            jump.to()[m] = supplies[m].to();
            jump.shares()[m] = supplies[m].share();
        }
        return Optional.of(jump);
    }
}
