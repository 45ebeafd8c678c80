package org.trda.exchange.log.rows;

import java.util.List;
import java.util.Optional;
import org.trda.core.problem.Limits;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.log.columns.Columns;
import org.trda.exchange.log.columns.LogColumn;
import org.trda.exchange.log.columns.LogLayout;
import org.trda.exchange.log.columns.LogTable;
import org.trda.exchange.table.Row;

/** A sheet that holds a log: how it is read, and the account of its rows. */
public record LogSheet(LogTable table, Columns chosen, LogLayout layout, Fields fields, RowAccount account) {
    /** @param ofPhase whether it gives the results of a phase */
    public static LogSheet of(LogTable table, Columns chosen, Selection selection, boolean ofPhase)
            throws InputException {
        if (table.rows().size() > Limits.OBSERVATIONS) {
            throw new InputException(table.sheet().place() + ": A log may have at most "
                    + Figures.count(Limits.OBSERVATIONS, "row") + ".");
        }
        if (selection.conditions().stream()
                .anyMatch(condition -> table.find(condition.column()).isEmpty())) {
            // A sheet that is no log is passed over, and need not have the columns of the conditions.
            LogLayout.of(table, chosen, ofPhase);
        }
        Fields fields = new Fields(table, selection);
        List<Row> admitted = fields.admittedRows();
        LogLayout layout = LogLayout.of(admitted.isEmpty() ? table : table.withRows(admitted), chosen, ofPhase);
        return new LogSheet(table, chosen, layout, fields, new RowAccount(table));
    }

    LogSheet withModule(Optional<LogColumn> column) {
        return new LogSheet(table, chosen, layout.withModule(column), fields, account);
    }

    public String place() {
        return table.sheet().place();
    }
}
