package org.trda.core.solver.optimal;

/** Answers one of a series of like questions quickly, from its neighbours' answers and without a proof. */
final class Sweep {
    private static final double PRECISION = 1e-4;
    private static final long ALLOWANCE = 3_000;

    private Sweep() {}

    /**
     * Finds a good plan.
     *
     * @param below the answer under tighter limits, which therefore fits
     * @param above the answer under looser limits
     * @param explore whether to ask the subsystems for new kinds of plan
     */
    static Incumbent solve(Market market, Question question, Incumbent below, Incumbent above, boolean explore) {
        Incumbent best = new Incumbent(market, question);
        best.offer(below.totals);
        Region[] regions = market.regions(question);
        double scale = question.scale(above.measures);
        Blend blend = market.blend(question, regions, above.prices, scale, PRECISION * scale);
        for (int round = 0; explore && round < 2; round++) {
            market.quotes(regions, blend.prices, 1e-2 * blend.value, ALLOWANCE);
            blend = market.blend(question, regions, blend.prices, blend.value, PRECISION * blend.value);
        }
        double tolerance = 1e-3 * blend.value;
        best.improve(blend.toPlan(tolerance, false), blend.prices, 0.05, PRECISION);
        if (best.value() > blend.value + tolerance && blend.loss() > tolerance) {
            best.improve(blend.toPlan(tolerance, true), blend.prices, 0.05, PRECISION);
        }
        if (best.value() > blend.value + tolerance) {
            best.improve(market.drafts(below.totals), blend.prices, 0.05, PRECISION);
        }
        return best;
    }
}
