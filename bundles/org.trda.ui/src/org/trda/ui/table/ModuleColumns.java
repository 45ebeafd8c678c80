package org.trda.ui.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.trda.core.text.Figures;
import org.trda.model.Group;
import org.trda.model.SoftwareModule;
import org.trda.model.editing.Models;
import org.trda.model.parameters.Descriptor;
import org.trda.model.parameters.ModuleParameters;
import org.trda.model.parameters.Section;
import org.trda.model.parameters.Settings;
import org.trda.model.planning.Figure;
import org.trda.model.planning.PlanView.ModuleRow;
import org.trda.model.validation.Finding;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.grid.Cell;
import org.trda.ui.grid.Column;
import org.trda.ui.structure.BlockNames;
import org.trda.ui.theme.Tone;

/** The columns of the module table: each parameter with its findings, and in grey what is worked out. */
final class ModuleColumns {
    private final EditorSession session;
    private final Map<Column<SoftwareModule>, Descriptor<SoftwareModule>> parameters = new HashMap<>();
    private final Column<SoftwareModule> reliability = grey(Column.numbers(
            Messages.reliability,
            Messages.plannedMeaning,
            planned(module -> Cell.of(Figure.reliability(module.logReliability())))));
    private final Column<SoftwareModule> faultsLeft = grey(Column.numbers(
            Messages.faultsLeft,
            Messages.plannedMeaning,
            planned(module -> Cell.of(Figure.amount(module.faults().left())))));
    private final Column<SoftwareModule> reason =
            grey(Column.words(Messages.reason, Messages.reasonMeaning, module -> Cell.of(module.getReason())));
    private final Map<String, ModuleRow> planned = new HashMap<>();

    ModuleColumns(EditorSession session) {
        this.session = session;
    }

    /** A choice of columns for the model as it is: the figure that its goal is about, and the reasons that discovery gave. */
    List<Column<SoftwareModule>> current(List<Column<SoftwareModule>> set) {
        planned.clear();
        session.plan().ifPresent(plan -> plan.modules().forEach(module -> planned.put(module.id(), module)));
        List<Column<SoftwareModule>> columns = new ArrayList<>(set);
        int place = columns.indexOf(reliability);
        if (place >= 0 && !Settings.usesReliability(session.model())) {
            columns.set(place, faultsLeft);
        }
        if (place >= 0
                && Models.modules(session.model()).stream()
                        .anyMatch(module -> !module.getReason().isBlank())) {
            columns.add(place + 1, reason);
        }
        return columns;
    }

    /** The choices of columns, by label. Each starts with the name, and all but the first keep it in view. */
    SequencedMap<String, List<Column<SoftwareModule>>> sets() {
        List<Column<SoftwareModule>> basics = new ArrayList<>(of(ModuleParameters.BASIC));
        basics.add(grey(Column.words(Messages.group, Messages.groupMeaning, module -> Cell.of(groupOf(module)))));
        basics.add(grey(Column.numbers(
                Messages.planned, Messages.plannedMeaning, planned(entry -> Cell.amount(entry.totalHours())))));
        basics.add(reliability);
        basics.add(grey(Column.words(
                Messages.byPhase,
                Messages.plannedMeaning,
                planned(entry ->
                        Cell.of(entry.hours().stream().map(Figures::hours).collect(Collectors.joining(" · ")))))));
        SequencedMap<String, List<Column<SoftwareModule>>> sets = new LinkedHashMap<>();
        List<Column<SoftwareModule>> all = new ArrayList<>(basics);
        sets.put(Messages.columnsAll, all);
        sets.put(Messages.columnsBasic, basics);
        for (Section<SoftwareModule> section : ModuleParameters.SECTIONS) {
            all.addAll(of(section.descriptors()));
            sets.put(section.title(), named(section.descriptors()));
        }
        return sets;
    }

    Optional<Finding> finding(SoftwareModule module, Column<SoftwareModule> column) {
        return Optional.ofNullable(parameters.get(column))
                .flatMap(parameter -> session.finding(module, parameter.feature()));
    }

    /** The nearest group with a name; else the one right around it, unless that is the whole system. */
    static String groupOf(SoftwareModule module) {
        List<Group> around = Stream.iterate(
                        module.eContainer(),
                        parent -> parent != null && parent.eContainer() instanceof Group,
                        EObject::eContainer)
                .map(Group.class::cast)
                .toList();
        return Stream.concat(around.stream().filter(group -> !group.getName().isBlank()), around.stream())
                .findFirst()
                .map(BlockNames::of)
                .orElse("");
    }

    private List<Column<SoftwareModule>> named(List<Descriptor<SoftwareModule>> some) {
        return of(Stream.concat(Stream.of(ModuleParameters.NAME), some.stream()).toList());
    }

    private List<Column<SoftwareModule>> of(List<Descriptor<SoftwareModule>> some) {
        return some.stream().map(this::marked).toList();
    }

    private Column<SoftwareModule> marked(Descriptor<SoftwareModule> parameter) {
        Column<SoftwareModule> column = Column.of(parameter)
                .styled((module, cell) ->
                        session.finding(module, parameter.feature()).isPresent()
                                ? cell.shown("! " + cell.text(), Tone.ERROR_FILL)
                                : cell);
        parameters.put(column, parameter);
        return column;
    }

    private Function<SoftwareModule, Cell> planned(Function<ModuleRow, Cell> cell) {
        return module ->
                Optional.ofNullable(planned.get(module.getId())).map(cell).orElse(Cell.EMPTY);
    }

    private static Column<SoftwareModule> grey(Column<SoftwareModule> column) {
        return column.styled((module, cell) -> cell.shown(cell.text(), Tone.SURFACE));
    }
}
