package org.trda.model.planning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.trda.core.estimation.Forecast;
import org.trda.core.problem.Goal;
import org.trda.core.problem.Outcome;
import org.trda.core.solver.Proof;
import org.trda.core.solver.Shortfall;
import org.trda.core.text.Figures;

/** A plan in words that a manager can read. Bounds are rounded outwards, so that each claim stays true as printed. */
final class PlanSentences {
    private static final double SMALLEST_SHOWN_GAP = 1e-4;

    /** A wide gap in −ln R says little to a reader; the bound itself says more. */
    private static final double LARGEST_SHOWN_GAP = 0.02;

    private final PlanView plan;
    private final Goal goal;

    PlanSentences(PlanView plan) {
        this.plan = plan;
        this.goal = plan.problem().goal();
    }

    String summary() {
        String opening = plan.outOfDate() ? "With the inputs as they are now, this plan" : "This plan";
        String cost = plan.hasCosts() ? " at a cost of " + Figures.cost(plan.cost()) : "";
        String distance = plan.gap().isEmpty() ? "" : distanceClause() + ", and ";
        return opening + " reaches a reliability of " + Figures.reliability(plan.logReliability()) + targetClause()
                + cost + ", using " + hoursClause() + "; " + distance + evenSplitClause() + ".";
    }

    private String targetClause() {
        if (plan.target().isEmpty()) {
            return "";
        }
        boolean met = plan.logReliability() >= Math.log(goal.target());
        return (met ? " (target " + target() + " met)" : " (short of the target " + target() + ")");
    }

    private String hoursClause() {
        double left = plan.hoursLeft();
        if (Math.abs(left) < 0.005) {
            return (plan.budget() > 1 ? "all " : "") + Figures.count(plan.hours(), "hour");
        }
        String used = Figures.count(plan.hours(), "hour");
        return left > 0
                ? used + " with " + Figures.hours(left) + " left"
                : used + ", " + Figures.hours(-left) + " over the budget";
    }

    private String distanceClause() {
        double gap = Math.max(plan.gap().orElseThrow(), SMALLEST_SHOWN_GAP);
        if (gap > LARGEST_SHOWN_GAP
                && (plan.objectiveBound().isEmpty() || plan.shortfall().isPresent())) {
            return "the proven best is at most "
                    + Figures.reliabilityBound(plan.proof().orElseThrow().logReliabilityBound());
        }
        return "it is within " + Figures.percent(round(gap, 2, RoundingMode.CEILING)) + " of the proven best";
    }

    private String evenSplitClause() {
        Outcome even = plan.evenSplit();
        String reached = Figures.reliability(even.logReliability());
        String split =
                "an even split of the " + (plan.closedPhases() > 0 ? "remaining" : "same") + " hours would reach ";
        if (reached.equals(Figures.reliability(plan.logReliability()))) {
            return split + "about the same";
        }
        if (even.logReliability() < plan.logReliability()) {
            return split + "only " + reached;
        }
        return split + reached + (even.cost() > plan.cost() ? " but cost " + Figures.cost(even.cost()) : "");
    }

    String bound(Proof proof) {
        String limits = Figures.count(plan.budget(), "hour")
                + (goal.hasCostCap() ? " and a cost of " + Figures.number(goal.costCap()) : "");
        String ceiling = Figures.reliabilityBound(proof.logReliabilityBound());
        String claim = "no plan within " + limits + " exceeds a reliability of " + ceiling;
        if (plan.objectiveBound().isPresent()) {
            double least = plan.objectiveBound().getAsDouble();
            claim = "no plan reaches " + target()
                    + (goal.objective() == Goal.Objective.COST
                            ? " for a cost below " + Figures.exact(round(least, 4, RoundingMode.FLOOR))
                            : " in fewer than " + Figures.count(least, "hour"))
                    + ", and none within " + limits + " exceeds " + ceiling;
        }
        return "Proven for the current estimates: " + claim + ".";
    }

    String forecast() {
        Forecast forecast = plan.forecast();
        String chance = forecast.chanceOfTarget().isEmpty()
                ? ""
                : ", and the chance of meeting the target " + target() + " is "
                        + Forecast.chanceText(forecast.chanceOfTarget().getAsDouble());
        return "Given how uncertain the estimates are, the 90% interval of the true reliability is "
                + Figures.reliability(forecast.lowLogReliability()) + " to "
                + Figures.reliability(forecast.highLogReliability()) + chance + ".";
    }

    String shortfall(Shortfall shortfall) {
        String reached = Figures.reliability(plan.logReliability());
        if (shortfall.extraHours().orElse(-1) == 0) {
            return plan.solver() + " reached only " + reached + ", short of the target " + target()
                    + ". The optimal solver reaches it within these hours.";
        }
        String opening = "The target " + target() + " cannot be met: the best plan found reaches " + reached + ". ";
        if (shortfall.extraHours().isPresent()) {
            long extra = shortfall.extraHours().getAsLong();
            return opening + "About " + Figures.count(extra, "more hour") + " would reach it, "
                    + Figures.hours(plan.budget() + extra) + " in all.";
        }
        return opening + "More hours would not reach it either, "
                + (goal.hasCostCap() ? "within the cost cap and the modules' limits." : "within the modules' limits.");
    }

    private String target() {
        return Figures.exact(goal.target());
    }

    private static double round(double value, int digits, RoundingMode mode) {
        return BigDecimal.valueOf(value).round(new MathContext(digits, mode)).doubleValue();
    }
}
