package org.trda.core.solver.optimal.pricing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.trda.core.solver.optimal.local.ChoiceProgram;
import org.trda.core.solver.optimal.subsystem.Column;
import org.trda.core.solver.optimal.subsystem.Draft;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Region;
import org.trda.core.solver.optimal.subsystem.Split;
import org.trda.core.solver.optimal.subsystem.Subsystem;
import org.trda.core.solver.optimal.subsystem.Work;

/**
 * The best mixture of the known plans of subsystems in series. It is no plan itself where a subsystem is torn between
 * plans of different kinds, but it suggests plans, the next prices, and where to branch.
 */
public final class Mixture {
    /**
     * A subsystem that has several plans in the mixture.
     *
     * @param shares the heaviest first
     * @param between the mean of their hours
     * @param excess how much worse that plan is than the mixture, at the prices
     * @param loss that, and a part of what it trades away, since the others must make up for it
     */
    private record Torn(int part, List<Share> shares, Measures mixed, double[] between, double excess, double loss) {}

    private record Share(Column column, Measures charged, double weight) {}

    /** Two plans of the most torn subsystem, and the split that parts them. */
    public record Parting(int part, Column from, Column to, Split split, double excess) {}

    public final Measures prices;
    public final double value;
    public final boolean fits;

    /** Each subsystem's plan of the greatest share. */
    public final Column[] heaviest;

    final Measures sum;
    private final Region[] regions;

    /** The greatest loss first. */
    private final List<Torn> torn = new ArrayList<>();

    /** Lists the known plans in the programme, and then has it solved. */
    public Mixture(
            PricingProblem[] pricing,
            Region[] regions,
            ChoiceProgram program,
            Supplier<ChoiceProgram.Result> solver,
            Work work) {
        this.regions = regions;
        program.clear();
        List<List<Column>> listed = new ArrayList<>(regions.length);
        for (int part = 0; part < regions.length; part++) {
            List<Column> columns = pricing[part].columnsIn(regions[part]);
            for (Column column : columns) {
                Measures charged = regions[part].charge(column.measures(), column.hours());
                program.add(charged.risk(), charged.hours(), charged.cost());
            }
            program.endChoice();
            listed.add(columns);
            work.add((long) columns.size() * (2 + regions[part].part.size));
        }
        ChoiceProgram.Result result = solver.get();
        prices = result.prices();
        value = result.value();
        fits = result.fits();
        heaviest = new Column[regions.length];
        Measures total = Measures.ZERO;
        int item = 0;
        for (int part = 0; part < regions.length; part++) {
            List<Share> shares = new ArrayList<>(2);
            for (Column column : listed.get(part)) {
                double weight = result.weights()[item++];
                if (weight > 0) {
                    shares.add(new Share(column, regions[part].charge(column.measures(), column.hours()), weight));
                    total = total.plus(shares.getLast().charged.times(weight));
                    pricing[part].remember(column);
                }
            }
            shares.sort((one, other) -> Double.compare(other.weight, one.weight));
            heaviest[part] = shares.isEmpty() ? listed.get(part).getFirst() : shares.getFirst().column;
            if (shares.size() > 1) {
                torn.add(measure(part, shares, work));
            }
        }
        sum = total;
        torn.sort((one, other) -> Double.compare(other.loss, one.loss));
    }

    private Torn measure(int part, List<Share> shares, Work work) {
        Region region = regions[part];
        double[] hours = new double[region.part.size];
        Measures mixed = Measures.ZERO;
        for (Share share : shares) {
            for (int v = 0; v < hours.length; v++) {
                hours[v] += share.weight * share.column.hours()[v];
            }
            mixed = mixed.plus(share.charged.times(share.weight));
        }
        Draft between = new Draft(region.part).load(region.nearest(hours));
        work.add(2 * between.loadWork());
        Measures off = between.measures().minus(mixed);
        double excess = Math.max(0, off.pricedAt(prices));
        return new Torn(
                part,
                shares,
                mixed,
                between.hours,
                excess,
                excess + 0.1 * off.abs().pricedAt(prices));
    }

    /**
     * Each subsystem's hours in a plan near the mixture. A torn one takes its mean hours where that loses less than the
     * tolerance, and else the plan that keeps the running totals closest to the mixture's.
     */
    public double[][] hours(double tolerance) {
        double[][] hours = new double[heaviest.length][];
        for (int part = 0; part < hours.length; part++) {
            hours[part] = heaviest[part].hours();
        }
        Measures drift = Measures.ZERO;
        for (Torn one : torn) {
            hours[one.part] = one.between;
            if (one.loss > tolerance) {
                Measures aim = one.mixed.minus(drift);
                Share chosen = one.shares.getFirst();
                for (Share share : one.shares) {
                    chosen = distance(share, aim) < distance(chosen, aim) ? share : chosen;
                }
                hours[one.part] = chosen.column.hours();
                drift = chosen.charged.minus(aim);
            }
        }
        return hours;
    }

    private double distance(Share share, Measures aim) {
        return share.charged.minus(aim).abs().pricedAt(prices);
    }

    /** Empty where the mixture is one plan. */
    public Optional<Parting> parting() {
        if (torn.isEmpty()) {
            return Optional.empty();
        }
        Torn worst = torn.getFirst();
        Subsystem part = regions[worst.part].part;
        Share first = worst.shares.getFirst();
        Share other = worst.shares.get(1);
        for (Share share : worst.shares) {
            other = share.weight * distance(share, first.charged) > other.weight * distance(other, first.charged)
                    ? share
                    : other;
        }
        Draft from = new Draft(part).load(first.column.hours());
        Draft to = new Draft(part).load(other.column.hours());
        double hourWeight = part.isAdditive() ? prices.hours() : prices.hours() / (2 * part.leaves.length);
        double[] weights = new double[part.size];
        for (int v = 0; v < part.size; v++) {
            weights[v] = prices.cost() * Math.abs(to.cost[v] - from.cost[v])
                    + hourWeight * Math.abs(to.hours[v] - from.hours[v]);
        }
        double groupWeight = prices.hours() * Math.abs(to.hours[part.root] - from.hours[part.root]);
        double share = other.weight / (first.weight + other.weight);
        Split split = Split.parting(regions[worst.part], from.hours, to.hours, share, weights, groupWeight);
        return split.exists()
                ? Optional.of(new Parting(worst.part, first.column, other.column, split, worst.excess))
                : Optional.empty();
    }
}
