package org.trda.core.solver.optimal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.trda.core.growth.GrowthModel;
import org.trda.core.growth.GrowthModels;
import org.trda.core.problem.Goal;
import org.trda.core.problem.Problem;
import org.trda.core.solver.optimal.bound.Envelope;
import org.trda.core.solver.optimal.subsystem.Draft;
import org.trda.core.solver.optimal.subsystem.Levels;
import org.trda.core.solver.optimal.subsystem.Subsystem;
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
}
