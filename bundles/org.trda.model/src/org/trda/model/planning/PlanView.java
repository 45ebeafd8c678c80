package org.trda.model.planning;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.trda.core.analysis.Sensitivity;
import org.trda.core.estimation.Forecast;
import org.trda.core.problem.Goal;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Problem;
import org.trda.core.solver.Proof;
import org.trda.core.solver.Shortfall;
import org.trda.model.SystemModel;
import org.trda.model.validation.ModelValidator;

/**
 * A model's plan as the editor, the reports and the command line show it. Closed phases count with the hours that they
 * really spent. Everything is worked out from the current inputs, also where the plan is out of date.
 *
 * @param problem the open phases, with the goal, the mission time and the current estimates
 * @param solver the label of the solver that made the plan
 * @param budget the own hours of all phases
 * @param proof empty where the plan is out of date, since it no longer holds
 * @param evenSplit what the plan's hours in the open phases would achieve if every module got the same
 */
public record PlanView(
        String name,
        Problem problem,
        String solver,
        long budget,
        List<PhaseRow> phases,
        List<ModuleRow> modules,
        boolean outOfDate,
        Optional<Proof> proof,
        Optional<Shortfall> shortfall,
        Outcome evenSplit,
        Forecast forecast,
        List<String> notes) {

    /**
     * A phase, with the reliability and cost at its end.
     *
     * @param available its own hours plus what earlier phases left or less what they overspent, never below 0
     */
    public record PhaseRow(
            String name, boolean closed, double available, double hours, double logReliability, double cost) {}

    /**
     * A module, with the reliability and cost at the end of the plan.
     *
     * @param group the name of the nearest named group around it, or empty
     * @param hours for each phase
     */
    public record ModuleRow(
            String id,
            String name,
            String group,
            List<Double> hours,
            double logReliability,
            double cost,
            Sensitivity.Effect effect,
            boolean weakestLink) {
        public double totalHours() {
            return hours.stream().mapToDouble(Double::doubleValue).sum();
        }
    }

    /** Empty where the model has no plan, or has errors. With thousands of modules, call it off the UI thread. */
    public static Optional<PlanView> of(SystemModel model) {
        if (model.getAllocation() == null || ModelValidator.hasErrors(model)) {
            return Optional.empty();
        }
        return Optional.of(new PlanReader(model).read());
    }

    public double logReliability() {
        return phases.getLast().logReliability();
    }

    public double cost() {
        return phases.getLast().cost();
    }

    public double hours() {
        return phases.stream().mapToDouble(PhaseRow::hours).sum();
    }

    /** Negative where more is spent than the budget. */
    public double hoursLeft() {
        return budget - hours();
    }

    /** The hours of all modules, added up. They exceed {@link #hours} where redundant ones are tested side by side. */
    public double personHours() {
        return modules.stream().mapToDouble(ModuleRow::totalHours).sum();
    }

    public boolean sharesHours() {
        return personHours() > hours() + 0.005;
    }

    public int closedPhases() {
        return (int) phases.stream().filter(PhaseRow::closed).count();
    }

    /** The hours that closed phases really spent. */
    public double closedHours() {
        return phases.stream()
                .filter(PhaseRow::closed)
                .mapToDouble(PhaseRow::hours)
                .sum();
    }

    /** Whether any module has a cost. Where none has, views leave cost out. */
    public boolean hasCosts() {
        return problem.modules().stream().anyMatch(module -> !module.cost().isFree());
    }

    /** The model's target reliability, whether the goal seeks it or only compares with it. */
    public OptionalDouble target() {
        double target = problem.goal().target();
        return target > 0 ? OptionalDouble.of(target) : OptionalDouble.empty();
    }

    /** The proven bound on what the goal minimises, with the hours of closed phases counted in. */
    public OptionalDouble objectiveBound() {
        OptionalDouble bound = proof.map(Proof::objectiveBound).orElse(OptionalDouble.empty());
        if (bound.isEmpty() || problem.goal().objective() != Goal.Objective.HOURS) {
            return bound;
        }
        return OptionalDouble.of(Math.ceil(bound.getAsDouble()) + closedHours());
    }

    /** The most by which any plan could beat this one, as a share of its −ln R, or of the cost or hours minimised. */
    public OptionalDouble gap() {
        if (proof.isEmpty()) {
            return OptionalDouble.empty();
        }
        double reached = -logReliability();
        double best = -proof.get().logReliabilityBound();
        if (objectiveBound().isPresent() && shortfall.isEmpty()) {
            reached = problem.goal().objective() == Goal.Objective.COST ? cost() : hours();
            best = objectiveBound().getAsDouble();
        }
        return OptionalDouble.of(reached > best ? (reached - best) / reached : 0);
    }

    /** The one plain sentence: reliability, cost, hours, the distance from the best, and the gain over an even split. */
    public String summary() {
        return new PlanSentences(this).summary();
    }

    /** What is proven, in words. Empty where the plan is out of date. */
    public Optional<String> boundSentence() {
        return proof.map(known -> new PlanSentences(this).bound(known));
    }

    /** The 90% interval and the chance of meeting the target, in words. */
    public String forecastSentence() {
        return new PlanSentences(this).forecast();
    }

    /** Why the target is missed and what would reach it. Empty where none is missed. */
    public Optional<String> shortfallSentence() {
        return shortfall.map(missed -> new PlanSentences(this).shortfall(missed));
    }
}
