package org.trda.model.planning;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.trda.core.advice.ScaleAdvice;
import org.trda.core.analysis.Sensitivity;
import org.trda.core.estimation.Forecast;
import org.trda.core.problem.Goal;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.PhaseLimits;
import org.trda.core.problem.Problem;
import org.trda.core.solver.Proof;
import org.trda.core.solver.Shortfall;
import org.trda.model.SystemModel;
import org.trda.model.validation.ModelValidator;

/**
 * A model's plan as the editor, the reports and the command line show it. Closed phases count with the hours that they
 * really spent. Everything is worked out from the current inputs, also where the plan is out of date. Only the forecast
 * allows for how uncertain the estimates are.
 *
 * @param problem the open phases, with the goal, the mission time and the current estimates
 * @param budget the own hours of all phases
 * @param splits the plan's hours in the open phases, dealt evenly and then by size
 * @param dates empty unless every phase has them
 * @param advice present where the reliability is absurdly near 0 or 1
 */
public record PlanView(
        String name,
        Problem problem,
        long budget,
        List<PhaseRow> phases,
        List<ModuleRow> modules,
        FaultCount faults,
        List<Split> splits,
        Forecast forecast,
        Optional<PlanDates> dates,
        Optional<ScaleAdvice> advice,
        Basis basis,
        Verdict verdict) {

    /**
     * A phase, with the reliability and cost at its end.
     *
     * @param available its own hours plus what earlier phases carried over or less what they overspent, never below 0
     * @param personHours the hours of all modules, added up
     */
    public record PhaseRow(
            String name,
            boolean closed,
            double available,
            double hours,
            double personHours,
            double logReliability,
            double cost) {}

    /**
     * A module, with the reliability and cost at the end of the plan.
     *
     * @param group the name of the nearest named group around it, or empty
     * @param reason why discovery gave it its share of the faults, or empty
     * @param hours for each phase
     * @param limits its window and pins, by the index among all phases, closed ones included
     * @param faultsPerHour the weighted faults that one more hour would find
     */
    public record ModuleRow(
            String id,
            String name,
            String group,
            String reason,
            List<Double> hours,
            PhaseLimits limits,
            double logReliability,
            double cost,
            FaultCount faults,
            double faultsPerHour,
            Sensitivity.Effect effect,
            boolean weakestLink,
            boolean showsNoGrowth) {

        public double totalHours() {
            return hours.stream().mapToDouble(Double::doubleValue).sum();
        }

        public boolean isPinned(int phase) {
            return limits.pins().containsKey(phase);
        }

        /** Whether the phase is within the module's first and last. */
        public boolean canBeTested(int phase) {
            return limits.isInWindow(phase);
        }
    }

    /** The plan of someone without a tool. */
    public record Split(String label, Outcome outcome, FaultCount faults) {}

    /**
     * What the figures rest on.
     *
     * @param unscaled a caution where discovery had to guess how many faults there are, so that only shares mean anything
     * @param sized whether any module has a size; else its expected faults stand in for it
     * @param observed whether recorded failures have corrected the estimates, which are then averages
     * @param warnings of the estimates, such as that a module's end is not in sight
     */
    public record Basis(
            boolean showsReliability,
            Optional<String> unscaled,
            boolean sized,
            boolean observed,
            List<String> warnings,
            OptionalDouble confidence) {

        /** How the figures of the tables are meant, which sets them apart from what to expect. */
        public String sense() {
            return observed ? "on average" : "if the estimates hold";
        }

        public boolean scaled() {
            return unscaled.isEmpty();
        }
    }

    /**
     * What the solver said. Little is left of it once the plan is out of date.
     *
     * @param solver its label
     * @param unpinned what the goal makes least, in the best plan found without the pins
     * @param hedged whether the plan leaves the optimum, to test modules of which too little is known
     * @param nextStep what could narrow a wide gap
     */
    public record Verdict(
            String solver,
            boolean outOfDate,
            Optional<Proof> proof,
            Optional<Shortfall> shortfall,
            OptionalDouble unpinned,
            boolean hedged,
            NextStep nextStep,
            List<String> notes) {}

    /** A stronger way to plan than the one that was taken. */
    public enum NextStep {
        OPTIMAL_SOLVER,
        THOROUGH_SEARCH,
        NONE
    }

    /** Empty where the model has no plan, or has errors. With thousands of modules, call it off the UI thread. */
    public static Optional<PlanView> of(SystemModel model) {
        if (model.getAllocation() == null || ModelValidator.hasErrors(model)) {
            return Optional.empty();
        }
        return Optional.of(new PlanReader(model).read());
    }

    public String solver() {
        return verdict.solver();
    }

    public boolean outOfDate() {
        return verdict.outOfDate();
    }

    /** Empty where it no longer holds. */
    public Optional<Proof> proof() {
        return verdict.proof();
    }

    public Optional<Shortfall> shortfall() {
        return verdict.shortfall();
    }

    public List<String> notes() {
        return verdict.notes();
    }

    public Outcome evenSplit() {
        return splits.getFirst().outcome();
    }

    /** Whether the goal is the fewest faults left. */
    public boolean countsFaults() {
        return problem.goal().countsFaults();
    }

    /** False where the goal is the fewest faults, and no target or limit asks for a reliability. */
    public boolean showsReliability() {
        return basis.showsReliability();
    }

    /** The name of what more testing improves under this goal. */
    public String measure() {
        if (!countsFaults()) {
            return "Reliability";
        }
        return weighsFaults() ? "Weighted faults left" : "Faults left";
    }

    /** Whether the goal counts faults, and some count for more than others. */
    public boolean weighsFaults() {
        return countsFaults() && problem.modules().stream().anyMatch(module -> module.weight() != 1);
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
        return phases.stream().mapToDouble(PhaseRow::personHours).sum();
    }

    public boolean sharesHours() {
        return personHours() > hours() + 0.005;
    }

    /** The people that a module takes while a phase is at work. Only for a plan with dates. */
    public double testers(int module, int phase) {
        return dates.orElseThrow()
                .testers(module, phase, modules.get(module).hours().get(phase));
    }

    /** The same for all modules. */
    public double testers(int phase) {
        return IntStream.range(0, modules.size())
                .mapToDouble(module -> testers(module, phase))
                .sum();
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
        OptionalDouble bound = proof().map(Proof::objectiveBound).orElse(OptionalDouble.empty());
        if (bound.isEmpty() || problem.goal().objective() != Goal.Objective.HOURS) {
            return bound;
        }
        return OptionalDouble.of(Math.ceil(bound.getAsDouble()) + closedHours());
    }

    /**
     * The most by which any plan could beat this one, as a share of its −ln R, or of the cost, hours or weighted faults
     * minimised.
     */
    public OptionalDouble gap() {
        if (proof().isEmpty()) {
            return OptionalDouble.empty();
        }
        double reached = countsFaults() ? faults.weightedLeft() : -logReliability();
        double best = proof().get().riskBound(problem.goal());
        if (boundsSpending()) {
            reached = problem.goal().objective() == Goal.Objective.COST ? cost() : hours();
            best = objectiveBound().getAsDouble();
        }
        return OptionalDouble.of(reached > best ? (reached - best) / reached : 0);
    }

    /** Whether the gap is wide, and a thorough search might narrow it. */
    public boolean couldProveMore() {
        return verdict.nextStep() == NextStep.THOROUGH_SEARCH
                && basis.confidence().isEmpty()
                && !verdict.hedged()
                && gap().orElse(0) > ProofSentence.WIDE_GAP;
    }

    /** Whether the plan reaches a target that it sought, so that the proof is of its cost or its hours. */
    boolean boundsSpending() {
        return problem.goal().seeksTarget()
                && objectiveBound().isPresent()
                && shortfall().isEmpty();
    }

    /** The one short sentence that a manager can repeat: what to expect, its range, and the chance of any target. */
    public String summary() {
        return new Headline(this).sentence();
    }

    /** What a reader must know before trusting any figure. */
    public List<String> cautions() {
        return new PlanSentences(this).cautions();
    }

    /** What stands behind the summary, the proof first. */
    public List<String> details() {
        return new PlanSentences(this).details();
    }

    /** What is proven, in words. */
    public Optional<String> boundSentence() {
        return proof().map(known -> new ProofSentence(this, known).text());
    }

    /** What the ranges mean, and which figures do not allow for them. */
    public String forecastSentence() {
        return new PlanSentences(this).forecast();
    }

    /** Why the target is missed and what would reach it. Empty where none is missed. */
    public Optional<String> shortfallSentence() {
        return shortfall().map(new PlanSentences(this)::shortfall);
    }

    /** What the pins cost. Empty where there are none, or the plan is out of date. */
    public Optional<String> pinsSentence() {
        return verdict.unpinned().stream()
                .mapToObj(new PlanSentences(this)::pins)
                .findAny();
    }
}
