package org.trda.core.solver.optimal.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.trda.core.solver.optimal.pricing.Mixture;
import org.trda.core.solver.optimal.pricing.Mixture.Parting;
import org.trda.core.solver.optimal.subsystem.Column;
import org.trda.core.solver.optimal.subsystem.Draft;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Region;
import org.trda.core.solver.optimal.subsystem.Split;
import org.trda.core.solver.optimal.subsystem.Tally;

/** The master problem's best {@link Mixture} within some regions: the plans that it suggests, and how to branch on it. */
public final class MasterSolution {
    public final Measures prices;
    public final double value;
    final boolean fits;

    private final Decomposition decomposition;
    private final Region[] regions;
    private final Mixture mixture;

    MasterSolution(Decomposition decomposition, Region[] regions, Mixture mixture) {
        this.decomposition = decomposition;
        this.regions = regions;
        this.mixture = mixture;
        prices = mixture.prices;
        value = mixture.value;
        fits = mixture.fits;
    }

    /** A plan near the mixture; see {@link Mixture#hours}. */
    public Draft[] toPlan(double tolerance) {
        double[][] hours = mixture.hours(tolerance);
        Draft[] plan = new Draft[hours.length];
        for (int part = 0; part < plan.length; part++) {
            plan[part] = new Draft(decomposition.parts[part]).load(hours[part]);
        }
        return plan;
    }

    /** The totals of each subsystem's heaviest plan. */
    long[] heaviestTotals() {
        long[] totals = new long[decomposition.moduleCount()];
        for (int i = 0; i < regions.length; i++) {
            decomposition.parts[i].putInto(totals, mixture.heaviest[i].hours());
        }
        return totals;
    }

    /** Sets of regions that hold every plan of these, or its mirror image, but not this mixture. Empty where only one plan is left. */
    List<Region[]> divide() {
        Parting parting = mixture.parting().orElseGet(this::isolating);
        List<Region[]> sides = new ArrayList<>();
        if (parting.split().exists()) {
            for (Region[] side : byCount(parting).orElseGet(() -> byHours(parting))) {
                Region region = side[parting.part()];
                if (!region.isEmpty()) {
                    seed(parting, region);
                    sides.add(side);
                }
            }
        }
        return sides;
    }

    /** If any of several like subsystems takes the upper side, it may as well be the one that is split. */
    private List<Region[]> byHours(Parting parting) {
        Region split = regions[parting.part()];
        Region[] lower = regions.clone();
        Arrays.setAll(
                lower,
                i -> regions[i].mirrors(split)
                        ? regions[i].divide(parting.split()).getFirst()
                        : regions[i]);
        return List.of(lower, with(parting.part(), split.divide(parting.split()).getLast()));
    }

    /** Where the two plans test different numbers of a crowd of modules. */
    private Optional<List<Region[]>> byCount(Parting parting) {
        Region region = regions[parting.part()];
        Split split = parting.split();
        if (!Tally.suits(region.part, split.block())) {
            return Optional.empty();
        }
        Tally tally = region.tally.exists()
                ? region.tally
                : Tally.parting(
                        region.part, parting.from().hours(), parting.to().hours());
        int from = tally.of(parting.from().hours());
        int to = tally.of(parting.to().hours());
        int at = (from + to - 1) / 2;
        return from == to
                ? Optional.empty()
                : Optional.of(List.of(
                        with(
                                parting.part(),
                                region.withTally(tally.between(0, at)).simplified()),
                        with(parting.part(), region.withTally(tally.between(at + 1, Integer.MAX_VALUE)))));
    }

    private Region[] with(int part, Region region) {
        Region[] changed = regions.clone();
        changed[part] = region;
        return changed;
    }

    /** A mixture that is one plan needs a split only where it misses a limit by rounding. This one closes in on it. */
    private Parting isolating() {
        for (int i = 0; i < regions.length; i++) {
            Column plan = mixture.heaviest[i];
            for (int leaf : regions[i].part.leaves) {
                if (regions[i].least[leaf] < regions[i].most[leaf]) {
                    double at = Math.max(plan.hours()[leaf] - 1, regions[i].least[leaf]);
                    return new Parting(i, plan, plan, Split.atHours(leaf, at, 0), 0);
                }
            }
        }
        return new Parting(0, mixture.heaviest[0], mixture.heaviest[0], Split.NONE, 0);
    }

    /** Moves the two plans into a part of their region, where they make a good start. */
    private void seed(Parting parting, Region region) {
        for (Column column : List.of(parting.from(), parting.to())) {
            decomposition.pricing[parting.part()].remember(
                    new Draft(region.part).load(region.nearest(column.hours())).toColumn());
        }
    }
}
