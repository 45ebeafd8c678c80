package org.trda.model.planning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.trda.core.problem.Goal;
import org.trda.core.solver.Proof;
import org.trda.core.text.Figures;

/** What is proven of a plan, in words. Bounds are rounded outwards, so that each claim stays true as printed. */
final class ProofSentence {

    /** Past this gap, the reader may want to do something about it. */
    static final double WIDE_GAP = 0.02;
    /** Past this one, the bound rules out next to nothing, and its figure would only puzzle. */
    private static final double USELESS_GAP = 0.9;

    private final PlanView plan;
    private final Proof proof;
    private final Goal goal;
    private final double gap;

    ProofSentence(PlanView plan, Proof proof) {
        this.plan = plan;
        this.proof = proof;
        goal = plan.problem().goal();
        gap = plan.gap().orElseThrow();
    }

    String text() {
        // These plans leave the optimum on purpose, so their gap is a price, and no weakness of the search.
        if (plan.basis().confidence().isPresent()) {
            return "Proven for the estimates taken as exact: " + bound()
                    + ". Any difference is the price of the confidence.";
        }
        if (gap > WIDE_GAP && plan.verdict().hedged()) {
            return "Proven for the current estimates: " + bound()
                    + ". This plan gives some of that up, to test modules of which too little is known.";
        }
        if (gap <= WIDE_GAP) {
            return "Proven for the current estimates: " + rivals() + " could " + improve() + " by more than "
                    + Figure.gap(gap).text() + ".";
        }
        String advice = switch (plan.verdict().nextStep()) {
            case OPTIMAL_SOLVER -> " The optimal solver will often find a better plan than " + plan.solver() + ".";
            case THOROUGH_SEARCH -> " A search with thorough effort may settle it.";
            case NONE -> "";
        };
        if (gap > USELESS_GAP) {
            return "Little is proven here: a much better plan is not ruled out, though there may be none." + advice;
        }
        return "Proven only loosely: another plan might " + improve() + " by up to "
                + Figure.gap(gap).text() + ", though there may be none." + advice;
    }

    private String rivals() {
        return "no plan "
                + (plan.boundsSpending() ? "that reaches " + Figures.exact(goal.target()) : "within " + limits());
    }

    /** Names what the gap is a share of. */
    private String improve() {
        if (plan.boundsSpending()) {
            return goal.objective() == Goal.Objective.COST ? "cut the cost" : "cut the hours";
        }
        return "cut the " + (plan.countsFaults() ? faultsLeft() : "system's failure rate (−ln R)");
    }

    private String bound() {
        if (plan.boundsSpending()) {
            double least = plan.objectiveBound().getAsDouble();
            return "no plan reaches " + Figures.exact(goal.target())
                    + (goal.objective() == Goal.Objective.COST
                            ? " for a cost below " + Figures.exact(round(least, 4, RoundingMode.FLOOR))
                            : " in fewer than " + Figures.count(least, "hour"));
        }
        return rivals()
                + (plan.countsFaults()
                        ? " brings the " + faultsLeft() + " below "
                                + Figures.exact(round(proof.riskBound(goal), 3, RoundingMode.FLOOR))
                        : " exceeds a reliability of " + Figures.reliabilityBound(proof.logReliabilityBound()));
    }

    private String faultsLeft() {
        return plan.weighsFaults() ? "weighted faults left" : "faults left";
    }

    private String limits() {
        return Figures.count(plan.budget(), "hour")
                + (goal.hasCostCap() ? " and a cost of " + Figures.number(goal.costCap()) : "")
                + (plan.problem().hasPins() ? " that keeps the pins" : "");
    }

    private static double round(double value, int digits, RoundingMode mode) {
        return BigDecimal.valueOf(value).round(new MathContext(digits, mode)).doubleValue();
    }
}
