package org.trda.core.solver.optimal.phases;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.trda.core.linear.Simplex;
import org.trda.core.problem.Goal;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;
import org.trda.core.schedule.PhaseLoads;
import org.trda.core.schedule.Scheduler;
import org.trda.core.solver.Progress;
import org.trda.core.solver.optimal.phases.pricing.Box;
import org.trda.core.solver.optimal.phases.pricing.Pool;
import org.trda.core.solver.optimal.phases.pricing.Quote;

/**
 * Dantzig-Wolfe decomposition with a price for each phase. At any prices, the parts' least priced values less the priced
 * limits bound the objective from below. The {@link Master} gives the next prices. Where the best prices leave a gap, a
 * part is torn between two kinds of plan, and the search branches on one of its modules' totals.
 */
final class PhasedSearch {
    /** Differences this small are lost among the risks that pricing raises. */
    static final double NEGLIGIBLE = 1e-280;

    /** Prices that have not settled by then are branched on as they are. */
    private static final int MOST_ROUNDS = 60;

    /** Until better proposals would lower the master by less than this share, more work on their proof is wasted. */
    private static final double NEARLY_PRICED = 0.01;

    /** Dives take at most this share of the work. */
    private static final double DIVE_SHARE = 0.35;

    /** The work that pricing may take at first, for each module. It doubles whenever it is what holds the bound back. */
    private static final long FIRST_ALLOWANCE = 30_000;

    /** What is known before any branching, and serves another goal for the same parts. */
    record Start(List<Pool> pools, double[] rowPrices) {}

    /** The plans that keep each part in its pool's box. */
    private record Node(List<Pool> pools, double[] rowPrices, double bound, int rounds, int number) {}

    private final PhaseRows rows;
    private final Problem problem;
    private final PhasedEffort effort;
    private final Progress progress;
    private final PriorityQueue<Node> open =
            new PriorityQueue<>(Comparator.comparingDouble(Node::bound).thenComparingInt(node -> -node.number));
    private Node root;
    private Plan plan;
    private double value;
    private double scale;
    private long allowance = FIRST_ALLOWANCE;
    private long work;
    private long diveWork;
    private int nodes;

    /** The lowest bound of the nodes that could be taken no further. */
    private double abandoned = Double.POSITIVE_INFINITY;

    /**
     * @param known a plan that keeps to all the limits
     * @param expected about what the objective will be
     */
    PhasedSearch(PhaseRows rows, Start start, Plan known, double expected, PhasedEffort effort, Progress progress) {
        this.rows = rows;
        this.effort = effort;
        this.progress = progress;
        problem = rows.problem;
        plan = known;
        value = problem.goal().valueOf(problem.evaluate(known));
        scale = Math.max(NEGLIGIBLE, Math.min(expected, value));
        root = new Node(start.pools, start.rowPrices, 0, 0, 0);
        open.add(root);
    }

    /**
     * Searches until the gap is small enough for the work done, and returns the bound.
     *
     * @param proven a bound that is known already
     * @param threshold the search goes on while the gap holds this value, to settle which side the optimum is on
     */
    double run(double proven, double threshold) {
        while (!open.isEmpty() && work < effort.allWork() && value > NEGLIGIBLE) {
            progress.checkCancelled();
            if (Math.max(proven, open.element().bound) >= wanted(threshold)) {
                break;
            }
            advance(open.remove(), threshold);
            progress.reached(Math.sqrt(Math.min(1, (double) work / effort.allWork())));
        }
        if (!open.isEmpty() && work >= effort.allWork()) {
            dive(solve(open.element().pools, open.element().rowPrices));
        }
        double bound = Math.min(abandoned, open.isEmpty() ? value : open.element().bound);
        return Math.min(value, Math.max(proven, bound));
    }

    /** The bound that would end the search. Hours are whole, so a bound on them is rounded up. */
    private double wanted(double threshold) {
        double wanted = value * (1 - effort.gapAfter(work));
        if (problem.goal().objective() == Goal.Objective.HOURS) {
            wanted = Math.ceil(wanted) - 0.99;
        }
        return wanted < threshold && threshold < value ? Math.nextUp(threshold) : wanted;
    }

    private double gap() {
        return effort.gapAfter(work) * scale;
    }

    private Master solve(List<Pool> pools, double[] rowPrices) {
        Master master = new Master(rows, pools, rowPrices, scale, gap());
        work += master.work();
        return master;
    }

    private void advance(Node node, double threshold) {
        Master master = solve(node.pools, node.rowPrices);
        scale = Math.max(NEGLIGIBLE, Math.min(master.value(), value));
        double unproven = master.value() - node.bound;
        boolean mayDive = diveWork <= DIVE_SHARE * work
                || master.worstTear().filter(tear -> tear.loss() > gap() / 4).isEmpty();
        if (master.fits() && unproven < 2 * (wanted(threshold) - master.value()) && mayDive) {
            dive(master);
        }
        double lead = wanted(threshold) - master.value();
        boolean settled = master.fits() && node.rounds > 0 && unproven <= Math.max(lead / 2, gap() / 2);
        if (node.bound >= wanted(threshold)) {
            open.add(node);
        } else if (settled || node.rounds >= MOST_ROUNDS) {
            branch(node, master);
        } else {
            price(node, master, Math.max(gap() / 4, Math.min(Math.min(unproven, scale) / 16, Math.abs(lead) / 2)));
        }
    }

    private void price(Node node, Master master, double tolerance) {
        Quote quote = Quote.of(node.pools, master.prices, tolerance, allowance, progress);
        work += quote.work();
        double bounds = quote.bound();
        double limits = PhaseRows.worth(rows.limits, master.rowPrices);
        double bound = rows.offset + bounds - limits - Simplex.ROUNDING_MARGIN * (bounds + Math.abs(limits));
        double unpriced = master.value() - (rows.offset + quote.value() - limits);
        if (quote.value() - bounds > Math.max(1.01 * tolerance, unpriced) && unpriced < NEARLY_PRICED * scale) {
            allowance = Math.min(
                    2 * allowance,
                    FIRST_ALLOWANCE
                            + Math.max(0, effort.allWork() - work)
                                    / problem.modules().size());
        }
        Node next = new Node(
                quote.pools(), master.rowPrices, bound > node.bound ? bound : node.bound, node.rounds + 1, node.number);
        root = node.number == 0 ? next : root;
        if (next.bound < value) {
            open.add(next);
        }
    }

    private void branch(Node node, Master master) {
        Optional<Master.Tear> tear = master.worstTear();
        if (tear.isPresent()) {
            for (Pool side : tear.get().sides()) {
                open.add(new Node(master.poolsWith(tear.get().part(), side), master.rowPrices, node.bound, 0, ++nodes));
            }
            return;
        }
        // The totals are whole, so only the phases can have kept them from being rounded.
        long[] totals = new long[problem.modules().size()];
        for (Layout layout : master.layouts()) {
            for (int i = 0; i < layout.totals().length; i++) {
                totals[layout.part().index(i)] = layout.totals()[i];
            }
        }
        Scheduler.fit(problem, totals).ifPresent(this::offer);
        abandoned = Math.min(abandoned, node.bound);
    }

    /** Looks for a plan near a blend. */
    private void dive(Master start) {
        Dive dive = new Dive(rows, start, scale, gap(), progress);
        Master master = dive.run();
        long spent = dive.work();
        if (master.value() < value) {
            List<Box> boxes = root.pools.stream().map(Pool::box).toList();
            Repair repair = new Repair(rows, boxes, master.layouts(), master.rowPrices, hours -> false);
            offer(repair.run());
            spent += repair.work();
        }
        work += spent;
        diveWork += spent;
    }

    /** Keeps a better plan, if it fits the limits by the same arithmetic that reports it. */
    void offer(Plan candidate) {
        Outcome outcome = problem.evaluate(candidate);
        long[] totals = candidate.totals();
        if (problem.goal().valueOf(outcome) < value
                && problem.goal().isMetBy(outcome)
                && new PhaseLoads(problem, candidate).fit()
                && root.pools.stream()
                        .allMatch(pool -> pool.box().holds(pool.part().own(totals)))) {
            plan = candidate;
            value = problem.goal().valueOf(outcome);
        }
    }

    Plan plan() {
        return plan;
    }

    Start learnt() {
        return new Start(root.pools, root.rowPrices);
    }
}
