package org.trda.core.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.trda.core.analysis.PhaseCutter;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;

/** A plan on the front of risk against cost, as each module's planned hours over all phases. */
public final class TradeOff {
    private final long[] totals;
    private final Outcome outcome;
    private final OptionalDouble riskBound;

    /** Kept under windows and pins, where totals alone do not tell how they fit the phases. */
    private final Optional<Plan> plan;

    /** A plan with no proof. */
    public TradeOff(long[] totals, Outcome outcome) {
        this(totals, outcome, OptionalDouble.empty(), Optional.empty());
    }

    /** @param riskBound no plan of at most this one's cost has a lower {@link Outcome#risk} */
    public TradeOff(long[] totals, Outcome outcome, double riskBound) {
        this(totals, outcome, OptionalDouble.of(riskBound), Optional.empty());
    }

    public TradeOff(Plan plan, Outcome outcome, OptionalDouble riskBound) {
        this(plan.totals(), outcome, riskBound, Optional.of(plan));
    }

    private TradeOff(long[] totals, Outcome outcome, OptionalDouble riskBound, Optional<Plan> plan) {
        this.totals = totals.clone();
        this.outcome = outcome;
        this.riskBound = riskBound;
        this.plan = plan;
    }

    /** Those that no other dominates, cheapest first. */
    public static List<TradeOff> undominated(List<TradeOff> plans) {
        List<TradeOff> front = new ArrayList<>();
        Comparator<Outcome> order = Comparator.comparingDouble(Outcome::cost).thenComparingDouble(Outcome::risk);
        for (TradeOff plan : plans.stream()
                .sorted(Comparator.comparing(TradeOff::outcome, order))
                .toList()) {
            if (front.isEmpty() || plan.outcome.risk() < front.getLast().outcome.risk()) {
                front.add(plan);
            }
        }
        return front;
    }

    public long[] totals() {
        return totals.clone();
    }

    /** The totals in the phases of the problem that they were found for. */
    public Plan plan(Problem problem) {
        return plan.orElseGet(() -> PhaseCutter.cut(problem, totals));
    }

    public Outcome outcome() {
        return outcome;
    }

    public OptionalDouble riskBound() {
        return riskBound;
    }

    /** The share of this plan's risk that a plan of no more cost could at most save; empty where nothing is proven. */
    public OptionalDouble gap() {
        return riskBound.stream()
                .map(bound -> outcome.risk() > bound ? 1 - bound / outcome.risk() : 0)
                .findAny();
    }
}
