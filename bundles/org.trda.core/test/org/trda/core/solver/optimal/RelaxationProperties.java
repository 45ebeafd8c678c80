package org.trda.core.solver.optimal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.trda.core.problem.Problem;
import org.trda.core.solver.Progress;
import org.trda.core.solver.optimal.bound.Envelope;
import org.trda.core.solver.optimal.bound.Offer;
import org.trda.core.solver.optimal.bound.Offers;
import org.trda.core.solver.optimal.bound.Polytope;
import org.trda.core.solver.optimal.bound.Relaxation;
import org.trda.core.solver.optimal.bound.Responses;
import org.trda.core.solver.optimal.bound.Tangent;
import org.trda.core.solver.optimal.bound.Votes;
import org.trda.core.solver.optimal.pricing.PricingProblem;
import org.trda.core.solver.optimal.pricing.Quote;
import org.trda.core.solver.optimal.subsystem.Column;
import org.trda.core.solver.optimal.subsystem.Draft;
import org.trda.core.solver.optimal.subsystem.Levels;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Measures.Axis;
import org.trda.core.solver.optimal.subsystem.Region;
import org.trda.core.solver.optimal.subsystem.Subsystem;
import org.trda.core.solver.optimal.subsystem.Tally;
import org.trda.core.solver.optimal.subsystem.Work;

/** The steps that bound a group, each against a list of all plans or of all states. */
class RelaxationProperties {
    private static final Work WORK = new Work(Progress.NONE);

    private static Measures anyPrices(SplittableRandom random) {
        return new Measures(
                1,
                random.nextInt(6) == 0 ? 0 : Math.exp(random.nextDouble(-9, 1)),
                random.nextInt(6) == 0 ? 0 : Math.exp(random.nextDouble(-9, 0)));
    }

    @Property(seed = "10", tries = 2000, shrinking = ShrinkingMode.OFF)
    void theRiskOfAGroupLiesOverItsTangentAtAnyGuess(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = random.nextInt(2, 9);
        int needed = random.nextInt(1, count + 1);
        double[] guesses = random.doubles(count, -4, 2).map(Math::exp).toArray();
        Tangent tangent = new Votes(needed, guesses).tangent(1);
        for (double spread : new double[] {0, 0.03, 0.3, 3}) {
            double[] safeties = Arrays.stream(guesses)
                    .map(guess -> guess * Math.exp(spread * random.nextDouble(-1, 1)))
                    .toArray();
            double plane = tangent.constant();
            for (int i = 0; i < count; i++) {
                plane -= tangent.onSafety()[i] * safeties[i];
            }
            double risk = riskOverAllStates(needed, safeties);
            assertTrue(plane <= risk + 1e-12 * (1 + risk) && (spread > 0 || plane >= risk - 1e-12 * (1 + risk)));
        }
    }

    private static double riskOverAllStates(int needed, double[] safeties) {
        double reliability = 0;
        for (int state = 0; state < 1 << safeties.length; state++) {
            double chance = Integer.bitCount(state) >= needed ? 1 : 0;
            for (int i = 0; i < safeties.length; i++) {
                chance *= (state >> i & 1) == 1 ? -Math.expm1(-safeties[i]) : Math.exp(-safeties[i]);
            }
            reliability += chance;
        }
        return -Math.log(reliability);
    }

    @Property(seed = "11", tries = 300, shrinking = ShrinkingMode.OFF)
    void aPolytopeKeepsThePointsThatItsCutsAllowAndNoneThatTheyForbid(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Measures> points = Stream.generate(() ->
                        new Measures(Math.exp(random.nextDouble(-20, 3)), random.nextInt(1000), random.nextInt(50)))
                .limit(random.nextInt(1, 12))
                .toList();
        Polytope polytope = Polytope.box(Measures.ZERO, new Measures(100, 2e12, 50));
        for (int cuts = 0; cuts < 60; cuts++) {
            Measures prices = anyPrices(random).with(Axis.RISK, Math.exp(random.nextDouble(-3, 20)));
            double least = points.stream()
                    .mapToDouble(point -> point.pricedAt(prices))
                    .min()
                    .orElseThrow();
            assertTrue(polytope.lowest(prices) <= least);
            polytope = polytope.cut(prices, least * (1 - 1e-13));
            assertEquals(least, polytope.lowest(prices), 1e-9 * least);
        }
    }

    /** The members' weights, the choice of those that pass, the best responses and the union bound, at random guesses. */
    @Property(seed = "12", tries = 400, shrinking = ShrinkingMode.OFF)
    void theRelaxationLiesUnderEveryPlanOfACell(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = random.nextInt(2, 6);
        Problem problem = SmallSystems.crowd(random, count).withPhaseHours(List.of(99L));
        Subsystem part = Subsystem.of(problem, problem.leastHours())[0];
        Measures prices = anyPrices(random);
        int from = part.isAdditive() ? 0 : random.nextInt(4);
        int threshold = random.nextInt(3);
        int passes = random.nextInt(count + 1);
        Offer[][] sides = new Offer[3][count];
        for (int leaf : part.leaves) {
            Envelope envelope = new Envelope(part, leaf);
            IntStream.of(from, threshold, threshold + 1, 3).forEach(envelope::knot);
            sides[0][leaf] = envelope.between(0, 3);
            sides[1][leaf] = envelope.between(0, threshold);
            sides[2][leaf] = envelope.between(threshold + 1, 3);
        }
        Offers free = new Offers(sides[0], new int[0], new Offer[0], 0, !part.isAdditive(), from, 3);
        Offers tallied = new Offers(sides[1], part.leaves, sides[2], passes, !part.isAdditive(), from, 3);
        int needed = part.needed[part.root];
        List<long[]> plans = new ArrayList<>();
        SmallSystems.forEachPlan(problem, totals -> plans.add(totals.clone()));
        plans.removeIf(totals -> problem.evaluate(totals).hours() < from);
        Comparator<long[]> byValue = Comparator.comparingDouble(
                totals -> Measures.of(problem.evaluate(totals)).pricedAt(prices));
        for (Offers offers : List.of(free, tallied)) {
            plans.removeIf(totals -> offers == tallied
                    && Arrays.stream(totals).filter(hours -> hours > threshold).count() != passes);
            Assume.that(!plans.isEmpty());
            long[] best = Collections.min(plans, byValue);
            double least = Measures.of(problem.evaluate(best)).pricedAt(prices);
            double spread = random.nextInt(3);
            double[] guesses = new double[count];
            Arrays.setAll(
                    guesses,
                    m -> Levels.flip(part.missionRisk(m, best[m])) * Math.exp(spread * random.nextDouble(-1, 1)));
            Tangent tangent = new Votes(needed, guesses).tangent(1);
            assertTrue(Relaxation.minimise(offers, tangent, prices, WORK).bound() <= least);
            assertTrue(Relaxation.minimise(Responses.narrow(offers, needed, prices, WORK), tangent, prices, WORK)
                            .bound()
                    <= least);
            assertTrue(offers == tallied
                    || Relaxation.minimiseHopeless(offers, needed, prices, WORK).bound() <= least);
        }
    }

    /** Little work leaves the plan poor, so that it cannot hide a bound that is too high. Cuts carry over between prices. */
    @Property(seed = "13", tries = 150, shrinking = ShrinkingMode.OFF)
    void noPlanBeatsAQuoteAtAnyPricesInAnyRegion(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Problem problem = random.nextInt(12) == 0 ? SmallSystems.crowd(random, 7) : SmallSystems.draw(random);
        Subsystem part = Collections.max(
                List.of(Subsystem.of(problem, problem.leastHours())), Comparator.comparingInt(one -> one.size));
        List<Column> plans = new ArrayList<>();
        SmallSystems.forEachPlan(
                problem,
                totals -> plans.add(new Draft(part).load(part.hoursIn(totals)).toColumn()));
        Region region = Region.of(part).atMost(problem.budget(), part.root).tightened();
        PricingProblem pricing = new PricingProblem(part);
        for (int round = 0; round < 8 && !region.isEmpty(); round++) {
            Measures prices = anyPrices(random);
            Quote quote = pricing.quote(region, prices, 0, 1L << random.nextInt(8, 18), WORK);
            for (Column plan : plans) {
                boolean inside = region.admits(plan.hours()) && plan.hours()[part.root] >= region.least[part.root];
                assertTrue(!inside
                        || quote.bound()
                                <= region.charge(plan.measures(), plan.hours()).pricedAt(prices));
            }
            region = round % 3 == 2 ? anyPart(region, random) : region;
        }
    }

    private static Region anyPart(Region region, SplittableRandom random) {
        Subsystem part = region.part;
        int block = random.nextInt(part.size);
        if (Tally.suits(part, block) && !region.tally.exists()) {
            return region.withTally(
                    Tally.at(part, random.nextDouble(0.2, 2)).between(random.nextInt(4), random.nextInt(3, 8)));
        }
        double at = Math.floor(region.least[block] + random.nextDouble() * (region.most[block] - region.least[block]));
        boolean divisible = part.kind[block] == Subsystem.Kind.MODULE || part.sideBySide[block];
        return !divisible ? region : random.nextBoolean() ? region.atMost(at, block) : region.atLeast(at, block);
    }
}
