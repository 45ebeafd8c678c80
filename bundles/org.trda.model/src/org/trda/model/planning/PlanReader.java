package org.trda.model.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.advice.ScaleAdvice;
import org.trda.core.analysis.Faults;
import org.trda.core.analysis.Sensitivity;
import org.trda.core.analysis.Splits;
import org.trda.core.problem.Limits;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;
import org.trda.core.solver.Proof;
import org.trda.core.solver.Shortfall;
import org.trda.core.solver.Solver;
import org.trda.core.solver.optimal.OptimalSolver;
import org.trda.core.solver.registry.Solvers;
import org.trda.model.Allocation;
import org.trda.model.EffortKind;
import org.trda.model.Group;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.LastRelease;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.parameters.Settings;
import org.trda.model.planning.PlanView.ModuleRow;
import org.trda.model.planning.PlanView.NextStep;
import org.trda.model.planning.PlanView.PhaseRow;
import org.trda.model.progress.Estimates;
import org.trda.model.progress.Estimation;
import org.trda.model.progress.Forecasts;

/** Works out a {@link PlanView} from the hours that a model's modules carry. */
final class PlanReader {
    private final SystemModel model;
    private final Problem problem;
    private final List<SoftwareModule> modules;
    private final Ledger ledger;
    private final Estimation estimation;

    /** By module, then by phase. */
    private final double[][] hours;

    /** The hours of the open phases. */
    private final Plan open;

    private final long[] openTotals;

    PlanReader(SystemModel model) {
        this.model = model;
        problem = Problems.of(model);
        modules = Models.modules(model);
        ledger = new Ledger(model);
        estimation = Estimation.of(model);
        hours = new double[modules.size()][model.getPhases().size()];
        long[][] planned = new long[problem.phaseCount()][modules.size()];
        for (int i = 0; i < hours.length; i++) {
            List<Long> stored = modules.get(i).getPlannedHours();
            for (int phase = 0; phase < hours[i].length; phase++) {
                if (phase < ledger.closedPhases()) {
                    hours[i][phase] = ledger.spent(i, phase);
                } else if (phase < stored.size()) {
                    hours[i][phase] = Math.clamp(stored.get(phase).longValue(), 0, Limits.HOURS);
                    planned[phase - ledger.closedPhases()][i] = (long) hours[i][phase];
                }
            }
        }
        open = new Plan(planned);
        openTotals = open.totals();
    }

    PlanView read() {
        PlanView.Basis basis = basis();
        long openHours = problem.evaluate(open).hours();
        double[] failures = closedFailures(modules);
        return new PlanView(
                model.getName(),
                problem,
                PhaseEdits.budget(model),
                phaseRows(),
                moduleRows(basis.showsReliability()),
                FaultCount.of(
                        failures, Faults.of(problem, open), model.getPhases().size()),
                List.of(
                        split("Even split", Splits.even(problem, openHours), failures),
                        split("Split by size", Splits.bySize(problem, openHours, sizes()), failures)),
                Forecasts.of(model, problem, openTotals),
                PlanDates.of(model, problem, open),
                basis.showsReliability() ? advice() : Optional.empty(),
                basis,
                verdict());
    }

    /** A plan with a confidence overshoots the plain estimates on purpose. */
    private Optional<ScaleAdvice> advice() {
        return ScaleAdvice.of(problem, openTotals).filter(advice -> advice.tooLow() || model.getConfidence() == null);
    }

    private PlanView.Basis basis() {
        boolean observed =
                modules.stream().anyMatch(module -> Estimates.log(module).end() > 0);
        // Recorded failures give a scale of their own.
        Optional<String> unscaled = LastRelease.caution(model).filter(caution -> !observed);
        return new PlanView.Basis(
                Settings.usesReliability(model),
                unscaled,
                modules.stream().anyMatch(module -> size(module) > 0),
                observed,
                estimation.warnings(),
                optional(model.getConfidence()));
    }

    private PlanView.Verdict verdict() {
        Allocation allocation = model.getAllocation();
        Optional<Solver> solver = Solvers.byId(allocation.getSolver());
        String label = solver.map(Solver::label).orElse(allocation.getSolver());
        boolean outOfDate = InputDigest.isOutOfDate(model);
        if (outOfDate || InputDigest.restsOnOldEstimates(model)) {
            List<String> notes = outOfDate
                    ? List.of()
                    : List.of(
                            "An earlier TRDA made this plan, and drew other estimates from the recorded failures. Allocate again for a proof.");
            return new PlanView.Verdict(
                    label,
                    outOfDate,
                    Optional.empty(),
                    Optional.empty(),
                    OptionalDouble.empty(),
                    false,
                    NextStep.NONE,
                    notes);
        }
        NextStep moreEffort = model.getEffort() == EffortKind.NORMAL ? NextStep.THOROUGH_SEARCH : NextStep.NONE;
        Long extra = allocation.getExtraHours();
        return new PlanView.Verdict(
                label,
                false,
                Optional.of(new Proof(allocation.getLogReliabilityBound(), optional(allocation.getObjectiveBound()))),
                allocation.isTargetMissed()
                        ? Optional.of(new Shortfall(extra == null ? OptionalLong.empty() : OptionalLong.of(extra)))
                        : Optional.empty(),
                optional(allocation.getUnpinnedObjective()),
                allocation.isHedged(),
                solver.filter(OptimalSolver.class::isInstance).isPresent() ? moreEffort : NextStep.OPTIMAL_SOLVER,
                List.copyOf(allocation.getNotes()));
    }

    private PlanView.Split split(String label, Plan plan, double[] failures) {
        return new PlanView.Split(
                label,
                problem.evaluate(plan),
                FaultCount.of(
                        failures, Faults.of(problem, plan), model.getPhases().size()));
    }

    /** A module with no size is taken to have as many faults to a unit as the others. */
    private double[] sizes() {
        double size = modules.stream().mapToDouble(PlanReader::size).sum();
        double faults = modules.stream()
                .filter(module -> size(module) > 0)
                .mapToDouble(SoftwareModule::getA)
                .sum();
        double sizePerFault = faults > 0 ? size / faults : 1;
        return modules.stream()
                .mapToDouble(module -> module.getSize() == null ? module.getA() * sizePerFault : size(module))
                .toArray();
    }

    private static double size(SoftwareModule module) {
        return optional(module.getSize()).orElse(0);
    }

    private double[] closedFailures(List<SoftwareModule> some) {
        return IntStream.rangeClosed(1, ledger.closedPhases())
                .mapToDouble(phase -> some.stream()
                        .mapToLong(module -> Estimates.failuresInPhase(module, phase))
                        .sum())
                .toArray();
    }

    private List<PhaseRow> phaseRows() {
        // A spec counts hours from the end of the closed phases, so those lie before its zero.
        double[] running = new double[modules.size()];
        Arrays.setAll(running, i -> -ledger.spent(i));
        double[] logs = new double[modules.size()];

        List<PhaseRow> rows = new ArrayList<>();
        double left = 0;
        for (int index = 0; index < model.getPhases().size(); index++) {
            int phase = index;
            double cost = 0;
            for (int i = 0; i < running.length; i++) {
                ModuleSpec spec = problem.modules().get(i);
                running[i] = phase + 1 == ledger.closedPhases() ? 0 : running[i] + hours[i][phase];
                logs[i] = running[i] < 0
                        ? estimation.logReliabilityAt(
                                modules.get(i), spec.hoursTested() + running[i], problem.missionTime())
                        : spec.logReliability(running[i], problem.missionTime());
                cost += spec.cost().at(Math.exp(logs[i]), running[i]);
            }
            left += model.getPhases().get(phase).getHours();
            double spent = problem.timeRule().hours(problem.structure(), i -> hours[i][phase]);
            rows.add(new PhaseRow(
                    PhaseEdits.label(model, phase),
                    phase < ledger.closedPhases(),
                    Math.max(0, left),
                    spent,
                    Arrays.stream(hours).mapToDouble(row -> row[phase]).sum(),
                    problem.structure().logReliability(logs),
                    cost));
            left = ledger.carried(left - spent);
        }
        return List.copyOf(rows);
    }

    private List<ModuleRow> moduleRows(boolean showsReliability) {
        List<Faults> faults = Faults.byModule(problem, open);
        Sensitivity sensitivity = Sensitivity.of(problem, openTotals);
        List<ModuleRow> rows = new ArrayList<>();
        for (int i = 0; i < hours.length; i++) {
            ModuleSpec spec = problem.modules().get(i);
            rows.add(new ModuleRow(
                    modules.get(i).getId(),
                    spec.name(),
                    groupName(modules.get(i)),
                    modules.get(i).getReason(),
                    Arrays.stream(hours[i]).boxed().toList(),
                    Problems.phaseLimits(modules.get(i), ledger.closedPhases(), 0),
                    spec.logReliability(openTotals[i], problem.missionTime()),
                    spec.cost(openTotals[i], problem.missionTime()),
                    FaultCount.of(closedFailures(List.of(modules.get(i))), faults.get(i), hours[i].length),
                    spec.weight() * spec.faultsFound(openTotals[i], openTotals[i] + 1.0),
                    sensitivity.modules().get(i),
                    showsReliability && sensitivity.weakestLink().orElse(-1) == i,
                    estimation.showsNoGrowth(modules.get(i))));
        }
        return List.copyOf(rows);
    }

    private static String groupName(EObject block) {
        if (block.eContainer() instanceof Group group && group.eContainer() instanceof Group) {
            return group.getName().isBlank() ? groupName(group) : group.getName();
        }
        return "";
    }

    private static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
