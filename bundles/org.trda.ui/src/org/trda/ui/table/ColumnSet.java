package org.trda.ui.table;

import java.util.List;
import java.util.stream.Stream;
import org.trda.model.SoftwareModule;
import org.trda.ui.details.ModuleParameters;
import org.trda.ui.fields.Parameter;

/** A choice of columns. Each starts with the name, and all but the first are narrow enough to keep it in view. */
record ColumnSet(String label, List<ModuleColumnSpec> columns) {
    static List<ColumnSet> of(List<ModuleColumnSpec> all) {
        List<ModuleColumnSpec> basics = all.stream()
                .filter(column -> column.parameter()
                        .filter(ModuleParameters.FURTHER::contains)
                        .isEmpty())
                .toList();
        return List.of(
                new ColumnSet(Messages.columnsAll, all),
                new ColumnSet(Messages.columnsBasic, basics),
                named(
                        Messages.columnsSize,
                        List.of(ModuleParameters.SIZE, ModuleParameters.DENSITY, ModuleParameters.FAULTS)),
                named(
                        Messages.columnsGrowth,
                        List.of(
                                ModuleParameters.GROWTH_MODEL,
                                ModuleParameters.SHAPE,
                                ModuleParameters.FAULTS,
                                ModuleParameters.RATE,
                                ModuleParameters.UNCERTAINTY)),
                named(Messages.columnsCost, ModuleParameters.COST),
                named(Messages.columnsLimits, ModuleParameters.LIMITS));
    }

    private static ColumnSet named(String label, List<Parameter<SoftwareModule>> parameters) {
        return new ColumnSet(
                label,
                Stream.concat(Stream.of(ModuleParameters.NAME), parameters.stream())
                        .map(ModuleColumnSpec::of)
                        .toList());
    }
}
