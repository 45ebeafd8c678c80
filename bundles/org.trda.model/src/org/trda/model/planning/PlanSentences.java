package org.trda.model.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.trda.core.advice.ScaleAdvice;
import org.trda.core.estimation.Forecast;
import org.trda.core.problem.Goal;
import org.trda.core.solver.Shortfall;
import org.trda.core.text.Figures;
import org.trda.model.planning.PlanView.Split;

/** What follows a plan's headline, in words that a manager can read. */
final class PlanSentences {
    /** Pins that change the goal's figure by a smaller share than this are as good as free. */
    private static final double NEGLIGIBLE = 1e-4;

    private static final double NOTABLE_FAULTS = 0.5;

    private static final double FAIR_CHANCE = 0.8;

    private final PlanView plan;
    private final Goal goal;
    private final Headline headline;

    PlanSentences(PlanView plan) {
        this.plan = plan;
        goal = plan.problem().goal();
        headline = new Headline(plan);
    }

    List<String> cautions() {
        List<String> cautions = new ArrayList<>();
        plan.shortfallSentence().ifPresent(cautions::add);
        cautions.addAll(plan.basis().warnings());
        plan.basis()
                .unscaled()
                .ifPresent(caution -> cautions.add(caution + " Give your last release's for real numbers."));
        plan.advice().map(this::advice).ifPresent(cautions::add);
        if (plan.advice().isEmpty()
                && !plan.countsFaults()
                && plan.basis().scaled()
                && !headline.leadsWithReliability()
                && plan.forecast().medianLogReliability() < plan.logReliability() - 1) {
            cautions.add(
                    "The reliability of " + Figures.reliability(plan.logReliability())
                            + " holds only if the estimates are right."
                            + " They are so uncertain that one near 0 is to be expected. Record what the first phase finds, or plan for a confidence.");
        }
        return cautions;
    }

    private String advice(ScaleAdvice advice) {
        List<String> sentences = new ArrayList<>(advice.sentences());
        if (advice.budget().orElse(0) > 0 && plan.closedHours() > 0) {
            sentences.add("The " + Figures.count(plan.closedHours(), "hour")
                    + " that closed phases spent come on top of that budget.");
        }
        if (advice.tooLow() && goal.objective() == Goal.Objective.RELIABILITY) {
            sentences.add("Or choose the goal of the fewest faults left, which needs no mission time.");
        }
        return String.join(" ", sentences);
    }

    List<String> details() {
        List<String> details = new ArrayList<>();
        plan.boundSentence().ifPresent(details::add);
        if (plan.closedPhases() < plan.phases().size()) {
            details.add(splits());
        }
        details.add(forecast());
        if (plan.boundsSpending()
                && plan.basis().confidence().isEmpty()
                && plan.forecast().chanceOfTarget().orElse(1) < FAIR_CHANCE) {
            details.add(
                    "The plan stops where the estimates just reach the target, so it has no margin. For a better chance, give a confidence, such as 0.9.");
        }
        plan.pinsSentence().ifPresent(details::add);
        if (plan.sharesHours()) {
            details.add("Redundant modules are tested side by side, so " + Figures.count(plan.hours(), "elapsed hour")
                    + " take " + Figures.count(plan.personHours(), "person-hour") + ".");
        }
        plan.dates().flatMap(this::dates).ifPresent(details::add);
        if (plan.problem().modules().stream()
                .anyMatch(module ->
                        module.growth().a() > 0 && !module.growth().model().hasFiniteFaults())) {
            details.add(
                    "A Musa-Okumoto curve never ends, so its faults left are counted only until they come a million times more slowly than at first.");
        }
        plan.notes().stream()
                .filter(note -> !plan.basis().warnings().contains(note))
                .forEach(details::add);
        return details;
    }

    private String splits() {
        Split even = plan.splits().getFirst();
        Split bySize = plan.splits().getLast();
        String verb = !plan.basis().scaled()
                ? "finds "
                : plan.countsFaults() || plan.advice().isPresent() ? "leaves " : "reaches ";
        return (plan.basis().observed() ? "By the current estimates, it " : "If the estimates hold, it ") + verb
                + result(plan.logReliability(), plan.faults(), true)
                + ", an even split of the " + (plan.closedPhases() > 0 ? "remaining" : "same") + " hours "
                + result(even)
                + ", and a split by size " + (plan.basis().sized() ? "" : "(judged by expected faults) ")
                + result(bySize) + "." + otherGoal();
    }

    /** The most reliable plan goes where failures are frequent, which need not be where the faults are. */
    private String otherGoal() {
        double fewest = plan.splits().stream()
                .mapToDouble(split -> split.faults().left())
                .min()
                .orElseThrow();
        return !plan.countsFaults() && fewest < plan.faults().left() - NOTABLE_FAULTS
                ? " A split leaves fewer faults, since this plan seeks reliability, and not the fewest faults."
                : "";
    }

    /** A split may do better than the plan only by breaking the cost cap, or by costing more. */
    private String result(Split split) {
        double cost = split.outcome().cost();
        boolean dearer = cost > goal.costCap() || goal.objective() == Goal.Objective.COST && cost > plan.cost();
        return result(split.outcome().logReliability(), split.faults(), false)
                + (dearer ? " at a cost of " + Figures.cost(cost) : "");
    }

    private String result(double logReliability, FaultCount faults, boolean withNoun) {
        if (!plan.basis().scaled()) {
            return Figures.percent(faults.shareFound()) + (withNoun ? " of the faults" : "");
        }
        if (plan.countsFaults() || plan.advice().isPresent()) {
            String noun = plan.weighsFaults() ? " weighted faults" : " faults";
            return Figure.amount(plan.weighsFaults() ? faults.weightedLeft() : faults.left())
                            .text()
                            .replace("<", "under")
                    + (withNoun ? noun : "");
        }
        return (withNoun ? "a reliability of " : "") + Figures.reliability(logReliability);
    }

    String forecast() {
        if (headline.isCertain()) {
            return "The estimates are taken as certain. Only chance makes the faults found and left vary.";
        }
        if (!plan.basis().scaled()) {
            return "The shares rest on the code's size and history, until recorded failures correct them.";
        }
        return "What to expect is the middle of what the uncertain estimates allow. The tables "
                + (plan.basis().observed()
                        ? "give the averages that the plan rests on, which can lie far from it."
                        : "take the estimates as exact, so their figures differ.");
    }

    String shortfall(Shortfall shortfall) {
        OptionalDouble confidence = plan.basis().confidence();
        String target = Figures.exact(goal.target())
                + (confidence.isPresent() ? " with a chance of " + Figures.percent(confidence.getAsDouble()) : "");
        String reached = confidence.isPresent()
                ? "a chance of "
                        + Forecast.chanceText(plan.forecast().chanceOfTarget().orElse(0))
                : Figures.reliability(plan.logReliability());
        if (shortfall.extraHours().orElse(-1) == 0) {
            return plan.solver() + " reached only " + reached + ", short of the target " + target
                    + ". The optimal solver reaches it within these hours.";
        }
        String opening = "The target " + target + " cannot be met: the best plan found reaches " + reached + ". ";
        if (shortfall.extraHours().isPresent()) {
            long extra = shortfall.extraHours().getAsLong();
            return opening + "About " + Figures.count(extra, "more hour") + " would reach it, "
                    + Figures.hours(plan.budget() + extra) + " in all"
                    + (confidence.isPresent() || headline.isCertain() ? "." : ", if the estimates hold.");
        }
        return opening + "More hours would not reach it either, "
                + (goal.hasCostCap() ? "within the cost cap and " : "within ")
                + (plan.problem().hasPhaseLimits() ? "the modules' limits, phases and pins." : "the modules' limits.");
    }

    /** @param unpinned what the goal makes least, in the open phases; −ln R where the target is missed */
    String pins(double unpinned) {
        long count = plan.modules().stream()
                .mapToLong(module -> module.limits().pins().size())
                .sum();
        String pins = count == 1 ? "The pin costs " : "The " + Figures.hours(count) + " pins cost ";
        String without = count == 1 ? " without it." : " without them.";
        Goal.Objective measure = (plan.shortfall().isPresent() ? goal.withoutTarget() : goal).objective();
        double pinned = switch (measure) {
            case RELIABILITY -> -plan.logReliability();
            case FAULTS -> plan.faults().weightedLeft();
            case COST -> plan.cost();
            case HOURS -> plan.hours() - plan.closedHours();
        };
        if (plan.shortfall().isPresent() && plan.basis().confidence().isPresent()) {
            return "The plan keeps " + Figures.count(count, "pin") + ", which may stand in the way of the target.";
        }
        if (plan.shortfall().isPresent() && -unpinned >= Math.log(goal.target())) {
            return pins + "the target, which is in reach" + without;
        }
        if (pinned - unpinned <= NEGLIGIBLE * pinned) {
            return pins + "next to nothing.";
        }
        return pins
                + switch (measure) {
                    case RELIABILITY ->
                        "reliability: " + Figures.reliability(-pinned) + ", against " + Figures.reliability(-unpinned)
                                + without;
                    case FAULTS ->
                        Figures.significant(pinned - unpinned, 2) + (plan.weighsFaults() ? " weighted" : "")
                                + " faults: " + Figure.amount(pinned).text() + " are left, against "
                                + Figure.amount(unpinned).text() + without;
                    case COST ->
                        Figures.cost(pinned - unpinned) + ": the plan would cost " + Figures.cost(unpinned) + without;
                    case HOURS ->
                        Figures.count(pinned - unpinned, "hour") + ": " + Figures.hours(unpinned + plan.closedHours())
                                + " would do" + without;
                };
    }

    private Optional<String> dates(PlanDates dates) {
        return dates.end()
                .map(end -> "Testing ends on " + end + "." + (plan.target().isPresent() ? " " + likelyDay(dates) : ""));
    }

    private String likelyDay(PlanDates dates) {
        String chance = "a chance of " + Figures.percent(dates.chance());
        return dates.likelyDay()
                .map(day -> "The target is likely reached by " + day + ", with " + chance
                        + (dates.isLikelyAfterTheEnd() ? ", if testing goes on at the same pace." : "."))
                .orElse("No date is in sight by which the target is reached with " + chance + ".");
    }
}
