package org.trda.core.solver.optimal;

import java.util.function.DoubleFunction;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.solver.optimal.Measures.Axis;

/** The best plan found so far for a question, and the ways to look for a better one near a given plan. */
final class Incumbent {
    final Market market;

    /** The question as it was put, which a plan must fit by the problem's own arithmetic. */
    final Question strict;

    /** The question that the search works on. */
    final Question question;

    /** Empty until a plan fits the limits. */
    long[] totals = {};

    Measures measures = new Measures(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** The prices under which the best plan is the best near it. */
    Measures prices;

    Incumbent(Market market, Question question) {
        this.market = market;
        strict = question;
        this.question = question.loosened(market.moduleCount());
        prices = question.freePrices();
    }

    double value() {
        return measures.get(question.objective());
    }

    double scale() {
        return question.scale(measures);
    }

    /** Keeps a plan if it is better. The problem's own arithmetic has the last word on whether it fits. */
    boolean offer(long[] candidate) {
        market.work.add(3L * Work.MODULE * candidate.length);
        Measures exact = Measures.of(market.problem.evaluate(candidate));
        boolean better = strict.allows(exact) && (totals.length == 0 || exact.get(question.objective()) < value());
        if (better) {
            totals = candidate;
            measures = exact;
        }
        return better;
    }

    /** Polishes and rounds a plan, in place, and keeps it if it is better. */
    boolean improve(Draft[] plan, Measures guess, double boldness, double precision) {
        Measures found = Polisher.polish(question, plan, guess, boldness, precision, market.work);
        Measures polished = Draft.total(plan);
        double promise = polished.get(question.objective()) + question.pricedExcess(polished, found);
        if (promise > value() + 10 * precision * scale()) {
            return false;
        }
        boolean fits = new WholeHours(question, plan, found, market.work).settle(precision < 5e-5 ? 4 : 1);
        market.remember(plan);
        boolean better = fits && Draft.total(plan).get(question.objective()) < value() && offer(market.totals(plan));
        prices = better || prices.equals(question.freePrices()) ? found : prices;
        return better;
    }

    /** Offers the best of the plans that take every module equally far along its curve. */
    void offerEvenProgress() {
        Draft[] plan = new Draft[market.parts.length];
        for (int part = 0; part < plan.length; part++) {
            plan[part] = new Draft(market.parts[part]);
        }
        DoubleFunction<Measures> at = progress -> advance(plan, Math.exp(progress));
        boolean seeksTarget = question.objective() != Axis.RISK;
        double low = -Math.log(ModuleSpec.UNLIMITED) - 1;
        double high = Math.log(ModuleSpec.UNLIMITED) + 1;
        for (int step = 0; step < 12; step++) {
            double middle = (low + high) / 2;
            Measures measured = at.apply(middle);
            if (seeksTarget ? measured.risk() > question.limits().risk() : question.allows(measured)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        at.apply(seeksTarget ? high : low);
        market.remember(plan);
        offer(market.totals(plan));
    }

    private Measures advance(Draft[] plan, double progress) {
        for (Draft draft : plan) {
            Subsystem part = draft.part;
            double[] hours = new double[part.size];
            for (int leaf : part.leaves) {
                double wanted =
                        Math.floor(progress * part.span[leaf] - part.spec(leaf).hoursTested());
                hours[leaf] = Math.clamp(wanted, part.least[leaf], part.most[leaf]);
            }
            market.work.add(draft.load(hours).loadWork());
        }
        return Draft.total(plan);
    }
}
