package org.trda.exchange.modules;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.trda.exchange.table.Cell;
import org.trda.exchange.table.Row;

/** A row of a module table, whose cells are found by what they mean. */
record ModuleRow(Row row, Map<ModuleColumn, Integer> positions) {
    private static final Set<String> NOTHING = Set.of("(none)", "none", "-", "–", "—", "n/a");

    /** Empty, and in a negative column, where the table has no such column. */
    Cell cell(ModuleColumn meaning) {
        return row.cell(positions.getOrDefault(meaning, -1));
    }

    String text(ModuleColumn meaning) {
        return cell(meaning).text();
    }

    /** Whether the cell holds a value: it is neither empty nor a word for nothing. */
    boolean gives(ModuleColumn meaning) {
        return !text(meaning).isEmpty() && !meansNothing(text(meaning));
    }

    boolean continuesMerge(ModuleColumn meaning) {
        return row.continuesMerge(positions.getOrDefault(meaning, -1));
    }

    /** Stands for the row in a remark. */
    Cell whole() {
        return row.cell(-1);
    }

    static boolean meansNothing(String text) {
        return text.length() < 7 && NOTHING.contains(text.toLowerCase(Locale.ROOT));
    }
}
