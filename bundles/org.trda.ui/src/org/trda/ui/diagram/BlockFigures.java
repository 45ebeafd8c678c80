package org.trda.ui.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.osgi.util.NLS;
import org.trda.core.structure.Structure;
import org.trda.core.text.Figures;
import org.trda.model.Block;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.model.planning.Figure;
import org.trda.model.planning.PlanView;

/** What a plan means for each block. A group's figures are worked out when first asked for. */
public final class BlockFigures {
    /** @param hours for each phase; for a group, by the time rule */
    public record Entry(double logReliability, double faultsLeft, List<Double> hours, boolean weakest) {
        public double totalHours() {
            return hours.stream().mapToDouble(Double::doubleValue).sum();
        }
    }

    private final PlanView plan;
    private final Map<String, PlanView.ModuleRow> rows = new HashMap<>();
    private final Map<Block, Optional<Entry>> known = new HashMap<>();

    public BlockFigures(PlanView plan) {
        this.plan = plan;
        plan.modules().forEach(row -> rows.put(row.id(), row));
    }

    public PlanView plan() {
        return plan;
    }

    /** Empty for a block that the plan does not know, or that holds one. */
    public Optional<Entry> of(Block block) {
        if (!known.containsKey(block)) {
            known.put(block, block instanceof Group group ? combine(group) : read(block));
        }
        return known.get(block);
    }

    private Optional<Entry> read(Block module) {
        PlanView.ModuleRow row = rows.get(module.getId());
        return row == null
                ? Optional.empty()
                : Optional.of(new Entry(row.logReliability(), row.faults().left(), row.hours(), row.weakestLink()));
    }

    private Optional<Entry> combine(Group group) {
        List<Entry> members = group.getMembers().stream()
                .flatMap(member -> of(member).stream())
                .toList();
        boolean parallel = group.getKind() == GroupKind.PARALLEL;
        int needed = parallel ? group.getNeeded() : 1;
        if (members.size() < group.getMembers().size() || needed < 1 || needed > members.size()) {
            return Optional.empty();
        }
        List<Structure> leaves = IntStream.range(0, members.size())
                .<Structure>mapToObj(Structure.Leaf::new)
                .toList();
        Structure structure = parallel ? new Structure.Parallel(needed, leaves) : new Structure.Series(leaves);
        List<Double> hours = IntStream.range(0, plan.phases().size())
                .mapToObj(phase -> plan.problem()
                        .timeRule()
                        .hours(structure, i -> members.get(i).hours().get(phase)))
                .toList();
        double[] logs = members.stream().mapToDouble(Entry::logReliability).toArray();
        return Optional.of(new Entry(
                structure.logReliability(logs),
                members.stream().mapToDouble(Entry::faultsLeft).sum(),
                hours,
                false));
    }

    /** What a block achieves, in the terms of the plan's goal and short enough for its box. */
    String result(Entry entry) {
        return plan.showsReliability()
                ? NLS.bind(Messages.reliability, Figures.reliability(entry.logReliability()))
                : NLS.bind(
                        Messages.faultsLeft, Figure.amount(entry.faultsLeft()).text());
    }

    /** The figures in words, a line for each phase. */
    public List<String> describe(Block block) {
        List<String> lines = new ArrayList<>();
        of(block).ifPresent(entry -> {
            String hours = Figures.hours(entry.totalHours());
            String left = Figure.amount(entry.faultsLeft()).text();
            lines.add(
                    plan.showsReliability()
                            ? NLS.bind(
                                    Messages.tipReliability, Figures.reliability(entry.logReliability()), hours, left)
                            : NLS.bind(Messages.tipFaults, hours, left));
            for (int phase = 0; phase < entry.hours().size(); phase++) {
                lines.add(NLS.bind(
                        Messages.phaseHours,
                        plan.phases().get(phase).name(),
                        Figures.hours(entry.hours().get(phase))));
            }
            if (entry.weakest()) {
                lines.add(1, Messages.tipWeakest);
            }
        });
        return lines;
    }
}
