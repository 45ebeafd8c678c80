package org.trda.exchange.modules;

import java.util.List;
import org.trda.model.SystemModel;

/**
 * What a module table gave.
 *
 * @param added how many modules are new
 * @param updated how many modules of the model had a row
 * @param warnings lines for the user, each with its file and place
 */
public record ImportedTable(SystemModel model, int added, int updated, List<String> warnings) {
    public ImportedTable {
        warnings = List.copyOf(warnings);
    }
}
