package org.trda.core.estimation.posterior;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealVector;
import org.trda.core.estimation.posterior.Scenarios.Point;

/**
 * What modules have learnt from each other: the posterior of their common {@link Conditions}, as weighted scenarios. They
 * are an importance sample from a {@link NormalFit}.
 */
final class Pool {
    /** More modules would make the conditions surer than the model deserves, and take longer. */
    private static final int MOST_WITNESSES = 200;

    private static final int MOST_SCENARIOS = 96;
    private static final int FEWEST_SCENARIOS = 16;

    /** Large systems get fewer scenarios, so that the work stays about the same. */
    private static final int MODULE_SCENARIOS = 100_000;

    /** Before any data a scenario costs nothing. */
    private static final int PRIOR_SCENARIOS = 1_000;

    private static final Pool UNTAUGHT = untaught();

    private final Conditions typical;
    private final List<Conditions> scenarios;
    private final double[] cumulativeWeights;

    /** An irrational step, by which successive draws cover the scenarios evenly. Two pools' steps are unrelated. */
    private final double stride;

    /** @param correction the logarithm of the factor by which a point is likelier than the fit has it */
    private Pool(Doubts doubts, NormalFit fit, int count, ToDoubleFunction<Point> correction) {
        List<Point> points = Scenarios.of(fit, doubts.unwarped(), count);
        typical = doubts.at(fit.centre().toArray());
        scenarios = points.stream().map(point -> doubts.at(point.z().toArray())).toList();
        stride = doubts == Doubts.OF_GUESSES ? (Math.sqrt(5) - 1) / 2 : Math.sqrt(2) - 1;
        double[] logs = points.stream().mapToDouble(correction).toArray();
        double highest = Arrays.stream(logs).max().orElseThrow();
        double[] factors =
                Arrays.stream(logs).map(log -> Math.exp(log - highest)).toArray();
        // Truncated importance sampling (Ionides, 2008): no one scenario may take over.
        double most = Arrays.stream(factors).sum() / Math.sqrt(factors.length);
        cumulativeWeights = new double[factors.length];
        double sum = 0;
        for (int i = 0; i < factors.length; i++) {
            sum += points.get(i).share() * Math.min(factors[i], most);
            cumulativeWeights[i] = sum;
        }
        for (int i = 0; i < factors.length; i++) {
            cumulativeWeights[i] /= sum;
        }
    }

    private static Pool untaught() {
        return new Pool(Doubts.OF_GUESSES, NormalFit.standard(Doubts.DIMENSIONS), PRIOR_SCENARIOS, point -> 0);
    }

    /** @param members modules that all have a guess, or all have none */
    static Pool of(List<Evidence> members) {
        List<Evidence> teachers = members.stream().filter(Evidence::teaches).toList();
        if (teachers.isEmpty()) {
            return UNTAUGHT;
        }
        Doubts doubts = teachers.getFirst().guessed() ? Doubts.OF_GUESSES : Doubts.OF_LOGS;
        Conditions start = doubts.at(new double[Doubts.DIMENSIONS]);
        int heard = Math.min(teachers.size(), MOST_WITNESSES);
        List<Witness> witnesses = IntStream.range(0, heard)
                .mapToObj(i -> new Witness(teachers.get((int) ((long) i * teachers.size() / heard)), start))
                .toList();
        ToDoubleFunction<RealVector> logDensity = z -> {
            Conditions conditions = doubts.at(z.toArray());
            double sum = -z.dotProduct(z) / 2;
            for (Witness witness : witnesses) {
                double support = witness.support(conditions);
                sum += Double.isFinite(support) ? support : 0;
            }
            return sum;
        };
        NormalFit fit = NormalFit.of(logDensity, Doubts.DIMENSIONS);
        int count = Math.clamp(MODULE_SCENARIOS / members.size(), FEWEST_SCENARIOS, MOST_SCENARIOS);
        // With so many witnesses the posterior is as good as normal, and weights would only thin out a small sample.
        return new Pool(
                doubts,
                fit,
                count,
                point -> heard == MOST_WITNESSES ? 0 : logDensity.applyAsDouble(point.z()) - point.logFitted());
    }

    boolean hasLearnt() {
        return this != UNTAUGHT;
    }

    Conditions typical() {
        return typical;
    }

    List<Conditions> scenarios() {
        return scenarios;
    }

    double weight(int scenario) {
        return cumulativeWeights[scenario] - (scenario == 0 ? 0 : cumulativeWeights[scenario - 1]);
    }

    /** The scenario of a numbered draw, which is the same for all members. */
    int scenarioOf(int draw) {
        double turns = (draw + 0.5) * stride;
        int found = Arrays.binarySearch(cumulativeWeights, turns - Math.floor(turns));
        return Math.min(scenarios.size() - 1, found < 0 ? -found - 1 : found);
    }
}
