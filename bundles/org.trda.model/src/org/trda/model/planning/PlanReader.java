package org.trda.model.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.eclipse.emf.ecore.EObject;
import org.trda.core.analysis.EvenSplit;
import org.trda.core.analysis.Sensitivity;
import org.trda.core.problem.Limits;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Problem;
import org.trda.core.solver.Proof;
import org.trda.core.solver.Shortfall;
import org.trda.core.solver.Solver;
import org.trda.core.solver.registry.Solvers;
import org.trda.model.Allocation;
import org.trda.model.Group;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.planning.PlanView.ModuleRow;
import org.trda.model.planning.PlanView.PhaseRow;
import org.trda.model.progress.Estimation;
import org.trda.model.progress.Forecasts;

/** Works out a {@link PlanView} from the hours that a model's modules carry. */
final class PlanReader {
    private final SystemModel model;
    private final Problem problem;
    private final List<SoftwareModule> modules;
    private final Ledger ledger;

    /** By module, then by phase. */
    private final double[][] hours;

    private final long[] openTotals;

    PlanReader(SystemModel model) {
        this.model = model;
        problem = Problems.of(model);
        modules = Models.modules(model);
        ledger = new Ledger(model);
        hours = new double[modules.size()][model.getPhases().size()];
        openTotals = new long[modules.size()];
        for (int i = 0; i < hours.length; i++) {
            List<Long> planned = modules.get(i).getPlannedHours();
            for (int phase = 0; phase < hours[i].length; phase++) {
                if (phase < ledger.closedPhases()) {
                    hours[i][phase] = ledger.spent(i, phase);
                } else if (phase < planned.size()) {
                    hours[i][phase] = Math.clamp(planned.get(phase).longValue(), 0, Limits.HOURS);
                    openTotals[i] += (long) hours[i][phase];
                }
            }
        }
    }

    PlanView read() {
        Allocation allocation = model.getAllocation();
        boolean outOfDate = InputDigest.isOutOfDate(model);
        List<PhaseRow> phases = phaseRows();
        double openHours = phases.stream()
                .filter(phase -> !phase.closed())
                .mapToDouble(PhaseRow::hours)
                .sum();
        return new PlanView(
                model.getName(),
                problem,
                Solvers.byId(allocation.getSolver()).map(Solver::label).orElse(allocation.getSolver()),
                PhaseEdits.budget(model),
                phases,
                moduleRows(),
                outOfDate,
                outOfDate ? Optional.empty() : Optional.of(proof(allocation)),
                outOfDate || !allocation.isTargetMissed() ? Optional.empty() : Optional.of(shortfall(allocation)),
                problem.evaluate(EvenSplit.totals(problem, (long) openHours)),
                Forecasts.of(model, problem, openTotals),
                outOfDate ? List.of() : List.copyOf(allocation.getNotes()));
    }

    private List<PhaseRow> phaseRows() {
        // A spec counts hours from the end of the closed phases, so those lie before its zero.
        double[] running = new double[modules.size()];
        Arrays.setAll(running, i -> -ledger.spent(i));
        double[] logs = new double[modules.size()];
        Estimation estimation = Estimation.of(model);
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
                    problem.structure().logReliability(logs),
                    cost));
            left = ledger.carried(left - spent);
        }
        return List.copyOf(rows);
    }

    private List<ModuleRow> moduleRows() {
        Sensitivity sensitivity = Sensitivity.of(problem, openTotals);
        List<ModuleRow> rows = new ArrayList<>();
        for (int i = 0; i < hours.length; i++) {
            ModuleSpec spec = problem.modules().get(i);
            rows.add(new ModuleRow(
                    modules.get(i).getId(),
                    spec.name(),
                    groupName(modules.get(i)),
                    Arrays.stream(hours[i]).boxed().toList(),
                    spec.logReliability(openTotals[i], problem.missionTime()),
                    spec.cost(openTotals[i], problem.missionTime()),
                    sensitivity.modules().get(i),
                    sensitivity.weakestLink().orElse(-1) == i));
        }
        return List.copyOf(rows);
    }

    private static String groupName(EObject block) {
        if (block.eContainer() instanceof Group group && group.eContainer() instanceof Group) {
            return group.getName().isBlank() ? groupName(group) : group.getName();
        }
        return "";
    }

    private static Proof proof(Allocation allocation) {
        Double bound = allocation.getObjectiveBound();
        return new Proof(
                allocation.getLogReliabilityBound(), bound == null ? OptionalDouble.empty() : OptionalDouble.of(bound));
    }

    private static Shortfall shortfall(Allocation allocation) {
        Long extra = allocation.getExtraHours();
        return new Shortfall(extra == null ? OptionalLong.empty() : OptionalLong.of(extra));
    }
}
