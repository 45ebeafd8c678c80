package org.trda.core.solver.optimal.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.trda.core.solver.optimal.local.ChoiceProgram;
import org.trda.core.solver.optimal.subsystem.Column;
import org.trda.core.solver.optimal.subsystem.Draft;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Region;
import org.trda.core.solver.optimal.subsystem.Split;
import org.trda.core.solver.optimal.subsystem.Subsystem;

/**
 * The best mixture of known plans. It is no plan itself where a subsystem is torn between plans of different kinds,
 * but it suggests plans, the next prices, and where to branch.
 */
public final class MasterSolution {
    /**
     * A subsystem that has several plans in the mixture.
     *
     * @param shares the heaviest first
     * @param between the plan at their mean hours
     * @param loss how much worse that plan is than the mixture, at the prices
     */
    private record Torn(int part, List<Share> shares, Measures mixed, Draft between, double loss) {}

    private record Share(Column column, double weight) {}

    /** A split in one subsystem. */
    private record Branching(int part, Split split) {}

    public final Measures prices;
    public final double value;
    final boolean fits;

    private final Decomposition decomposition;
    private final Region[] regions;
    private final Column[] heaviest;

    /** The greatest loss first. */
    private final List<Torn> torn = new ArrayList<>();

    MasterSolution(
            Decomposition decomposition, Region[] regions, List<List<Column>> listed, ChoiceProgram.Result result) {
        this.decomposition = decomposition;
        this.regions = regions;
        prices = result.prices();
        value = result.value();
        fits = result.fits();
        heaviest = new Column[regions.length];
        int item = 0;
        for (int part = 0; part < regions.length; part++) {
            List<Share> shares = new ArrayList<>();
            for (Column column : listed.get(part)) {
                double weight = result.weights()[item++];
                if (weight > 0) {
                    shares.add(new Share(column, weight));
                    decomposition.pricing[part].remember(column);
                }
            }
            shares.sort(Comparator.comparingDouble(share -> -share.weight));
            heaviest[part] = shares.isEmpty() ? listed.get(part).getFirst() : shares.getFirst().column;
            if (shares.size() > 1) {
                torn.add(measure(part, shares));
            }
        }
        torn.sort(Comparator.comparingDouble(one -> -one.loss));
    }

    private Torn measure(int part, List<Share> shares) {
        double[] hours = new double[decomposition.parts[part].size];
        Measures mixed = Measures.ZERO;
        for (Share share : shares) {
            Arrays.setAll(hours, v -> hours[v] + share.weight * share.column.hours()[v]);
            mixed = mixed.plus(regions[part].charge(share.column.measures()).times(share.weight));
        }
        Draft between = new Draft(decomposition.parts[part]).load(regions[part].nearest(hours));
        decomposition.work.add(between.loadWork());
        // Even a trade at the going prices loses something, since the others must make up for it.
        Measures off = between.measures().minus(mixed);
        return new Torn(
                part,
                shares,
                mixed,
                between,
                Math.max(0, off.pricedAt(prices)) + 0.1 * off.abs().pricedAt(prices));
    }

    /**
     * A plan near the mixture. A torn subsystem takes its mean hours where that loses less than the tolerance, and else
     * the plan that keeps the running totals closest to the mixture's.
     */
    public Draft[] toPlan(double tolerance) {
        double[][] hours = new double[heaviest.length][];
        Arrays.setAll(hours, part -> heaviest[part].hours());
        Measures drift = Measures.ZERO;
        for (Torn one : torn) {
            hours[one.part] = one.between.hours;
            if (one.loss > tolerance) {
                Measures aim = one.mixed.minus(drift);
                Comparator<Column> byDistance = Comparator.comparingDouble(
                        column -> column.measures().minus(aim).abs().pricedAt(prices));
                Column chosen =
                        one.shares.stream().map(Share::column).min(byDistance).orElseThrow();
                hours[one.part] = chosen.hours();
                drift = chosen.measures().minus(aim);
            }
        }
        Draft[] plan = new Draft[hours.length];
        Arrays.setAll(plan, part -> new Draft(decomposition.parts[part]).load(hours[part]));
        return plan;
    }

    /** The totals of each subsystem's heaviest plan. */
    long[] heaviestTotals() {
        long[] totals = new long[decomposition.moduleCount()];
        for (int i = 0; i < heaviest.length; i++) {
            for (int leaf : decomposition.parts[i].leaves) {
                totals[decomposition.parts[i].module[leaf]] = (long) heaviest[i].hours()[leaf];
            }
        }
        return totals;
    }

    /**
     * Sets of regions that hold every plan of these, or its mirror image, but not this mixture. If any of several like
     * subsystems takes the upper side of the split, it may as well be the one that is split. Empty where only one plan is left.
     */
    public List<Region[]> divide() {
        Branching branching = branching();
        List<Region[]> sides = new ArrayList<>();
        if (!branching.split.exists()) {
            return sides;
        }
        Region split = regions[branching.part];
        Region[] lower = regions.clone();
        Arrays.setAll(
                lower,
                i -> regions[i].mirrors(split)
                        ? regions[i].divide(branching.split).getFirst()
                        : regions[i]);
        Region[] upper = regions.clone();
        upper[branching.part] = split.divide(branching.split).getLast();
        for (Region[] side : List.of(lower, upper)) {
            if (!side[branching.part].isEmpty()) {
                seed(branching.part, side[branching.part]);
                sides.add(side);
            }
        }
        return sides;
    }

    /** A mixture that is one plan needs a split only where it misses a limit by rounding. This one closes in on it. */
    private Branching isolating() {
        for (int i = 0; i < regions.length; i++) {
            for (int leaf : regions[i].part.leaves) {
                if (regions[i].least[leaf] < regions[i].most[leaf]) {
                    double at = Math.max(heaviest[i].hours()[leaf] - 1, regions[i].least[leaf]);
                    return new Branching(i, new Split(leaf, at, false, 0));
                }
            }
        }
        return new Branching(0, Split.NONE);
    }

    /** Moves the most torn subsystem's plans into a part of its region, where they make a good start. */
    private void seed(int part, Region region) {
        for (Share share : torn.isEmpty() ? List.<Share>of() : torn.getFirst().shares) {
            decomposition.pricing[part].remember(new Draft(region.part)
                    .load(region.nearest(share.column.hours()))
                    .toColumn());
        }
    }

    /** The split that parts the plans of the most torn subsystem. */
    private Branching branching() {
        if (torn.isEmpty()) {
            return isolating();
        }
        Torn worst = torn.getFirst();
        Subsystem part = decomposition.parts[worst.part];
        Share first = worst.shares.getFirst();
        Share other = worst.shares.stream()
                .skip(1)
                .max(Comparator.comparingDouble(share -> share.weight
                        * share.column
                                .measures()
                                .minus(first.column.measures())
                                .abs()
                                .pricedAt(prices)))
                .orElseThrow();
        Draft from = new Draft(part).load(first.column.hours());
        Draft to = new Draft(part).load(other.column.hours());
        double hourWeight = part.isAdditive() ? prices.hours() : prices.hours() / (2 * part.leaves.length);
        double[] weights = new double[part.size];
        Arrays.setAll(
                weights,
                v -> prices.cost() * Math.abs(to.cost[v] - from.cost[v])
                        + hourWeight * Math.abs(to.hours[v] - from.hours[v]));
        double groupWeight = prices.hours() * Math.abs(to.hours[part.root] - from.hours[part.root]);
        double share = other.weight / (first.weight + other.weight);
        return new Branching(
                worst.part, Split.parting(regions[worst.part], from.hours, to.hours, share, weights, groupWeight));
    }
}
