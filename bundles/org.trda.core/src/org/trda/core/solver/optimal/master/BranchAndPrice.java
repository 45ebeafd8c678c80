package org.trda.core.solver.optimal.master;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.trda.core.solver.Progress;
import org.trda.core.solver.optimal.bound.Relaxation;
import org.trda.core.solver.optimal.pricing.Quote;
import org.trda.core.solver.optimal.subsystem.Effort;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Measures.Axis;
import org.trda.core.solver.optimal.subsystem.Question;
import org.trda.core.solver.optimal.subsystem.Region;

/**
 * Branch and price. At any prices, the subsystems' least priced values less the priced limits bound the objective from
 * below. The blend of the plans quoted so far gives the next prices. Where the best prices still leave a gap, a
 * subsystem is torn between two kinds of plan, and the search branches on it.
 */
public final class BranchAndPrice {
    /** Enough to price a plain group; it doubles where a quote runs out of it. */
    private static final long FIRST_ALLOWANCE = 40_000;

    /** Prices settle in a dozen rounds. Past this many, they only circle. */
    private static final int MOST_ROUNDS = 60;

    /** A gap is a share of what a plan can change, but where that is next to nothing, of this share of the whole. */
    private static final double LEAST_SCALE = 0.1;

    /** The first prices are seldom the last, so close quotes at them would be wasted. */
    private static final double FIRST_TOLERANCE = 0.02;

    /** Work for each module, about three polishes' worth. */
    private static final long DEAR_ROUND = 6_000;

    /** A branch that is still open after so many rounds may only be waiting for a better plan. */
    private static final int SLOW_ROUNDS = 4;

    /** The first polish only has to find about the right prices. */
    private static final double ROUGH = 3e-4;

    /** The plans that keep each subsystem in a region. */
    private static final class Branch {
        final Region[] regions;
        final int number;
        double bound;
        Measures prices;
        int rounds;

        /** Of the prices tried, those that would give the best bound if no quote could be bettered. */
        Measures promising;

        /** Whether the last quotes ran out of work. */
        boolean starved;

        /** Whether a polish, for a better plan and better prices, is cheap beside the quotes that it may save. */
        boolean unpolished;

        Branch(Region[] regions, int number, double bound, Measures prices) {
            this.regions = regions;
            this.number = number;
            this.bound = bound;
            this.prices = prices;
            promising = prices;
        }
    }

    private final Incumbent best;
    private final Decomposition decomposition;
    private final Question question;
    private final Effort effort;
    private final long start;
    private final PriorityQueue<Branch> open = new PriorityQueue<>(
            Comparator.<Branch>comparingDouble(branch -> branch.bound).thenComparingInt(branch -> -branch.number));
    private int branches;
    private long nextReview;
    private double reviewedGap = Double.POSITIVE_INFINITY;
    private double reviewedValue;

    /** The work that a quote may take, for each module. */
    private long allowance = FIRST_ALLOWANCE;

    /** The lowest bound of the branches that could be taken no further. */
    private double abandoned = Double.POSITIVE_INFINITY;

    /** Starts from a plan that fits the limits, and improves it in place. */
    public BranchAndPrice(Incumbent best, Effort effort) {
        this.best = best;
        this.effort = effort;
        decomposition = best.decomposition;
        question = best.question;
        start = decomposition.work.done();
        nextReview = Math.max(effort.fairWork(), effort.allWork() / 6);
        best.improve(decomposition.drafts(best.totals), best.prices, 0.2, ROUGH);
        open.add(new Branch(
                decomposition.regions(question), 0, question.floor().get(question.objective()), best.prices));
    }

    /** Searches until the gap is small enough for the work done, and returns the bound. */
    public double run(Progress progress) {
        return runPast(Double.NaN, progress);
    }

    /** As {@link #run}, but goes on while the gap holds this value, to settle which side of it the optimum is on. */
    double runPast(double threshold, Progress progress) {
        while (!open.isEmpty() && spent() < effort.allWork() && !hasStalled()) {
            double gap = effort.gapAfter(spent()) * Math.max(best.scale(), LEAST_SCALE * best.value());
            double wanted = boundWithin(gap);
            if (wanted < threshold && threshold < best.value()) {
                gap = (best.value() - threshold) / 2;
                wanted = Math.nextUp(threshold);
            }
            if (open.element().bound >= wanted || best.value() <= Question.NEGLIGIBLE) {
                break;
            }
            Branch lowest = open.remove();
            if (lowest.number == 0 && lowest.rounds == 0) {
                priceFirst(lowest, gap);
            } else {
                advance(lowest, wanted, gap);
            }
            progress.reached(Math.sqrt(Math.min(1, (double) spent() / effort.allWork())));
        }
        best.improve(decomposition.drafts(best.totals), best.prices, 0.01, effort.precision());
        double bound = Math.min(abandoned, open.isEmpty() ? best.value() : open.element().bound);
        return Math.min(bound, best.value());
    }

    /** Hours are whole, so a bound on them rounds up. */
    private double boundWithin(double gap) {
        double wanted = best.value() - gap;
        return question.objective() == Axis.HOURS ? Math.min(Math.ceil(wanted), best.value()) - 0.99 : wanted;
    }

    /** The gap as a logarithm of a ratio, so that it still shrinks while the bound is a small part of the objective. */
    private double gap() {
        double floor = best.value() - best.scale();
        return open.isEmpty()
                ? 0
                : Math.log(best.scale() / Math.max(open.element().bound - floor, Question.NEGLIGIBLE));
    }

    /** Whether the latter half of the work, once that is much, has done next to nothing for the gap or the plan. */
    private boolean hasStalled() {
        if (spent() < nextReview) {
            return false;
        }
        boolean stalled = gap() > 0.95 * reviewedGap && best.value() > reviewedValue - Effort.FAIR_GAP * best.scale();
        nextReview = 2 * spent();
        reviewedGap = gap();
        reviewedValue = best.value();
        return stalled;
    }

    private long spent() {
        return decomposition.work.done() - start;
    }

    private void advance(Branch branch, double wanted, double gap) {
        MasterSolution blend = decomposition.blend(question, branch.regions, branch.prices, best.scale(), gap / 20);
        double lead = wanted - blend.value;
        double estimate = branch.rounds == 0 ? branch.bound : estimate(branch);
        double unpriced = blend.value - estimate;
        double unproven = estimate - branch.bound;
        boolean priced = branch.rounds > 0 && unpriced <= Math.max(Math.abs(lead), unproven) / 2;
        if (branch.unpolished && best.value() - blend.value > gap / 4) {
            branch.unpolished = false;
            improve(blend, gap);
            open.add(branch);
        } else if (lead > 0 && priced && improve(blend, gap)) {
            open.add(branch);
        } else if (branch.rounds >= MOST_ROUNDS) {
            abandoned = divide(branch, blend) ? abandoned : Math.min(abandoned, branch.bound);
        } else if (!(priced && lead > unproven / 2 && divide(branch, blend))) {
            priceAgain(branch, blend, priced ? unproven : Double.POSITIVE_INFINITY, lead, gap);
        }
    }

    /** A brief search has no work to spare for one. */
    private boolean usesPilot() {
        return Pilot.suits(decomposition) && effort.allWork() > 10 * DEAR_ROUND * decomposition.moduleCount();
    }

    private void priceFirst(Branch branch, double gap) {
        if (usesPilot()) {
            price(branch, Pilot.prices(best, branch.regions, allowance), gap / 4);
        } else {
            price(branch, branch.prices, Math.max(gap / 2, FIRST_TOLERANCE * best.scale()));
        }
    }

    /** Looks for a better plan near a blend, and tells whether the blend is now no longer ahead of the best. */
    private boolean improve(MasterSolution blend, double gap) {
        if (!blend.fits) {
            return false;
        }
        boolean improved = best.offer(blend.heaviestTotals());
        improved |= best.improve(blend.toPlan(gap), blend.prices, 0.1, gap / best.scale() / 8);
        return improved && best.value() - gap < blend.value;
    }

    /** Quotes need be no closer than the blend is to settling the branch. Where they fell short, they get more work. */
    private void priceAgain(Branch branch, MasterSolution blend, double unproven, double lead, double gap) {
        double size =
                Math.min(best.scale(), Math.max(blend.value - question.floor().get(question.objective()), gap));
        double tolerance = Math.max(gap / 3, Math.min(Math.abs(lead), size) / 5);
        if (branch.starved && unproven < Double.POSITIVE_INFINITY) {
            allowance = Math.min(
                    allowance * 2, (effort.allWork() - spent()) / decomposition.moduleCount() + FIRST_ALLOWANCE);
        }
        // With one quote from each subsystem the blend overshoots, while a pilot's prices are already close.
        boolean piloted = branch.number == 0 && branch.rounds == 1 && usesPilot();
        Measures prices = piloted ? branch.prices.plus(blend.prices).times(0.5) : blend.prices;
        price(branch, prices, Math.min(tolerance, Math.max(unproven / 2, gap / 10)));
    }

    /** What the bound would be if the known plans were the best. Plans found since can lower it. */
    private double estimate(Branch branch) {
        double last = decomposition.knownValue(branch.regions, branch.prices) - question.pricedLimits(branch.prices);
        double earlier = branch.promising.isSame(branch.prices)
                ? last
                : decomposition.knownValue(branch.regions, branch.promising) - question.pricedLimits(branch.promising);
        branch.promising = last > earlier ? branch.prices : branch.promising;
        return Math.max(branch.bound, Math.max(last, earlier));
    }

    private void price(Branch branch, Measures prices, double tolerance) {
        long before = spent();
        double values = 0;
        double bounds = 0;
        for (Quote quote : decomposition.quotes(branch.regions, prices, tolerance, allowance)) {
            values += quote.value();
            bounds += quote.bound();
        }
        double limits = question.pricedLimits(prices);
        double bound = bounds - limits - Relaxation.ROUNDING_MARGIN * (bounds + limits);
        branch.bound = bound > branch.bound ? bound : branch.bound;
        branch.promising = branch.rounds == 0 ? prices : branch.promising;
        branch.starved = values - bounds > tolerance;
        branch.unpolished = spent() - before > DEAR_ROUND * decomposition.moduleCount() || branch.rounds == SLOW_ROUNDS;
        branch.prices = prices;
        branch.rounds++;
        if (branch.bound < best.value()) {
            open.add(branch);
        }
    }

    private boolean divide(Branch branch, MasterSolution blend) {
        List<Region[]> sides = blend.divide();
        sides.forEach(regions -> open.add(new Branch(regions, ++branches, branch.bound, blend.prices)));
        return !sides.isEmpty();
    }
}
