package org.trda.core.solver.optimal.phases;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.trda.core.analysis.Splits;
import org.trda.core.linear.Simplex;
import org.trda.core.problem.Goal;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;
import org.trda.core.schedule.Part;
import org.trda.core.schedule.Stages;
import org.trda.core.solver.Feasibility;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.optimal.phases.pricing.Pool;
import org.trda.core.solver.optimal.phases.pricing.Prices;

/** Answers goals for one problem by {@link PhasedSearch}. It keeps the proposals, so later goals are quicker. */
final class Planner {
    /**
     * A plan in the problem's own phases.
     *
     * @param bound no plan has a lower value under the goal
     */
    record Answer(Plan plan, Outcome outcome, double bound) {}

    /** Past so many modules, dealing out a first plan takes longer than it saves. */
    private static final int DEALT_MODULES = 200;

    private final Problem problem;
    private final Stages stages;
    private final List<Part> parts;
    private final Plan smallest;
    private final long[] hint;
    private PhasedSearch.Start start;

    /** That of the latest goal, in whose units the prices are. */
    private Optional<Goal.Objective> objective = Optional.empty();

    /** @param hint totals to start from, such as the best without the windows */
    Planner(Problem problem, long[] hint) throws NoPlanException {
        this.problem = problem;
        this.hint = hint;
        smallest = Feasibility.smallestSchedule(problem);
        stages = new Stages(problem);
        parts = Part.of(stages.problem());
        Prices alike = new Prices(0, 0, new double[stages.problem().phaseCount()]);
        start = new PhasedSearch.Start(
                parts.stream().map(part -> Pool.of(part, part.own(hint), alike)).toList(), new double[0]);
    }

    Plan smallest() {
        return smallest;
    }

    /**
     * @param goal counts faults if the problem's does, and only then
     * @param known a plan that meets it
     * @param proven a bound that is known already
     * @param threshold a value that the gap should not hold in the end; NaN for none
     */
    Answer answer(Goal goal, Plan known, double proven, double threshold, PhasedEffort effort, Progress progress) {
        Problem staged = stages.problem().withGoal(goal);
        PhaseRows rows = new PhaseRows(staged, parts);
        double expected = Math.max(proven, goal.valueOf(staged.evaluate(hint)));
        if (!objective.equals(Optional.of(goal.objective()))) {
            objective = Optional.of(goal.objective());
            start = new PhasedSearch.Start(start.pools(), new double[rows.limits.length]);
        }
        PhasedSearch search = new PhasedSearch(rows, start, stages.merge(known), expected, effort, progress);
        if (hint.length <= DEALT_MODULES || parts.stream().anyMatch(part -> part.size() > Pool.MOST_MODULES)) {
            // The hint, dealt out as far as the phases allow, is a fair start, and all there is for too large a part.
            search.offer(Splits.bySize(
                    staged,
                    staged.budget(),
                    Arrays.stream(hint).asDoubleStream().toArray()));
        }
        double bound = search.run(proven, threshold);
        start = search.learnt();
        Plan plan = ScrapRemoval.of(problem.withGoal(goal), stages.expand(search.plan()));
        Outcome outcome = problem.withGoal(goal).evaluate(plan);
        return new Answer(
                plan,
                outcome,
                goal.objective() == Goal.Objective.HOURS
                        ? Math.ceil(bound)
                        : Math.max(0, bound * (1 - Simplex.ROUNDING_MARGIN) - PhasedSearch.NEGLIGIBLE));
    }

    /** A quick answer, where nothing is proven yet. */
    Answer briefly(Goal goal, Plan known, double threshold, Progress progress) {
        return answer(goal, known, 0, threshold, PhasedEffort.brief(hint.length), progress::isCancelled);
    }
}
