package org.trda.core.solver.optimal.phases.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.trda.core.linear.Choice;
import org.trda.core.linear.Column;
import org.trda.core.linear.Row;
import org.trda.core.schedule.Lanes;
import org.trda.core.schedule.Part;

/**
 * What a part's time costs at some prices. Where hours add up, each module pays the price of its cheapest free phase. A
 * side-by-side group pays for its {@link Lanes}, whose rows then set what an hour of each member costs.
 */
final class TimeModel {
    private final Part part;
    private final double[] ownPrices;

    /** By module, the lanes that serve it. */
    private final BitSet[] served;

    private final Optional<Lanes> lanes;
    private final List<Row> rows = new ArrayList<>();
    private final List<Choice<Double>> choices = new ArrayList<>();
    private final List<Column<Double>> longest = new ArrayList<>();

    TimeModel(Part part, Box box, Prices prices) {
        this.part = part;
        ownPrices = new double[part.size()];
        served = new BitSet[part.size()];
        Arrays.setAll(served, i -> new BitSet());
        if (!part.isSideBySide()) {
            lanes = Optional.empty();
            Arrays.setAll(
                    ownPrices,
                    i -> part.freePhases(i).length == 0 ? 0 : prices.hours()[prices.cheapest(part.freePhases(i))]);
            return;
        }
        long[] free = new long[part.problem().phaseCount()];
        for (int i = 0; i < part.size(); i++) {
            for (int phase : part.freePhases(i)) {
                free[phase] |= 1L << i;
            }
        }
        Lanes all = new Lanes(part, box.most(), phase -> part.pinnedTime(phase) > 0 || isUseful(phase, free, prices));
        lanes = Optional.of(all);
        double size = Math.max(1, Arrays.stream(box.most()).max().orElse(0));
        all.limits().forEach(limit -> rows.add(Row.strict(limit, size)));
        for (Lanes.Lane lane : all.lanes()) {
            double price = lane.outermost() ? prices.hours()[lane.phase()] : 0;
            lane.serves().stream().filter(row -> row < served.length).forEach(row -> served[row].set(longest.size()));
            longest.add(column(lane, lane.most(), price));
            choices.add(Choice.among(List.of(column(lane, lane.least(), price), longest.getLast())));
        }
    }

    /**
     * A phase is of no use where a better one is open to all its modules.
     *
     * @param free by phase, a bit for each module that is free in it
     */
    private static boolean isUseful(int phase, long[] free, Prices prices) {
        for (int other = 0; other < free.length; other++) {
            double saving = prices.hours()[phase] - prices.hours()[other];
            boolean better = saving > 0 || saving == 0 && (free[other] != free[phase] || other < phase);
            if (better && (free[phase] & ~free[other]) == 0) {
                return false;
            }
        }
        return free[phase] != 0;
    }

    private static Column<Double> column(Lanes.Lane lane, long hours, double price) {
        return new Column<>(price * (hours - lane.least()), lane.rows(0), lane.amounts(hours), (double) hours);
    }

    List<Row> rows() {
        return rows;
    }

    /** One for each lane. */
    List<Choice<Double>> choices() {
        return choices;
    }

    /** The lanes at their longest, where any totals fit. */
    List<Column<Double>> longest() {
        return longest;
    }

    /** What a module pays for a total, apart from any lanes. */
    double ownCost(int module, double total) {
        return ownPrices[module] * (total - part.module(module).phases().pinnedTotal());
    }

    /** Whether a module can have its hours wherever another does, for no more. */
    boolean isNoDearer(int module, int other) {
        return ownPrices[module] <= ownPrices[other] && served[other].stream().allMatch(served[module]::get);
    }

    double hourPrice(int module, double[] rowPrices) {
        return lanes.isPresent() ? rowPrices[module] : ownPrices[module];
    }

    /** See {@link Lanes#room}; empty where there are no lanes. */
    long[][] room(long[] lengths) {
        return lanes.isPresent() ? lanes.get().room(lengths) : new long[0][];
    }
}
