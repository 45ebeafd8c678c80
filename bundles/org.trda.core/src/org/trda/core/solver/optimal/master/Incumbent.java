package org.trda.core.solver.optimal.master;

import java.util.function.DoubleFunction;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Outcome;
import org.trda.core.solver.optimal.local.Polisher;
import org.trda.core.solver.optimal.local.WholeHours;
import org.trda.core.solver.optimal.subsystem.Draft;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Measures.Axis;
import org.trda.core.solver.optimal.subsystem.Question;
import org.trda.core.solver.optimal.subsystem.Subsystem;
import org.trda.core.solver.optimal.subsystem.Work;

/** The best plan found so far for a question, and the ways to look for a better one near a given plan. */
public final class Incumbent {
    /** A polish finer than this is of a plan that the user will read, and goes on to the last hour. */
    private static final double EVERY_HOUR = 5e-5;

    public final Decomposition decomposition;

    /** The question as it was put, which a plan must fit by the problem's own arithmetic. */
    final Question strict;

    /** The question that the search works on. */
    public final Question question;

    /** Empty until a plan fits the limits. */
    public long[] totals = {};

    public Measures measures =
            new Measures(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** The prices under which the best plan is the best near it. */
    public Measures prices;

    public Incumbent(Decomposition decomposition, Question question) {
        this.decomposition = decomposition;
        strict = question;
        this.question = question.loosened(decomposition.moduleCount());
        prices = question.freePrices();
    }

    public double value() {
        return measures.get(question.objective());
    }

    public double scale() {
        return question.scale(measures);
    }

    /** Keeps a plan if it is better. The problem's own arithmetic has the last word on whether it fits. */
    public boolean offer(long[] candidate) {
        decomposition.work.add(3L * Work.MODULE * candidate.length);
        return offer(candidate, decomposition.problem.evaluate(candidate));
    }

    /** As {@link #offer(long[])}, where the outcome is at hand. */
    public boolean offer(long[] candidate, Outcome outcome) {
        Measures exact = Measures.of(outcome);
        boolean better = strict.allows(exact) && (totals.length == 0 || exact.get(question.objective()) < value());
        if (better) {
            totals = candidate;
            measures = exact;
        }
        return better;
    }

    /** Polishes and rounds a plan, in place, and keeps it if it is better. */
    public boolean improve(Draft[] plan, Measures guess, double boldness, double precision) {
        Measures found = Polisher.polish(question, plan, guess, boldness, precision, decomposition.work);
        Measures polished = Draft.total(plan);
        double promise = polished.get(question.objective()) + question.pricedExcess(polished, found);
        if (promise > value() + 10 * precision * scale()) {
            return false;
        }
        boolean fits = new WholeHours(question, plan, found, decomposition.work)
                .settle(precision < EVERY_HOUR ? 0 : promise + precision * question.scale(polished));
        decomposition.remember(plan);
        boolean better =
                fits && Draft.total(plan).get(question.objective()) < value() && offer(decomposition.totals(plan));
        prices = better || prices.isSame(question.freePrices()) ? found : prices;
        return better;
    }

    /** Offers the best of the plans that take every module equally far along its curve. */
    void offerEvenProgress() {
        Draft[] plan = new Draft[decomposition.parts.length];
        for (int part = 0; part < plan.length; part++) {
            plan[part] = new Draft(decomposition.parts[part]);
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
        decomposition.remember(plan);
        offer(decomposition.totals(plan));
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
            decomposition.work.add(draft.load(hours).loadWork());
        }
        return Draft.total(plan);
    }
}
