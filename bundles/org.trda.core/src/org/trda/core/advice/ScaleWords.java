package org.trda.core.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.trda.core.growth.Growth;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Problem;
import org.trda.core.text.Figures;

/** The sentences of a {@link ScaleAdvice}. */
final class ScaleWords {
    private static final int MINUTES = 60;

    private ScaleWords() {}

    static List<String> tooLow(
            Problem problem, long[] totals, String reference, OptionalDouble missionTime, OptionalLong budget) {
        List<String> sentences = new ArrayList<>();
        sentences.add("The reliability is near 0 because it is the chance of running for " + time(problem.missionTime())
                + ", the mission time, with no failure at all, and " + cause(problem, totals) + ".");
        missionTime.ifPresent(hours -> sentences.add(
                "With a mission time of " + time(hours) + ", this plan has a reliability of " + reference + "."));
        String aim = "a reliability of " + reference + " over " + time(problem.missionTime());
        if (budget.isEmpty()) {
            sentences.add("No budget reaches " + aim + " within the modules' limits"
                    + (problem.goal().hasCostCap() ? " and the cost cap." : "."));
        } else if (budget.getAsLong() > problem.budget()) {
            sentences.add("It takes a budget of about " + Figures.count(budget.getAsLong(), "hour") + " to reach " + aim
                    + ".");
        } else {
            sentences.add("About " + Figures.count(budget.getAsLong(), "hour") + " would reach " + aim
                    + ", if they could go to any module in any phase.");
        }
        return sentences;
    }

    private static String cause(Problem problem, long[] totals) {
        double failures = 0;
        for (int i = 0; i < totals.length; i++) {
            ModuleSpec module = problem.modules().get(i);
            double own = -module.logReliability(totals[i], problem.missionTime());
            if (own >= Growth.MOST_MISSION_FAILURES) {
                return "module \"" + module.name() + "\" fails at once until it is tested";
            }
            failures += own;
        }
        return "the modules are still expected to fail about " + Figures.hours(Math.rint(failures))
                + " times in that time";
    }

    static List<String> tooHigh(
            Problem problem, Outcome outcome, String reference, OptionalDouble missionTime, OptionalLong budget) {
        if (problem.modules().stream().allMatch(module -> module.logReliability(0, problem.missionTime()) == 0)) {
            return List.of("The reliability is 1 because no module is expected to fail, even untested. Check the"
                    + " modules' faults and usage.");
        }
        List<String> sentences = new ArrayList<>();
        sentences.add("The reliability is all but 1 because, on these estimates, the system is hardly ever expected to"
                + " fail in " + time(problem.missionTime()) + ", the mission time. No estimate is that exact.");
        if (budget.isPresent() && budget.getAsLong() < outcome.hours()) {
            sentences.add(
                    budget.getAsLong() == 0
                            ? "It is over " + reference + " with no more testing."
                            : "A budget of about " + Figures.count(budget.getAsLong(), "hour")
                                    + " is enough for a reliability of " + reference + ".");
        }
        missionTime.ifPresent(hours -> sentences.add(
                "This plan keeps a reliability of " + reference + " over a mission time of " + time(hours) + "."));
        return sentences;
    }

    /** In hours, as the mission time is typed, and for a short one in a unit that can be pictured too. */
    private static String time(double hours) {
        if (hours >= 1) {
            return Figures.count(hours, "hour");
        }
        double minutes = hours * MINUTES;
        String pictured = minutes >= 1
                ? Figures.count(Math.rint(minutes), "minute")
                : minutes * MINUTES >= 1 ? Figures.count(Math.rint(minutes * MINUTES), "second") : "under a second";
        return Figures.number(hours) + " hours (" + pictured + ")";
    }
}
