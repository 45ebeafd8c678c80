package org.trda.core.solver.optimal.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.solver.optimal.bound.Offer;
import org.trda.core.solver.optimal.bound.Point;
import org.trda.core.solver.optimal.bound.Polytope;
import org.trda.core.solver.optimal.bound.Relaxation;
import org.trda.core.solver.optimal.bound.Tangent;
import org.trda.core.solver.optimal.bound.Weights;
import org.trda.core.solver.optimal.local.ChoiceProgram;
import org.trda.core.solver.optimal.subsystem.Draft;
import org.trda.core.solver.optimal.subsystem.Levels;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Measures.Axis;
import org.trda.core.solver.optimal.subsystem.Region;
import org.trda.core.solver.optimal.subsystem.Split;
import org.trda.core.solver.optimal.subsystem.Subsystem;
import org.trda.core.solver.optimal.subsystem.Subsystem.Kind;
import org.trda.core.solver.optimal.subsystem.Work;

/**
 * A member that is a series or a group itself. It is a small decomposition of its own: its parts quote at common prices,
 * and each round of quotes cuts a {@link Polytope} around its plans. Cuts hold at every price and in every cell, so the
 * work of nested groups adds up, where a search of all their combinations would multiply it.
 */
final class NestedMember implements Member {
    /** Enough for the regions that a search has open; one that is dropped starts again from a wider one. */
    private static final int MOST_SURFACES = 64;

    /** Prices may rise this far over what risk and hours are worth to the group, to reach the ends of a cell's ranges. */
    private static final double HEADROOM = 4;

    /** Prices aim at most this many times below the least risk known, so that quotes stay near what can be had. */
    private static final double REACH = 30;

    /** Beyond these log odds a member all but surely fails, or all but surely works. */
    private static final double KNEE = 4;

    /** For each block. A quote that runs out of work still cuts, so one at odd prices is not worth finishing. */
    private static final long FIRST_ALLOWANCE = 5_000;

    /** Ranges are widened by this share, far more than the rounding of the vertices. */
    private static final double SLACK = 1e-9;

    /** The member's plans within some ranges of hours. */
    private static final class Surface {
        final Region region;
        final Region[] parts;
        Polytope polytope;

        Surface(Region region, Region[] parts, Polytope polytope) {
            this.region = region;
            this.parts = parts;
            this.polytope = polytope;
        }
    }

    private final Subsystem part;
    private final int block;
    private final int[] inner;
    private final PricingProblem[] pricing;
    private final ChoiceProgram program;
    private final double worstRisk;

    /** The first covers all plans; the one most lately of use comes last. */
    private final List<Surface> surfaces = new ArrayList<>();

    private Region cell;
    private Polytope clipped;
    private double leastKnownRisk;
    private long spent;
    private @Nullable Mixture mixture;
    private double flattery;

    /** How far the polytope may lie under the known plans, at the mixture's prices. */
    private double doubt;

    /** What a loss at the mixture's prices is worth to the group. */
    private double worth;

    NestedMember(Subsystem part, int block) {
        this.part = part;
        this.block = block;
        boolean series = part.kind[block] == Kind.ALL && !part.sideBySide[block];
        inner = series ? part.members[block] : new int[] {block};
        pricing = new PricingProblem[inner.length];
        Arrays.setAll(pricing, i -> new PricingProblem(part.inner(inner[i])));
        program = new ChoiceProgram(inner.length);
        cell = Region.of(part);
        Draft worst = new Draft(part).load(part.least);
        worstRisk = worst.risk[block];
        leastKnownRisk = worstRisk;
        // The box is open to more hours than any plan takes, since a member may always leave hours unused.
        Measures high = new Measures(
                worst.risk[block],
                part.most[block] + 2.0 * ModuleSpec.UNLIMITED,
                new Draft(part).load(part.most).cost[block]);
        clipped = Polytope.box(Measures.ZERO, high);
        surfaces.add(surface(cell, clipped));
    }

    private Surface surface(Region region, Polytope around) {
        Region[] parts = new Region[inner.length];
        Arrays.setAll(parts, i -> region.inside(inner[i], pricing[i].part));
        Polytope polytope = around.atLeast(
                        Axis.RISK, new Draft(part).load(region.most).risk[block] * (1 - Relaxation.ROUNDING_MARGIN))
                .atLeast(Axis.HOURS, region.least[block])
                .atLeast(Axis.COST, new Draft(part).load(region.least).cost[block] * (1 - Relaxation.ROUNDING_MARGIN));
        return new Surface(region, parts, polytope);
    }

    /** Makes the region's surface the last. A new one starts from the closest around it. */
    private Surface find(Region region, Work work) {
        Surface around = surfaces.getFirst();
        for (int i = surfaces.size() - 1; i > 0; i--) {
            Surface known = surfaces.get(i);
            if (known.region.covers(region, block)) {
                if (region.covers(known.region, block)) {
                    surfaces.add(surfaces.remove(i));
                    return known;
                }
                around = around.region.covers(known.region, block) ? known : around;
            }
        }
        if (surfaces.size() == MOST_SURFACES) {
            surfaces.remove(2);
        }
        surfaces.add(surface(region, around.polytope));
        work.add(4L * Work.MODULE * part.size + around.polytope.size());
        return surfaces.getLast();
    }

    @Override
    public double enter(Region region, Work work) {
        cell = region;
        Polytope whole = find(region, work).polytope;
        clipped = whole.atMost(Axis.RISK, region.mostRisk[block] * (1 + SLACK))
                .atMost(Axis.HOURS, Math.min(region.most[block], region.most[part.root]) * (1 + SLACK) + SLACK)
                .atLeast(Axis.RISK, region.leastRisk[block] * (1 - SLACK));
        work.add(3L * (whole.size() + clipped.size()));
        return Math.ceil(clipped.lowest(Measures.ZERO.with(Axis.HOURS, 1)) * (1 - SLACK));
    }

    @Override
    public Offer offer(double fromHours, Work work) {
        Offer offer = Offer.of(clipped.atLeast(Axis.HOURS, Math.min(fromHours, cell.most[block]) * (1 - SLACK)));
        work.add(2L * clipped.size() + (long) Work.LEVEL * offer.size());
        return offer;
    }

    @Override
    public Point realise(Point point, Weights weights, double[] hours, Work work) {
        Surface surface = surfaces.getLast();
        Measures ceilings = ceilings(point, weights);
        // Where the group values risk or hours at one rate throughout, they have no room, and so keep that price.
        Measures room = new Measures(weights.onRisk() > 0 ? 0 : point.risk(), part.isAdditive() ? 0 : point.hours(), 0);
        Measures claimed = new Measures(point.risk(), point.hours(), point.cost());
        double onRisk = weights.onRisk() > 0 ? weights.onRisk() : ceilings.risk() / HEADROOM;
        Measures guess = new Measures(
                onRisk,
                part.isAdditive()
                        ? ceilings.hours()
                        : Math.min(
                                ceilings.hours(), onRisk * Math.max(point.risk(), leastKnownRisk) / part.span[block]),
                0);
        double tolerance = 1e-4 * guess.risk() * point.risk();
        Mixture mixed = new Mixture(
                pricing,
                surface.parts,
                program,
                () -> program.solve(Axis.COST, room, guess, ceilings, ceilings, tolerance, work),
                work);
        mixture = mixed;
        double known = mixed.sum.pricedAt(mixed.prices);
        doubt = known - Math.max(claimed.pricedAt(mixed.prices), surface.polytope.lowest(mixed.prices));
        Point real = new Point(mixed.sum.hours(), mixed.sum.risk(), Levels.flip(mixed.sum.risk()), mixed.sum.cost());
        flattery = Math.min(doubt, shortfall(point, real, weights, mixed.prices.hours()));
        double trueWeight =
                weights.onRisk() + weights.onSafety() / Math.expm1(Math.max(real.risk(), Levels.LEAST_RISK));
        worth = weights.onCost() > 0 || trueWeight > mixed.prices.risk() ? 1 : trueWeight / mixed.prices.risk();
        double[][] plans = mixed.hours(Math.max(doubt, 10 * tolerance));
        for (int i = 0; i < inner.length; i++) {
            System.arraycopy(plans[i], 0, hours, part.first[inner[i]], plans[i].length);
        }
        return real;
    }

    /** What the group loses by the real point. Where that takes too many hours, it loses no more than its safety. */
    private static double shortfall(Point claimed, Point real, Weights weights, double hourPrice) {
        double longer = Math.max(0, real.hours() - claimed.hours());
        return weights.onRisk() * Math.max(0, real.risk() - claimed.risk())
                + weights.onSafety() * Math.max(0, claimed.safety() - real.safety())
                + weights.onCost() * Math.max(0, real.cost() - claimed.cost())
                + Math.max(
                        weights.onHours() * longer,
                        Math.min(
                                hourPrice * longer,
                                weights.onRisk() > 0 ? Double.MAX_VALUE : weights.onSafety() * claimed.safety()));
    }

    /** A unit of risk takes less than 1/risk off the safety, and an hour takes less than risk/span off the risk. */
    private Measures ceilings(Point point, Weights weights) {
        double risk = Math.max(point.risk(), leastKnownRisk / REACH);
        double forSafety = Math.min(HEADROOM * weights.onSafety() / risk, Tangent.LARGEST);
        double steepest = (forSafety * risk + weights.onRisk() * worstRisk) / part.span[block];
        double onHours = part.isAdditive() ? weights.onHours() : HEADROOM * weights.onHours() + steepest;
        return new Measures(weights.onRisk() + forSafety, onHours, weights.onCost());
    }

    @Override
    public void compromise(Point from, Point to, double share, Weights weights, double[] hours, Work work) {
        Point mixed = from.toward(to, share);
        double risk = Math.min(mixed.risk(), Levels.flip(mixed.safety()));
        realise(
                new Point(Math.max(from.hours(), to.hours()), risk, mixed.safety(), mixed.cost()),
                weights,
                hours,
                work);
    }

    @Override
    public double flattery() {
        return flattery;
    }

    @Override
    public boolean refine(double tolerance, long allowance, Work work) {
        Measures prices = Objects.requireNonNull(mixture).prices;
        Surface surface = surfaces.getLast();
        long before = work.done();
        long own = Math.min(allowance, FIRST_ALLOWANCE * (block - part.first[block]) + spent / 8);
        double bound = 0;
        double risk = 0;
        for (int i = 0; i < inner.length; i++) {
            double share = (double) pricing[i].part.size / (block - part.first[block] + 1);
            Quote quote = pricing[i].quote(
                    surface.parts[i], prices, share * tolerance * (doubt / flattery), (long) (share * own), work);
            bound += quote.bound();
            risk += quote.column().measures().risk();
        }
        spent += work.done() - before;
        leastKnownRisk = Math.min(leastKnownRisk, Math.max(risk, Levels.LEAST_RISK));
        surface.polytope = surface.polytope.cut(prices, bound);
        work.add(3L * surface.polytope.size());
        return true;
    }

    /** Splits halfway in log odds, but near the knee of the curve: most is spent on the first of the safety. */
    @Override
    public Split parting(Point from, Point to, Weights weights) {
        double low = Math.max(Math.min(from.risk(), to.risk()), cell.leastRisk[block]);
        double high = Math.min(Math.max(from.risk(), to.risk()), cell.mostRisk[block]);
        if (!(high > low * (1 + 1000 * SLACK))) {
            return Split.NONE;
        }
        double weak = Math.max(Levels.flip(high) - high, Math.min(Levels.flip(low) - low, 0) - KNEE);
        double strong = Math.min(Levels.flip(low) - low, weak + 2 * KNEE);
        double sag = (Levels.flip(low) + Levels.flip(high)) / 2 - Levels.flip((low + high) / 2);
        return new Split(Split.By.RISK, block, Levels.safetyAt(-(strong + weak) / 2), weights.onSafety() * sag);
    }

    @Override
    public Split innerSplit() {
        return Objects.requireNonNull(mixture)
                .parting()
                .map(parting -> Split.atHours(
                        part.first[inner[parting.part()]] + parting.split().block(),
                        parting.split().at(),
                        parting.excess() * worth))
                .orElse(Split.NONE);
    }
}
