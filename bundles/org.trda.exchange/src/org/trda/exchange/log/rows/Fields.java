package org.trda.exchange.log.rows;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.trda.core.text.InputException;
import org.trda.exchange.log.columns.LogColumn;
import org.trda.exchange.log.columns.LogTable;
import org.trda.exchange.table.Row;
import org.trda.exchange.tracker.Heading;

/** The fields of one table, under the user's conditions. */
public final class Fields {
    private final LogTable table;
    private final Map<LogColumn, Field> byColumn = new LinkedHashMap<>();
    private final List<Field> conditioned = new ArrayList<>();

    public Fields(LogTable table, Selection selection) throws InputException {
        this.table = table;
        for (Condition condition : selection.conditions()) {
            Field field = of(table.named(condition.column()));
            if (!field.hasConditions()) {
                conditioned.add(field);
            }
            field.add(condition);
        }
    }

    Field of(LogColumn column) {
        return byColumn.computeIfAbsent(table.withRepeats(column).getFirst(), first -> new Field(table, first));
    }

    List<Field> conditioned() {
        return conditioned;
    }

    /** The first field whose conditions the row fails. */
    Optional<Field> refusing(Row row) {
        return conditioned.stream()
                .filter(field -> !field.admits(field.values(row)))
                .findFirst();
    }

    /** Those that meet the conditions. The name of a module or a release may stand on its first row only. */
    public List<Row> admittedRows() {
        List<Row> rows = table.rows();
        for (Field field : conditioned) {
            boolean goesOn = field.column.isOneOf(Heading.MODULE, Heading.NAME, Heading.PHASE, Heading.RELEASE);
            Set<Row> admitted = new HashSet<>();
            List<String> values = List.of("");
            for (Row row : table.rows()) {
                values = goesOn && row.text(field.column.index()).isEmpty() ? values : field.values(row);
                if (field.admits(values)) {
                    admitted.add(row);
                }
            }
            rows = rows.stream().filter(admitted::contains).toList();
        }
        return rows;
    }

    /** One for each column in which a wanted value does not occur. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (Field field : conditioned) {
            Set<String> present = field.tally(table.rows()).keySet();
            List<String> absent = field.absentValues(present);
            if (!absent.isEmpty()) {
                warnings.add(table.sheet().place() + ": No row has " + Listing.quoted(absent) + " in "
                        + field.column.label() + ", whose values are " + Listing.quoted(present) + ".");
            }
        }
        return warnings;
    }
}
