package org.trda.exchange.modules;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Cell;
import org.trda.exchange.table.ReadOptions;
import org.trda.exchange.table.Sheet;
import org.trda.exchange.table.Tables;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;

/** Makes a model from a module table, or updates one. */
public final class ModuleTables {
    private ModuleTables() {}

    /** A valid model, named after the file, with the phases and the goal of {@link Models#newSystem}. */
    public static ImportedTable read(Path file, ReadOptions options) throws InputException {
        return toModel(onlyTable(Tables.read(file, options)), systemName(file));
    }

    public static String systemName(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    public static ImportedTable toModel(ColumnMap columns, String name) throws InputException {
        ColumnChecks.refuseUnusable(columns, true);
        ImportedTable imported = new ModuleImport(columns, Models.newSystem(name)).run();
        Models.deriveIdsFromNames(imported.model());
        return imported;
    }

    /** What {@link #update} would do, done to a copy. */
    public static ImportedTable previewUpdate(ColumnMap columns, SystemModel model) throws InputException {
        ColumnChecks.refuseUnusable(columns, false);
        return new ModuleImport(columns, Models.snapshot(model)).run();
    }

    /** Sets what the table gives on the modules that it names, and adds the others. A bad table changes nothing. */
    public static ImportedTable update(ColumnMap columns, SystemModel model) throws InputException {
        previewUpdate(columns, model);
        return new ModuleImport(columns, model).run();
    }

    /** The sheets that are most like a module table, at least one. */
    public static List<ColumnMap> likeliest(List<Sheet> sheets) {
        List<ColumnMap> left = sheets.stream().map(ColumnMap::detect).toList();
        List<Predicate<ColumnMap>> signs = List.of(
                columns -> columns.has(ModuleColumn.MODULE),
                columns -> !columns.sheet().hidden(),
                ColumnMap::givesFaults,
                ColumnMap::givesRate);
        for (Predicate<ColumnMap> sign : signs) {
            if (left.stream().anyMatch(sign)) {
                left = left.stream().filter(sign).toList();
            }
        }
        return left;
    }

    static ColumnMap onlyTable(List<Sheet> sheets) throws InputException {
        List<ColumnMap> tables = likeliest(sheets);
        if (tables.size() > 1) {
            String names = tables.stream()
                    .map(columns -> Cell.quote(columns.sheet().name()))
                    .collect(Collectors.joining(", "));
            String doubt = tables.getFirst().has(ModuleColumn.MODULE)
                    ? "Several sheets could be the module table: " + names + ". Choose one with --sheet."
                    : "No sheet has a column \"module\". The sheets are " + names + ".";
            throw new InputException(sheets.getFirst().file() + ": " + doubt);
        }
        return tables.getFirst();
    }
}
