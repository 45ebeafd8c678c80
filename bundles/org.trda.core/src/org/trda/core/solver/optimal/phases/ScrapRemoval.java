package org.trda.core.solver.optimal.phases;

import java.util.Arrays;
import java.util.List;
import org.trda.core.problem.Goal;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;
import org.trda.core.schedule.Part;
import org.trda.core.schedule.PhaseLoads;
import org.trda.core.schedule.Scraps;
import org.trda.core.solver.optimal.phases.pricing.Box;

/**
 * Under windows, the best totals may fit only with a scrap, such as the one hour that a phase has left. This gives up such
 * hours, and lets {@link Repair} put them where they make no scrap.
 */
final class ScrapRemoval {
    /** The share of the objective that a plan without scraps may be worse by. */
    static final double MOST_LOSS = 2e-3;

    private ScrapRemoval() {}

    /** @param plan meets the problem's goal, as the result does */
    static Plan of(Problem problem, Plan plan) {
        if (Arrays.stream(plan.cells()).flatMapToLong(Arrays::stream).noneMatch(Scraps::isScrap)) {
            return plan;
        }
        List<Part> parts = Part.of(problem);
        List<Box> boxes = parts.stream().map(Box::of).toList();
        Layout[] layouts = new Layout[parts.size()];
        Arrays.setAll(layouts, k -> withoutScraps(parts.get(k), boxes.get(k), plan));
        PhaseRows rows = new PhaseRows(problem, parts);
        double[] alike = Arrays.stream(rows.sizes).map(size -> 1 / size).toArray();
        Plan tidy = new Repair(rows, boxes, layouts, alike, Scraps::isScrap).run();
        Goal goal = problem.goal();
        Outcome outcome = problem.evaluate(tidy);
        boolean good = goal.isMetBy(outcome)
                && new PhaseLoads(problem, tidy).fit()
                && goal.valueOf(outcome) <= (1 + MOST_LOSS) * goal.valueOf(problem.evaluate(plan));
        return good ? tidy : plan;
    }

    private static Layout withoutScraps(Part part, Box box, Plan plan) {
        long[][] free = new long[plan.phaseCount()][part.size()];
        for (int i = 0; i < part.size(); i++) {
            long spare = -box.least()[i];
            for (int phase = 0; phase < free.length; phase++) {
                spare += plan.hours(part.index(i), phase);
            }
            for (int phase : part.freePhases(i)) {
                long hours = plan.hours(part.index(i), phase);
                free[phase][i] = Scraps.isScrap(hours) && hours <= spare ? 0 : hours;
                spare -= hours - free[phase][i];
            }
        }
        return Layout.of(part, free);
    }
}
