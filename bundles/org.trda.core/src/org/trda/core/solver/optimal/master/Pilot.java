package org.trda.core.solver.optimal.master;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.trda.core.solver.optimal.subsystem.Draft;
import org.trda.core.solver.optimal.subsystem.Effort;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Question;
import org.trda.core.solver.optimal.subsystem.Region;

/**
 * Finds the prices of a very large system on a sample of its subsystems, where a round of quotes is cheap. The whole
 * then needs a round or two in place of four or five. Any prices give a valid bound, so a poor sample only costs time.
 */
final class Pilot {
    /** The sample is one subsystem in this many. */
    private static final int THINNING = 10;

    /** A smaller sample misses the prices by more than a round of quotes mends. */
    private static final int LEAST_SAMPLE = 200;

    /** By then the prices are closer than the sample can tell. */
    private static final int MOST_ROUNDS = 8;

    private Pilot() {}

    static boolean suits(Decomposition whole) {
        return whole.parts.length >= THINNING * LEAST_SAMPLE;
    }

    /** The sample may use what it does in the best plan, and its share of what that leaves. */
    static Measures prices(Incumbent best, Region[] regions, long allowance) {
        Decomposition whole = best.decomposition;
        SplittableRandom random = new SplittableRandom(0);
        int[] picked = IntStream.range(0, whole.parts.length / THINNING)
                .map(i -> THINNING * i + random.nextInt(THINNING))
                .toArray();
        Decomposition sample = whole.sample(picked);
        Region[] own = IntStream.of(picked).mapToObj(part -> regions[part]).toArray(Region[]::new);
        Measures used = Draft.total(sample.drafts(best.totals));
        Measures limits = used.plus(best.question.limits().minus(best.measures).times(1.0 / THINNING));
        Question question = sample.ask(best.question.objective(), limits.risk(), limits.hours(), limits.cost());
        double scale = question.scale(used);
        double tolerance = Effort.FAIR_GAP * scale;
        Measures prices = best.prices;
        double bound = Double.NEGATIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            sample.quotes(own, prices, tolerance, allowance);
            bound = Math.max(bound, sample.knownValue(own, prices) - question.pricedLimits(prices));
            MasterSolution blend = sample.blend(question, own, prices, scale, tolerance / 20);
            prices = blend.prices;
            if (blend.value - bound < tolerance / 2) {
                break;
            }
        }
        return prices;
    }
}
