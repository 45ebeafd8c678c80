package org.trda.core.solver.optimal.phases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trda.core.linear.Choice;
import org.trda.core.linear.Column;
import org.trda.core.linear.Simplex;
import org.trda.core.linear.Weighted;
import org.trda.core.solver.optimal.phases.pricing.Pool;
import org.trda.core.solver.optimal.phases.pricing.Prices;
import org.trda.core.solver.optimal.phases.pricing.Proposal;

/** The restricted master problem, solved: the best blend of the known proposals, and the prices that it sets. */
final class Master {
    /** No price rises by more than this factor in a round, which keeps prices finite where nothing known fits. */
    private static final double PRICE_STEP = 16;

    /** The programme is solved to this share of the gap that is wanted. */
    private static final double GAP_SHARE = 0.05;

    /** More parts than this choose in bundles, since the simplex method moves one choice at a time. */
    private static final int MOST_BUNDLES = 64;

    /** About the work of pricing a proposal. */
    private static final int PROPOSAL_WORK = 8;

    /** Its multiples have evenly spread fractions. */
    private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

    /** An excess or a weight under this is a rounded zero. */
    private static final double NOTHING = 1e-9;

    /**
     * A part that blends different totals, and the cut that parts them.
     *
     * @param loss how much dearer than the blend its whole-hour compromise is, at the master's prices
     */
    record Tear(int part, double loss, List<Pool> sides) {}

    final List<Pool> pools;
    final double[] rowPrices;
    final Prices prices;

    private final PhaseRows rows;
    private final int bundleSize;
    private final Simplex<Prices> solved;
    private long work;

    /**
     * @param guess the rows' prices to start from
     * @param scale about the size of the objective
     */
    Master(PhaseRows rows, List<Pool> pools, double[] guess, double scale, double gap) {
        this.rows = rows;
        this.pools = pools;
        bundleSize = Math.ceilDiv(pools.size(), MOST_BUNDLES);
        List<Choice<Prices>> choices = new ArrayList<>();
        List<Column<Prices>> first = new ArrayList<>();
        for (int from = 0; from < pools.size(); from += bundleSize) {
            List<Pool> bundle = pools.subList(from, Math.min(from + bundleSize, pools.size()));
            choices.add(asked -> column(bundle, rows.prices(asked)));
            first.add(choices.getLast().cheapest(guess));
        }
        solved = new Simplex<>(
                        rows.withPenalties(row -> PRICE_STEP * Math.max(guess[row], scale / rows.sizes[row])),
                        choices,
                        first)
                .solve(GAP_SHARE * gap / choices.size());
        rowPrices = solved.prices();
        prices = rows.prices(rowPrices);
    }

    /** The parts' cheapest proposals together. The column stands for the prices that picked them. */
    private Column<Prices> column(List<Pool> bundle, Prices at) {
        double risk = 0;
        double cost = 0;
        double[] times = new double[at.hours().length];
        for (Pool pool : bundle) {
            Proposal proposal = pool.cheapest(at);
            risk += proposal.risk();
            cost += proposal.cost();
            for (Proposal.Job job : proposal.jobs()) {
                times[at.cheapest(job.phases())] += job.time();
            }
            work += (long) PROPOSAL_WORK * pool.proposals().size();
        }
        return rows.column(risk, cost, times, at);
    }

    private List<Weighted<Prices>> blend(int part) {
        return solved.blend(part / bundleSize);
    }

    double value() {
        return solved.value() + rows.offset;
    }

    boolean fits() {
        return solved.excess() < NOTHING;
    }

    long work() {
        return work + solved.work();
    }

    Proposal heaviest(int index) {
        return pools.get(index)
                .cheapest(Collections.max(blend(index), Comparator.comparingDouble(Weighted::weight))
                        .source());
    }

    /** Each part's blend in whole hours. */
    Layout[] layouts() {
        return IntStream.range(0, pools.size()).mapToObj(this::layout).toArray(Layout[]::new);
    }

    private Layout layout(int index) {
        Pool pool = pools.get(index);
        double[][] blend = new double[rows.problem.phaseCount()][pool.part().size()];
        for (Weighted<Prices> at : blend(index)) {
            for (Proposal.Job job : pool.cheapest(at.source()).jobs()) {
                double[] phase = blend[at.source().cheapest(job.phases())];
                Arrays.setAll(phase, i -> phase[i] + at.weight() * job.hours()[i]);
            }
        }
        // The parts of a bundle have the same fractions, which must not all be rounded the same way.
        return Layout.rounded(pool.part(), blend, index % bundleSize * GOLDEN_RATIO % 1);
    }

    /** The part whose compromise loses most; empty where every part has one set of totals. */
    Optional<Tear> worstTear() {
        return IntStream.range(0, pools.size())
                .filter(part -> blend(part).size() > 1)
                .mapToObj(this::tear)
                .flatMap(Optional::stream)
                .max(Comparator.comparingDouble(Tear::loss));
    }

    /** Cuts the module whose totals differ most, between their mean and their middle. */
    private Optional<Tear> tear(int index) {
        List<Weighted<long[]>> blend = new ArrayList<>();
        for (Weighted<Prices> at : blend(index)) {
            if (at.weight() > NOTHING) {
                blend.add(new Weighted<>(pools.get(index).cheapest(at.source()).totals(), at.weight()));
            }
        }
        if (blend.size() < 2) {
            return Optional.empty();
        }
        Pool pool = pools.get(index);
        int module = 0;
        for (int i = 1; i < pool.part().size(); i++) {
            module = spread(blend, i) > spread(blend, module) ? i : module;
        }
        int torn = module;
        LongSummaryStatistics totals =
                blend.stream().mapToLong(end -> end.source()[torn]).summaryStatistics();
        if (totals.getMin() >= totals.getMax()) {
            return Optional.empty();
        }
        long cut = Math.clamp(
                (long) ((2 * mean(blend, torn) + totals.getMin() + totals.getMax()) / 4),
                totals.getMin(),
                totals.getMax() - 1);
        List<Pool> sides = List.of(
                pool.within(torn, pool.box().least()[torn], cut),
                pool.within(torn, cut + 1, pool.box().most()[torn]));
        double loss = layout(index).pricedAt(prices) - pool.cheapest(prices).pricedAt(prices);
        return Optional.of(new Tear(index, loss, sides));
    }

    private static double mean(List<Weighted<long[]>> blend, int module) {
        return blend.stream()
                .mapToDouble(end -> end.weight() * end.source()[module])
                .sum();
    }

    private static double spread(List<Weighted<long[]>> blend, int module) {
        double mean = mean(blend, module);
        return blend.stream()
                .mapToDouble(end -> end.weight() * Math.abs(end.source()[module] - mean))
                .sum();
    }

    /** The pools, with another for one part. */
    List<Pool> poolsWith(int index, Pool pool) {
        List<Pool> others = new ArrayList<>(pools);
        others.set(index, pool);
        return others;
    }
}
