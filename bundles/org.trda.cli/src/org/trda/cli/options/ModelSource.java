package org.trda.cli.options;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.trda.core.text.InputException;
import org.trda.exchange.modules.ImportedTable;
import org.trda.exchange.modules.ModuleTables;
import org.trda.model.SystemModel;
import org.trda.model.file.ModelFiles;

/** Reads a model from a .trda file, or from any other file as a module table. */
public final class ModelSource {
    private ModelSource() {}

    public static boolean isTable(Path file) {
        return !ModelFiles.hasModelExtension(file);
    }

    public static SystemModel read(Path file, TableOptions options, Consumer<String> warnings) throws InputException {
        if (!isTable(file)) {
            return ModelFiles.read(file);
        }
        ImportedTable table = ModuleTables.read(file, options.toReadOptions());
        table.warnings().forEach(warnings);
        return table.model();
    }
}
