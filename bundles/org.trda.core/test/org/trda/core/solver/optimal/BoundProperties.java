package org.trda.core.solver.optimal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.trda.core.growth.GrowthModel;
import org.trda.core.growth.GrowthModels;
import org.trda.core.problem.Goal;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Problem;
import org.trda.core.solver.Progress;
import org.trda.core.solver.optimal.bound.Envelope;
import org.trda.core.solver.optimal.bound.Relaxation;
import org.trda.core.solver.optimal.bound.RiskTable;
import org.trda.core.solver.optimal.bound.Weights;
import org.trda.core.solver.optimal.subsystem.Draft;
import org.trda.core.solver.optimal.subsystem.Levels;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Region;
import org.trda.core.solver.optimal.subsystem.Subsystem;
import org.trda.core.solver.optimal.subsystem.Subsystem.Kind;
import org.trda.core.solver.optimal.subsystem.Work;
import org.trda.core.structure.Structure;
import org.trda.core.structure.TimeRule;

/** Each link of the proof on its own, where a good plan cannot hide a bound that is too high. */
class BoundProperties {
    @Property(seed = "4", tries = 100)
    void everyGrowthModelDecaysMonotonicallyPastItsPeak(@ForAll long seed) {
        double shape = Math.exp(new SplittableRandom(seed).nextDouble(-2, 3));
        for (GrowthModel model : GrowthModels.ALL) {
            boolean rises = false;
            boolean falls = false;
            for (double past = 1e-3; past < 100; past *= 1.3) {
                double change = model.logDensitySlope(model.peak(shape) + 1.3 * past, shape)
                        - model.logDensitySlope(model.peak(shape) + past, shape);
                rises |= change > 1e-12;
                falls |= change < -1e-12;
            }
            assertTrue(!rises || !falls, model.id());
        }
    }

    @Property(seed = "5", tries = 500, shrinking = ShrinkingMode.OFF)
    void anEnvelopeFlattersItsModuleAtEveryWholeHour(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Problem problem = new Problem(
                new Structure.Leaf(0),
                List.of(SmallSystems.module(random, random.nextInt(5, 400))),
                Math.exp(random.nextDouble(-5, 12)),
                TimeRule.MAX,
                List.of(600L),
                new Goal(
                        random.nextInt(3) == 0 ? Goal.Objective.FAULTS : Goal.Objective.RELIABILITY,
                        0,
                        Double.POSITIVE_INFINITY));
        Subsystem part = Subsystem.of(problem, new long[1])[0];
        Envelope envelope = new Envelope(part, 0);
        envelope.knot(600);
        random.ints(random.nextInt(12), 0, 600).forEach(envelope::refine);
        Draft truth = new Draft(part);
        for (int hours = 0, vertex = 1; hours <= 600; hours++) {
            while (envelope.hours(vertex) < hours || envelope.hours(vertex) == envelope.hours(vertex - 1)) {
                vertex++;
            }
            double share = (hours - envelope.hours(vertex - 1)) / (envelope.hours(vertex) - envelope.hours(vertex - 1));
            truth.setModule(0, hours);
            assertAtMost(envelope.risk(vertex - 1), envelope.risk(vertex), share, truth.risk[0]);
            assertAtMost(envelope.cost(vertex - 1), envelope.cost(vertex), share, truth.cost[0]);
            assertAtMost(
                    -envelope.safety(vertex - 1),
                    -envelope.safety(vertex),
                    share,
                    -Levels.flip(part.missionRisk(0, hours)));
        }
    }

    private static void assertAtMost(double from, double to, double share, double truth) {
        double line = from * (1 - share) + to * share;
        assertTrue(line <= truth + 1e-12 * Math.abs(truth) + 1e-290, line + " over " + truth);
    }

    @Property(seed = "6", tries = 1000, shrinking = ShrinkingMode.OFF)
    void theRelaxationLiesUnderEveryPlanWhateverTheGuesses(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Problem problem = SmallSystems.draw(random);
        Measures prices = new Measures(1, Math.exp(random.nextDouble(-9, 0)), Math.exp(random.nextDouble(-9, 0)));
        for (Subsystem part : Subsystem.of(problem, problem.leastHours())) {
            Region region = Region.of(part).atMost(problem.budget(), part.root);
            Envelope[] envelopes = new Envelope[part.size];
            for (int leaf : part.leaves) {
                envelopes[leaf] = new Envelope(part, leaf);
                region = region.atLeast(Math.min(region.most[leaf], region.least[leaf] + random.nextInt(3)), leaf);
                random.ints(20, 0, 30).forEach(hours -> envelopes[leaf].knot(part.least[leaf] + hours));
            }
            Weights weights = new Weights(part, RiskTable.NONE);
            assertTrue(weights.enter(region)
                    && weights.set(1, random.doubles(part.size, -4, 6).toArray()));
            Relaxation relaxation = new Relaxation(part, envelopes, weights, prices, new Work(Progress.NONE));
            relaxation.enter(region);
            double bound = relaxation.minimise(region);
            for (int i = 0; i < 100; i++) {
                Draft plan = new Draft(part).load(i == 0 ? relaxation.hours : anyHours(region, random));
                assertTrue(
                        !region.admits(plan.hours) || bound <= plan.measures().pricedAt(prices));
            }
        }
    }

    @Property(seed = "7", tries = 600, shrinking = ShrinkingMode.OFF)
    void aRiskTableIsExactByTheHourAndFlattersInLongerSteps(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Problem drawn = SmallSystems.draw(random);
        Assume.that(drawn.structure().members().size() > 1);
        Structure group = new Structure.Parallel(1, drawn.structure().members());
        Problem problem = new Problem(group, drawn.modules(), 10, TimeRule.MAX, drawn.phaseHours(), Goal.MOST_RELIABLE);
        List<Outcome> plans = SmallSystems.everyPlan(problem);
        Subsystem part = Subsystem.of(problem, problem.leastHours())[0];
        Region region = Region.of(part).atMost(problem.budget(), part.root);
        Measures prices = new Measures(1, Math.exp(random.nextDouble(-9, 0)), 0);
        double least = plans.stream()
                .mapToDouble(plan -> Measures.of(plan).pricedAt(prices))
                .min()
                .orElseThrow();
        Work work = new Work(Progress.NONE);

        RiskTable.Lowest exact = new RiskTable(part, problem.budget(), 1, work).lowest(region, prices, work);
        assertEquals(least, exact.bound(), 1e-11 * least + 1e-290);
        assertEquals(least, new Draft(part).load(exact.hours()).measures().pricedAt(prices), 1e-11 * least + 1e-290);

        RiskTable rough = new RiskTable(part, random.nextLong(problem.budget() + 1), random.nextInt(1, 4), work);
        assertTrue(rough.lowest(region, prices, work).bound() <= least * (1 + 1e-11) + 1e-290);
        for (Outcome plan : plans) {
            assertTrue(rough.leastRisk(part.root, plan.hours()) <= -plan.logReliability() * (1 + 1e-11) + 1e-290);
        }
    }

    private static double[] anyHours(Region region, SplittableRandom random) {
        double[] hours = region.least.clone();
        for (int v = 0; v < hours.length; v++) {
            if (region.part.kind[v] == Kind.MODULE && random.nextBoolean()) {
                hours[v] += random.nextInt((int) (region.most[v] - region.least[v]) + 1);
            }
        }
        return hours;
    }
}
