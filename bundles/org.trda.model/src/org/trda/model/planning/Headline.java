package org.trda.model.planning;

import java.util.Locale;
import org.trda.core.estimation.Forecast;
import org.trda.core.estimation.Prediction;
import org.trda.core.problem.Goal;
import org.trda.core.text.Figures;

/** What to expect of a plan, with its range. It comes from the forecast, since estimates taken as exact promise too much. */
final class Headline {
    /** Outside these, a reliability tells a manager less than the faults do. */
    private static final double LEAST_TELLING = Math.log(0.01);

    private static final double MOST_TELLING = -1e-6;

    private final PlanView plan;
    private final Forecast forecast;

    Headline(PlanView plan) {
        this.plan = plan;
        forecast = plan.forecast();
    }

    String sentence() {
        String opening = plan.outOfDate() ? "With the inputs as they are now, expect " : "Expect ";
        return opening + (leadsWithReliability() ? reliabilityClause() : faultsClause()) + chanceClause()
                + assuredClause() + ".";
    }

    boolean leadsWithReliability() {
        double median = forecast.medianLogReliability();
        return !plan.countsFaults() && plan.basis().scaled() && median >= LEAST_TELLING && median <= MOST_TELLING;
    }

    private String reliabilityClause() {
        return "a reliability of "
                + (isCertain() ? reliability() : "about " + reliability() + " (" + reliabilityRange() + ")") + " after "
                + hours();
    }

    private String faultsClause() {
        if (!plan.basis().scaled()) {
            return hours() + " to find about " + Figures.percent(plan.faults().shareFound()) + " of the faults";
        }
        String range = forecast.faultsLeft().low() == forecast.faultsLeft().high()
                ? ""
                : " (" + range(forecast.faultsLeft()) + ")";
        if (plan.closedPhases() == plan.phases().size()) {
            return aboutFaults(forecast.faultsLeft().median()) + " to be left" + range + " after " + hours();
        }
        return hours() + " to find " + aboutFaults(forecast.faultsFound().median()) + " and leave "
                + about(forecast.faultsLeft().median()) + range;
    }

    private String hours() {
        double open = plan.hours() - plan.closedHours();
        String hours =
                plan.closedPhases() > 0 && plan.closedPhases() < plan.phases().size()
                        ? Figures.count(open, "more test hour")
                        : Figures.count(plan.hours(), "test hour");
        return hours
                + (plan.problem().goal().objective() == Goal.Objective.COST
                        ? " at a cost of " + Figures.cost(plan.cost())
                        : "");
    }

    private String chanceClause() {
        return forecast.chanceOfTarget().isEmpty()
                ? ""
                : "; the chance of reaching the target "
                        + Figures.exact(plan.problem().goal().target()) + " is "
                        + Forecast.chanceText(forecast.chanceOfTarget().getAsDouble());
    }

    /** With a confidence and no target, this is the figure that the plan makes best. */
    private String assuredClause() {
        return forecast.assured()
                .filter(sure -> plan.target().isEmpty() && plan.basis().scaled())
                .map(sure -> "; with a chance of " + Figures.percent(sure.confidence())
                        + (plan.countsFaults()
                                ? ", at most " + faults(sure.weightedFaultsLeft())
                                        + (plan.weighsFaults() ? " weighted faults" : "") + " are left"
                                : ", the reliability is at least " + Figures.reliability(sure.logReliability())))
                .orElse("");
    }

    boolean isCertain() {
        return forecast.lowLogReliability() == forecast.highLogReliability();
    }

    String reliability() {
        return isCertain()
                ? Figures.reliability(forecast.medianLogReliability())
                : rough(forecast.medianLogReliability());
    }

    String reliabilityRange() {
        String low = rough(forecast.lowLogReliability());
        String high = rough(forecast.highLogReliability());
        return "90% range: " + (low.equals(high) ? low : low + " to " + high);
    }

    static String range(Prediction faults) {
        return "90% range: "
                + (faults.high() < 0.1
                        ? faults(faults.high())
                        : (faults.low() < 0.1 ? "0" : faults(faults.low())) + " to " + faults(faults.high()));
    }

    /** No more digits than a forecast can stand behind. */
    static String faults(double faults) {
        if (faults > 0 && faults < 0.1) {
            return "under 0.1";
        }
        return faults < 1 ? Figures.significant(faults, 1) : Prediction.rounded(faults);
    }

    private static String about(double faults) {
        return faults < 0.1 ? "next to none" : "about " + faults(faults);
    }

    private static String aboutFaults(double faults) {
        return faults < 0.1
                ? "next to no faults"
                : about(faults) + (faults(faults).equals("1") ? " fault" : " faults");
    }

    /** Two digits of the chance of failure, or one where that is below 1%. */
    static String rough(double log) {
        if (log < LEAST_TELLING || log > MOST_TELLING) {
            return log < LEAST_TELLING ? "near 0" : "near 1";
        }
        int firstDigit = -(int) Math.floor(Math.log10(-Math.expm1(log)));
        int decimals = Math.max(firstDigit, Math.clamp(firstDigit + 1, 2, 3));
        return String.format(Locale.ROOT, "%." + decimals + "f", Math.exp(log));
    }
}
