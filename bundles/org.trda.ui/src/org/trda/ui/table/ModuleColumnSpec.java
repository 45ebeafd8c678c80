package org.trda.ui.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.trda.core.text.Figures;
import org.trda.model.Group;
import org.trda.model.SoftwareModule;
import org.trda.ui.details.ModuleParameters;
import org.trda.ui.diagram.BlockFigures;
import org.trda.ui.fields.Parameter;
import org.trda.ui.structure.BlockNames;

/**
 * A column of the module table.
 *
 * @param parameter empty where the column is worked out, and cannot be typed in
 * @param rank what a column of numbers sorts by; empty for words
 */
record ModuleColumnSpec(
        String label,
        String meaning,
        Optional<Parameter<SoftwareModule>> parameter,
        Function<SoftwareModule, String> text,
        Optional<ToDoubleFunction<SoftwareModule>> rank) {

    /** Every column, in order. */
    static List<ModuleColumnSpec> all(Supplier<Optional<BlockFigures>> figures) {
        Function<SoftwareModule, Optional<BlockFigures.Entry>> entry =
                module -> figures.get().flatMap(known -> known.of(module));
        List<ModuleColumnSpec> columns = new ArrayList<>();
        ModuleParameters.BASIC.forEach(parameter -> columns.add(of(parameter)));
        columns.add(new ModuleColumnSpec(
                Messages.group, Messages.groupMeaning, Optional.empty(), ModuleColumnSpec::groupOf, Optional.empty()));
        columns.add(planned(
                Messages.planned,
                entry,
                BlockFigures.Entry::totalHours,
                planned -> Figures.hours(planned.totalHours())));
        columns.add(planned(
                Messages.reliability,
                entry,
                BlockFigures.Entry::logReliability,
                planned -> Figures.reliability(planned.logReliability())));
        columns.add(new ModuleColumnSpec(
                Messages.byPhase,
                Messages.plannedMeaning,
                Optional.empty(),
                module -> entry.apply(module).stream()
                        .flatMap(planned -> planned.hours().stream())
                        .map(Figures::hours)
                        .collect(Collectors.joining(" · ")),
                Optional.empty()));
        ModuleParameters.FURTHER.forEach(parameter -> columns.add(of(parameter)));
        return columns;
    }

    static ModuleColumnSpec of(Parameter<SoftwareModule> parameter) {
        ToDoubleFunction<SoftwareModule> rank = module -> {
            String text = parameter.read(module);
            return text.isEmpty() ? Double.NEGATIVE_INFINITY : Double.parseDouble(text);
        };
        String unit = parameter.unit().isEmpty() ? "" : " [" + parameter.unit() + "]";
        return new ModuleColumnSpec(
                parameter.label(),
                (parameter.meaning() + unit).strip(),
                Optional.of(parameter),
                parameter::read,
                parameter.isText() ? Optional.empty() : Optional.of(rank));
    }

    private static ModuleColumnSpec planned(
            String label,
            Function<SoftwareModule, Optional<BlockFigures.Entry>> entry,
            ToDoubleFunction<BlockFigures.Entry> number,
            Function<BlockFigures.Entry, String> text) {
        return new ModuleColumnSpec(
                label,
                Messages.plannedMeaning,
                Optional.empty(),
                module -> entry.apply(module).map(text).orElse(""),
                Optional.of(module -> entry.apply(module).stream()
                        .mapToDouble(number)
                        .findFirst()
                        .orElse(Double.NEGATIVE_INFINITY)));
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

    boolean isNumeric() {
        return rank.isPresent();
    }

    /** The cell as a spreadsheet should get it: a number as a number. */
    Object copied(SoftwareModule module) {
        String shown = text.apply(module);
        try {
            return isNumeric() && !shown.isEmpty() ? Double.valueOf(shown.replace(",", "")) : shown;
        } catch (NumberFormatException notPlain) {
            return shown;
        }
    }
}
