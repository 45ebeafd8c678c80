package org.trda.exchange.modules;

import static org.trda.exchange.modules.ModuleColumn.MODULE;
import static org.trda.exchange.modules.ModuleColumn.SUBSYSTEM;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.trda.core.problem.Limits;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Cell;
import org.trda.model.Group;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.parameters.ModuleParameters;
import org.trda.model.validation.Finding;
import org.trda.model.validation.ModelValidator;

/** One pass of a table over a model. The model's own rules judge the values, and their findings go back to cells. */
final class ModuleImport {
    private record Source(ModuleRow row, Set<ModuleColumn> unread) {}

    private static final int MOST_GROUPS = 2 * Limits.MODULES;
    private static final Set<ModuleColumn> COST = Set.of(
            ModuleColumn.of(ModuleParameters.X),
            ModuleColumn.of(ModuleParameters.Y),
            ModuleColumn.of(ModuleParameters.Z));

    private final ColumnMap columns;
    private final SystemModel model;
    private final Remarks remarks;
    private final Subsystems subsystems;
    private final ModuleSettings settings;
    private final Map<String, List<SoftwareModule>> existingByKey;
    private final Map<String, SoftwareModule> byName = new HashMap<>();
    private final Map<SoftwareModule, Source> sources = new HashMap<>();
    private int added;

    ModuleImport(ColumnMap columns, SystemModel model) {
        this.columns = columns;
        this.model = model;
        remarks = new Remarks(columns);
        subsystems = new Subsystems(model, remarks);
        settings = new ModuleSettings(columns, remarks);
        List<SoftwareModule> existing = Models.modules(model);
        existing.forEach(module -> byName.putIfAbsent(module.getName().strip(), module));
        existingByKey = existing.stream().collect(Collectors.groupingBy(module -> PathStep.key(module.getName())));
    }

    ImportedTable run() throws InputException {
        // Each module may have a row above it that names its subsystem.
        refuseMoreThan(2 * Limits.MODULES, columns.dataRows().size());
        List<ModuleRow> rows = ModuleRows.of(columns, remarks);
        long named = rows.stream().filter(row -> !row.text(MODULE).isEmpty()).count();
        if (named == 0) {
            remarks.throwErrors();
            throw new InputException(columns.sheet().place() + ": The table has no modules below its header.");
        }
        refuseMoreThan(Limits.MODULES, named);
        Set<Finding> before = Set.copyOf(ModelValidator.validate(model));
        for (ModuleRow row : rows) {
            Group group = subsystems.next(row);
            if (subsystems.madeCount() > MOST_GROUPS) {
                throw new InputException(columns.sheet().place(row.row()) + ": The table has more than the limit of "
                        + Figures.count(MOST_GROUPS, "subsystem") + ".");
            }
            if (!row.text(MODULE).isEmpty()) {
                read(row, group);
            }
        }
        subsystems.finish();
        ModelValidator.validate(model).stream()
                .filter(finding -> finding.isError() && !before.contains(finding))
                .forEach(this::blame);
        ColumnChecks.leftOut(columns).forEach(sentence -> remarks.warning(Remarks.wholeTable(), sentence));
        remarks.throwErrors();
        return new ImportedTable(model, added, sources.size() - added, remarks.warnings());
    }

    private void refuseMoreThan(int most, long rows) throws InputException {
        if (rows > most) {
            throw new InputException(columns.sheet().place() + ": The table has " + Figures.count(rows, "row")
                    + "; the limit is " + Figures.count(Limits.MODULES, "module") + ".");
        }
    }

    private void read(ModuleRow row, Group group) {
        String name = row.text(MODULE);
        List<SoftwareModule> alike = existingByKey.getOrDefault(PathStep.key(name), List.of());
        boolean isNew = !byName.containsKey(name) && alike.size() != 1;
        SoftwareModule module = byName.computeIfAbsent(name, key -> isNew ? Models.newModule(name) : alike.getFirst());
        if (sources.containsKey(module)) {
            remarks.error(
                    row.cell(MODULE),
                    Cell.quote(name) + " is also the module in row "
                            + sources.get(module).row().row().number() + ". Give each module a name of its own.");
            // Its other cells are still worth checking.
            settings.apply(row, Models.newModule(name), false);
            return;
        }
        if (isNew) {
            group.getMembers().add(module);
            added++;
        } else if (group != module.eContainer() && !row.text(SUBSYSTEM).isEmpty()) {
            remarks.warning(
                    row.cell(SUBSYSTEM), Cell.quote(name) + " is in another group of the model, and stays there.");
        }
        sources.put(module, new Source(row, settings.apply(row, module, isNew)));
    }

    private void blame(Finding finding) {
        if (finding.element() instanceof SoftwareModule module && sources.containsKey(module)) {
            Source source = sources.get(module);
            List<ModuleColumn> meanings = ModuleColumn.ALL.stream()
                    .filter(column -> column.stored()
                            .filter(one -> one.feature() == finding.feature())
                            .isPresent())
                    .toList();
            if (meanings.isEmpty()) {
                remarks.error(source.row().whole(), finding.message());
            } else if (!followsFromUnread(meanings.getFirst(), source)) {
                remarks.error(source.row().cell(meanings.getFirst()), finding.message());
            }
        } else if (finding.element() instanceof Group group
                && subsystems.source(group).isPresent()) {
            remarks.error(subsystems.source(group).get(), finding.message());
        } else {
            remarks.error(Remarks.wholeTable(), finding.message());
        }
    }

    /** A cost parameter that could not be read is not missing as well. */
    private static boolean followsFromUnread(ModuleColumn meaning, Source source) {
        return source.unread().contains(meaning)
                || COST.contains(meaning) && source.unread().stream().anyMatch(COST::contains);
    }
}
