package org.trda.ui.structure;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trda.core.text.InputException;
import org.trda.exchange.modules.ColumnMap;
import org.trda.exchange.modules.ModuleColumn;
import org.trda.exchange.modules.ModuleTables;
import org.trda.exchange.table.Csv;
import org.trda.exchange.table.ReadOptions;
import org.trda.exchange.table.Sheet;
import org.trda.exchange.table.Tables;
import org.trda.model.Block;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.parameters.Descriptor;
import org.trda.model.parameters.ModuleParameters;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.grid.Column;
import org.trda.ui.grid.Pasting;

/** Modules as the rows that a spreadsheet copies and pastes. */
public final class ModuleText {
    /** A module's parameters in the form's order. */
    public static final List<Descriptor<SoftwareModule>> PARAMETERS = Stream.concat(
                    ModuleParameters.BASIC.stream(),
                    ModuleParameters.SECTIONS.stream().flatMap(section -> section.descriptors().stream()))
            .toList();

    /** Copied hours to find half have six digits. Pasting them back must not count as a change of b. */
    private static final double ROUNDING = 5e-6;

    private ModuleText() {}

    /** Every parameter, under headings that {@link #update} and the table import read. */
    static String withHeadings(List<SoftwareModule> modules) {
        return withHeadings(modules, PARAMETERS.stream().map(Column::of).toList());
    }

    /** Leaves out b, which would overrule a change made to the hours to find half. */
    public static String withHeadings(List<SoftwareModule> modules, List<Column<SoftwareModule>> wanted) {
        List<Column<SoftwareModule>> columns = wanted.stream()
                .filter(column -> !column.title().equals(ModuleParameters.RATE.label()))
                .toList();
        return Column.copied(modules, columns, true);
    }

    /** Whether the first row names the columns of a module table. */
    public static boolean hasHeadings(String text) {
        List<ModuleColumn> named = Csv.fromClipboard(text.lines().findFirst().orElse("")).stream()
                .flatMap(List::stream)
                .flatMap(heading -> ModuleColumn.named(heading).stream())
                .toList();
        return named.size() > 1 && named.contains(ModuleColumn.MODULE);
    }

    /** Updates and adds modules by name from a block with headings, as one step. Returns the remarks on it. */
    public static List<String> update(EditorSession session, String label, String text) throws InputException {
        Sheet sheet = Tables.read(text.getBytes(StandardCharsets.UTF_8), Messages.clipboard, ReadOptions.DETECT)
                .getFirst();
        List<String> remarks = new ArrayList<>();
        Map<SoftwareModule, Double> rates = Models.modules(session.model()).stream()
                .collect(Collectors.toMap(module -> module, SoftwareModule::getB));
        session.tryEdit(label, () -> {
            remarks.addAll(ModuleTables.update(ColumnMap.detect(sheet), session.model())
                    .warnings());
            rates.forEach((module, rate) -> {
                if (module.getB() != rate && Math.abs(module.getB() - rate) < ROUNDING * rate) {
                    module.setB(rate);
                }
            });
        });
        return remarks;
    }

    /** A module with a free name for each row of name, expected faults and hours to find half. */
    public static List<SoftwareModule> newModules(SystemModel model, String text) throws InputException {
        List<SoftwareModule> modules = new ArrayList<>();
        Pasting.Target<SoftwareModule> fresh = line -> {
            modules.add(Models.newModule(""));
            return modules.getLast();
        };
        new Pasting<>(ModuleParameters.BASIC.stream().map(Column::of).toList())
                .write(Csv.fromClipboard(text), fresh, 0);
        Set<String> names =
                Models.modules(model).stream().map(Block::getName).collect(Collectors.toCollection(HashSet::new));
        for (SoftwareModule module : modules) {
            module.setName(Models.uniqueName(names, module.getName()));
            names.add(module.getName());
        }
        return modules;
    }
}
