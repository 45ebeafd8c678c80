package org.trda.core.solver.optimal.phases;

import java.util.ArrayList;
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

/** The restricted master problem, solved: the best blend of the known proposals, and the prices that it sets. */
final class Master {
    /** No price rises by more than this factor in a round, which keeps prices finite where nothing known fits. */
    private static final double PRICE_STEP = 16;

    /** The programme is solved to this share of the gap that is wanted. */
    private static final double GAP_SHARE = 0.05;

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

    private final Question question;
    private final Simplex<Proposal.Placed> solved;

    /**
     * @param guess the rows' prices to start from
     * @param scale about the size of the objective
     */
    Master(Question question, List<Pool> pools, double[] guess, double scale, double gap) {
        this.question = question;
        this.pools = pools;
        List<Choice<Proposal.Placed>> choices = new ArrayList<>();
        List<Column<Proposal.Placed>> first = new ArrayList<>();
        for (Pool pool : pools) {
            choices.add(asked -> {
                Prices at = question.prices(asked);
                return question.column(pool.cheapest(at).placedAt(at));
            });
            first.add(choices.getLast().cheapest(guess));
        }
        solved = new Simplex<>(
                        question.rows(row -> PRICE_STEP * Math.max(guess[row], scale / question.sizes[row])),
                        choices,
                        first)
                .solve(GAP_SHARE * gap / pools.size());
        rowPrices = solved.prices();
        prices = question.prices(rowPrices);
    }

    double value() {
        return solved.value() + question.offset;
    }

    boolean fits() {
        return solved.excess() < NOTHING;
    }

    long work() {
        return solved.work() * 4;
    }

    Proposal heaviest(int index) {
        return Collections.max(solved.blend(index), Comparator.comparingDouble(Weighted::weight))
                .source()
                .proposal();
    }

    /** Each part's blend in whole hours. */
    Draft[] drafts() {
        return IntStream.range(0, pools.size()).mapToObj(this::draft).toArray(Draft[]::new);
    }

    private Draft draft(int index) {
        Pool pool = pools.get(index);
        double[][] blend = new double[question.problem.phaseCount()][pool.part().size()];
        for (Weighted<Proposal.Placed> placed : solved.blend(index)) {
            int[] phases = placed.source().phases();
            for (int job = 0; job < phases.length; job++) {
                long[] hours = placed.source().proposal().jobs().get(job).hours();
                for (int i = 0; i < hours.length; i++) {
                    blend[phases[job]][i] += placed.weight() * hours[i];
                }
            }
        }
        return Draft.roundedDown(pool.part(), blend);
    }

    /** The part whose compromise loses most; empty where every part has one set of totals. */
    Optional<Tear> worstTear() {
        return IntStream.range(0, pools.size())
                .mapToObj(this::tear)
                .flatMap(Optional::stream)
                .max(Comparator.comparingDouble(Tear::loss));
    }

    /** Cuts the module whose totals differ most, between their mean and their middle. */
    private Optional<Tear> tear(int index) {
        List<Weighted<long[]>> blend = new ArrayList<>();
        for (Weighted<Proposal.Placed> placed : solved.blend(index)) {
            if (placed.weight() > NOTHING) {
                blend.add(new Weighted<>(placed.source().proposal().totals(), placed.weight()));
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
        double loss = draft(index).pricedAt(prices) - pool.cheapest(prices).pricedAt(prices);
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
