package org.trda.core.solver.optimal.master;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.trda.core.problem.Goal;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Problem;
import org.trda.core.solver.Feasibility;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.Proof;
import org.trda.core.solver.Shortfall;
import org.trda.core.solver.SolverEffort;
import org.trda.core.solver.optimal.bound.Relaxation;
import org.trda.core.solver.optimal.subsystem.Effort;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Measures.Axis;
import org.trda.core.solver.optimal.subsystem.Question;
import org.trda.core.solver.optimal.subsystem.Subsystem;
import org.trda.core.solver.optimal.subsystem.Work;

/** Turns a problem's goal into questions for the search, and their answers into a plan and its proof. */
public final class GoalSearch {
    private static final double NONE = Double.POSITIVE_INFINITY;

    /** The best totals for the goal, or the most reliable where its target is out of reach. */
    public record Answer(long[] totals, Proof proof) {}

    public final Decomposition decomposition;
    private final Problem problem;
    private final long[] least;
    private final Effort thorough;
    private final Effort brief;
    private final double cap;

    /** The risk that the goal's target allows; NaN where it seeks none. */
    private final double targetRisk;

    private Optional<Incumbent> mostReliable = Optional.empty();

    /** What no plan's risk goes below, once there is a most reliable plan. */
    private double provenRisk;

    public GoalSearch(Problem problem, SolverEffort effort, Progress progress) throws NoPlanException {
        this.problem = problem;
        least = Feasibility.smallestPlan(problem);
        decomposition = new Decomposition(problem, Subsystem.of(problem, least), new Work(progress));
        thorough = Effort.of(effort, decomposition.parts);
        brief = Effort.brief(least.length);
        cap = problem.goal().costCap();
        targetRisk = problem.goal().seeksTarget() ? -Math.log(problem.goal().target()) : Double.NaN;
    }

    public Answer answer(Progress progress) {
        boolean seeksTarget = problem.goal().seeksTarget();
        Incumbent reliable = begin(decomposition.mostReliable(problem.budget(), cap), least);
        double leastRisk = new BranchAndPrice(reliable, seeksTarget ? thorough.preliminary() : thorough)
                .runPast(targetRisk, progress.part(0, seeksTarget ? 0.5 : 1));
        if (seeksTarget && reliable.value() > targetRisk) {
            // The most reliable plan may be the answer after all.
            leastRisk = Math.max(
                    leastRisk, new BranchAndPrice(reliable, thorough).runPast(targetRisk, progress.part(0.5, 1)));
        }
        mostReliable = Optional.of(reliable);
        provenRisk = leastRisk;
        double riskBound = Math.max(0, leastRisk * (1 - Relaxation.ROUNDING_MARGIN) - Question.NEGLIGIBLE);
        if (problem.goal().countsFaults()) {
            return new Answer(Trimmer.trim(decomposition, reliable.totals), new Proof(0, OptionalDouble.of(riskBound)));
        }
        double logBound = -riskBound;
        if (!(reliable.value() <= targetRisk)) {
            return new Answer(
                    Trimmer.trim(decomposition, reliable.totals), new Proof(logBound, OptionalDouble.empty()));
        }
        boolean cheapest = problem.goal().objective() == Goal.Objective.COST;
        Axis objective = cheapest ? Axis.COST : Axis.HOURS;
        Incumbent best = begin(decomposition.ask(objective, targetRisk, problem.budget(), cap), reliable.totals);
        double bound = new BranchAndPrice(best, thorough).run(progress.part(0.5, 1));
        return new Answer(
                spendNoMore(best),
                new Proof(
                        logBound,
                        OptionalDouble.of(cheapest ? bound * (1 - Relaxation.ROUNDING_MARGIN) : Math.ceil(bound))));
    }

    /** An incumbent with a first plan. The known totals must fit the question's limits. */
    private Incumbent begin(Question question, long[] known) {
        Incumbent best = new Incumbent(decomposition, question);
        best.offer(known);
        best.offer(least);
        best.offerEvenProgress();
        decomposition.remember(decomposition.drafts(best.totals));
        return best;
    }

    /** Of the plans that are as good, prefers the shortest to the cheapest goal, and the cheapest to the shortest. */
    private long[] spendNoMore(Incumbent best) {
        Axis first = best.question.objective();
        Measures limits = best.strict.limits().with(first, best.value());
        Question question = new Question(first == Axis.COST ? Axis.HOURS : Axis.COST, limits, best.question.floor());
        Incumbent second = new Incumbent(decomposition, question);
        second.offer(best.totals);
        // Only where the first objective is blind to some hours can the plans that tie differ much.
        boolean blind = first == Axis.COST
                ? problem.modules().stream().anyMatch(module -> module.cost().hourlyRate() == 0)
                : problem.structure().subsystems().size() < least.length;
        if (blind) {
            new BranchAndPrice(second, brief).run(Progress.NONE);
        }
        long[] trimmed = Trimmer.trim(decomposition, second.totals);
        return question.allows(Measures.of(problem.evaluate(trimmed))) ? trimmed : second.totals;
    }

    /** The most reliable plan within the budget and the cap, by a brief search if no proof has been asked for. */
    public Incumbent mostReliable() {
        if (mostReliable.isEmpty()) {
            Incumbent best = begin(decomposition.mostReliable(problem.budget(), cap), least);
            provenRisk = new BranchAndPrice(best, brief).run(Progress.NONE);
            mostReliable = Optional.of(best);
        }
        return mostReliable.orElseThrow();
    }

    public double provenRisk() {
        return provenRisk;
    }

    /** A quick answer for another budget, no worse than these totals, which must fit it. */
    public Incumbent mostReliableIn(long budget, long[] known) {
        Incumbent best = begin(decomposition.mostReliable(budget, cap), known);
        new BranchAndPrice(best, brief).run(Progress.NONE);
        return best;
    }

    public Shortfall shortfall(Progress progress) {
        Incumbent reachable = mostReliable();
        if (!(reachable.value() <= targetRisk)) {
            reachable = begin(decomposition.mostReliable(ModuleSpec.UNLIMITED, cap), reachable.totals);
        }
        if (!(reachable.value() <= targetRisk)) {
            new BranchAndPrice(reachable, brief).runPast(targetRisk, progress.part(0, 0.5));
        }
        if (!(reachable.value() <= targetRisk)) {
            return new Shortfall(OptionalLong.empty());
        }
        Incumbent shortest = begin(decomposition.ask(Axis.HOURS, targetRisk, NONE, cap), reachable.totals);
        new BranchAndPrice(shortest, brief).run(progress.part(0.5, 1));
        return new Shortfall(OptionalLong.of(Math.max(0, (long) shortest.value() - problem.budget())));
    }
}
