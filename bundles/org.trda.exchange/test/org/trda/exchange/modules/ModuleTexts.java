package org.trda.exchange.modules;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.trda.core.text.InputException;
import org.trda.exchange.table.ReadOptions;
import org.trda.exchange.table.Tables;
import org.trda.model.Block;
import org.trda.model.Group;
import org.trda.model.GroupKind;

/** Module tables and structures as short texts. */
final class ModuleTexts {
    private ModuleTexts() {}

    static ColumnMap columns(byte[] file) throws InputException {
        return ModuleTables.onlyTable(Tables.read(file, "t.csv", ReadOptions.DETECT));
    }

    static ColumnMap columns(String table) throws InputException {
        return columns(table.getBytes(StandardCharsets.UTF_8));
    }

    static ImportedTable imported(String table) throws InputException {
        return ModuleTables.toModel(columns(table), "t");
    }

    static List<String> errors(String table) {
        return assertThrows(InputException.class, () -> imported(table)).problems();
    }

    /** Series in square brackets; parallel in braces, after the members needed. */
    static String outline(Block block) {
        if (!(block instanceof Group group)) {
            return block.getName();
        }
        String members = group.getMembers().stream().map(ModuleTexts::outline).collect(Collectors.joining(" "));
        return group.getName()
                + (group.getKind() == GroupKind.SERIES
                        ? "[" + members + "]"
                        : "{" + group.getNeeded() + ": " + members + "}");
    }
}
