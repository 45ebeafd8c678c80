package org.trda.ui.structure;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.trda.ui.details.ModuleParameters;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.fields.Parameter;

/** Modules as the rows that a spreadsheet copies and pastes. */
public final class ModuleText {
    /** Copied hours to find half have six digits. Pasting them back must not count as a change of b. */
    private static final double ROUNDING = 5e-6;

    private ModuleText() {}

    /** Every parameter, under headings that {@link #update} and the table import read. */
    public static String withHeadings(List<SoftwareModule> modules) {
        return withHeadings(
                modules,
                Stream.concat(ModuleParameters.BASIC.stream(), ModuleParameters.FURTHER.stream())
                        .toList());
    }

    /** Leaves out b, which would overrule a change made to the hours to find half. */
    public static String withHeadings(List<SoftwareModule> modules, List<Parameter<SoftwareModule>> wanted) {
        List<Parameter<SoftwareModule>> columns =
                wanted.stream().filter(column -> column != ModuleParameters.RATE).toList();
        List<List<?>> rows = new ArrayList<>();
        rows.add(columns.stream().map(Parameter::label).toList());
        modules.forEach(module ->
                rows.add(columns.stream().map(column -> cell(column, module)).toList()));
        return Csv.toClipboard(rows);
    }

    private static Object cell(Parameter<SoftwareModule> column, SoftwareModule module) {
        String text = column.read(module);
        return column.isText() || text.isEmpty() ? text : Double.valueOf(text);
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
        List<SoftwareModule> modules = new BlockPaste(ModuleParameters.BASIC.stream()
                        .map(Optional::of)
                        .toList())
                .write(Csv.fromClipboard(text), List.of());
        Set<String> names =
                Models.modules(model).stream().map(Block::getName).collect(Collectors.toCollection(HashSet::new));
        for (SoftwareModule module : modules) {
            module.setName(Models.uniqueName(names, module.getName()));
            names.add(module.getName());
        }
        return modules;
    }
}
