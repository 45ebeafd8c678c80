package org.trda.exchange.modules;

import static org.trda.exchange.modules.ModuleColumn.K;
import static org.trda.exchange.modules.ModuleColumn.MODULE;
import static org.trda.exchange.modules.ModuleColumn.SUBSYSTEM;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.trda.core.problem.Limits;
import org.trda.exchange.table.Cell;
import org.trda.model.Block;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;

/** Follows the subsystem and k columns down a table, and finds or makes the groups that they name. */
final class Subsystems {
    private record Place(Group parent, String key) {}

    private record Statement(Arrangement arrangement, Cell cell) {}

    private record Gap(Cell cell, String module, Group group) {}

    private final Group root;
    private final Remarks remarks;
    private final Map<Place, Group> placed = new HashMap<>();
    private final Map<Place, Integer> counts = new HashMap<>();
    private final Map<String, List<Group>> existingByName = new HashMap<>();
    private final Map<Group, Cell> made = new LinkedHashMap<>();
    private final Map<Group, Statement> stated = new LinkedHashMap<>();
    private final List<Gap> gaps = new ArrayList<>();
    private Group current;
    private boolean lastRowNamedBoth;

    /** Whether other rows show that an empty cell is not this table's way to continue a subsystem. */
    private boolean gapsAreDoubtful;

    Subsystems(SystemModel model, Remarks remarks) {
        this.root = model.getStructure();
        this.remarks = remarks;
        current = root;
        for (Block block : Models.blocks(model)) {
            if (block instanceof Group group && group.eContainer() instanceof Group parent) {
                String key = PathStep.key(group.getName());
                int ordinal = counts.merge(new Place(parent, key), 1, Integer::sum);
                placed.put(new Place(parent, ordinal + "#" + key), group);
                existingByName.computeIfAbsent(key, name -> new ArrayList<>()).add(group);
            }
        }
    }

    /** The group of the next row. An empty cell continues the subsystem above, as merged cells leave it in CSV. */
    Group next(ModuleRow row) {
        Cell cell = row.cell(SUBSYSTEM);
        if (!cell.isEmpty()) {
            Group named = follow(PathStep.parse(cell.text()), cell);
            gapsAreDoubtful |= lastRowNamedBoth && named == current && named != root;
            current = named;
        } else if (current != root) {
            gaps.add(new Gap(cell, row.text(MODULE), current));
        } else {
            gapsAreDoubtful = true;
        }
        lastRowNamedBoth = !cell.isEmpty() && !row.text(MODULE).isEmpty();
        if (row.gives(K)) {
            readK(row.cell(K));
        }
        return current;
    }

    private void readK(Cell cell) {
        Optional<Arrangement> arrangement = Arrangement.parse(cell.text());
        if (arrangement.isEmpty()) {
            remarks.error(
                    cell,
                    Cell.quote(cell.text()) + " does not say how many members must work."
                            + " Write a number such as 2, or \"2 of 3\", \"parallel\" or \"series\".");
        } else if (current != root) {
            state(current, arrangement.get(), cell);
        } else if (arrangement.get().needed() != 1) {
            remarks.error(cell, Cell.quote(cell.text()) + " needs a subsystem, and the row names none.");
        }
    }

    private Group follow(List<PathStep> path, Cell cell) {
        if (path.size() > Limits.NESTING) {
            remarks.error(cell, "Subsystems are nested more than " + Limits.NESTING + " deep, which is the limit.");
            return root;
        }
        Group group = root;
        for (int i = 0; i < path.size(); i++) {
            PathStep step = path.get(i);
            group = i == 0 && step.namesSystem() ? root : member(group, step, cell);
            if (step.arrangement().isPresent()) {
                state(group, step.arrangement().get(), cell);
            }
        }
        return group;
    }

    private Group member(Group parent, PathStep step, Cell cell) {
        String key = PathStep.key(step.name());
        Place place = new Place(parent, step.ordinal() + "#" + key);
        if (!placed.containsKey(place)) {
            // A table that updates a model may name a nested group without its path.
            List<Group> elsewhere = existingByName.getOrDefault(key, List.of());
            if (parent == root && step.ordinal() == 1 && elsewhere.size() == 1 && !key.isEmpty()) {
                return elsewhere.getFirst();
            }
            Group group = Models.newGroup(GroupKind.PARALLEL, step.name());
            parent.getMembers().add(group);
            placed.put(place, group);
            made.put(group, cell);
        }
        return placed.get(place);
    }

    private void state(Group group, Arrangement arrangement, Cell cell) {
        Statement first = stated.computeIfAbsent(group, key -> new Statement(arrangement, cell));
        if (first.arrangement().agreesWith(arrangement)) {
            arrangement.applyTo(group);
        } else {
            remarks.error(
                    cell,
                    Cell.quote(cell.text()) + " contradicts "
                            + Cell.quote(first.cell().text()) + " in row "
                            + first.cell().row() + ", for the same subsystem.");
        }
    }

    int madeCount() {
        return made.size();
    }

    /** The cell that gave a group its arrangement, or else its name. */
    Optional<Cell> source(Group group) {
        return stated.containsKey(group)
                ? Optional.of(stated.get(group).cell())
                : made.containsKey(group) ? Optional.of(made.get(group)) : Optional.empty();
    }

    private void warnOf(Gap gap) {
        String effect = gap.group().getKind() == GroupKind.SERIES
                ? "."
                : ". That makes it redundant: the system is taken to work while it fails, so it gets fewer hours.";
        remarks.warning(
                gap.cell(),
                "The cell is empty, so " + Cell.quote(gap.module()) + " is put in the subsystem above, "
                        + Cell.quote(gap.group().getName()) + effect + " Write (none) if it stands alone.");
    }

    /** Checks what only the whole table shows, and takes out new groups that got no member. */
    void finish() {
        if (gapsAreDoubtful) {
            gaps.forEach(this::warnOf);
        }
        for (Group group : new ArrayList<>(made.keySet()).reversed()) {
            if (group.getMembers().isEmpty()) {
                remarks.warning(made.get(group), Cell.quote(group.getName()) + " gets no module, and is left out.");
                EcoreUtil.remove(group);
                stated.remove(group);
            } else if (!stated.containsKey(group) && group.getMembers().stream().anyMatch(Group.class::isInstance)) {
                remarks.error(
                        made.get(group),
                        Cell.quote(group.getName()) + " holds other subsystems. Say how, by"
                                + " [series], [parallel] or [2 of 3] after its name.");
            }
        }
        stated.forEach((group, statement) -> {
            int members = statement.arrangement().members();
            if (members > 0 && members != group.getMembers().size()) {
                remarks.error(
                        statement.cell(),
                        Cell.quote(statement.cell().text()) + " speaks of " + members
                                + " members, but the subsystem has "
                                + group.getMembers().size() + ".");
            }
        });
    }
}
