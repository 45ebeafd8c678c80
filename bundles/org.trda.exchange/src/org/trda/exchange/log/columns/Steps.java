package org.trda.exchange.log.columns;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trda.exchange.table.NumberReader;
import org.trda.exchange.table.Row;

/**
 * How a column's numbers move from one row of a module to the next.
 *
 * @param risesByOne the rises of exactly 1
 * @param whole whether all could be counts
 */
record Steps(int rises, int ties, int falls, int risesByOne, boolean whole) {
    static Steps of(LogTable table, LogColumn column, Optional<LogColumn> module) {
        NumberReader numbers = table.sheet().numbers(table.rows(), List.of(column.index()));
        Map<String, Double> latest = new HashMap<>();
        int[] bySign = new int[3];
        int byOne = 0;
        boolean whole = true;
        String name = "";
        for (Row row : table.rows()) {
            String written = module.map(names -> row.text(names.index())).orElse("");
            name = written.isEmpty() ? name : written;
            double value = LogTable.orNaN(numbers, row.cell(column.index()));
            Double before = Double.isNaN(value) ? null : latest.put(name, value);
            whole &= Double.isNaN(value) || value >= 0 && value == Math.rint(value);
            if (before != null) {
                bySign[1 + (int) Math.signum(value - before)]++;
                byOne += value - before == 1 ? 1 : 0;
            }
        }
        return new Steps(bySign[2], bySign[1], bySign[0], byOne, whole);
    }

    int count() {
        return rises + ties + falls;
    }

    boolean onlyRise(int atLeast) {
        return falls == 0 && rises >= atLeast && rises > ties;
    }

    /** Whether it rises in every row. */
    boolean climbs() {
        return rises == count();
    }

    /** Whether it goes 1, 2, 3. */
    boolean numbersRows() {
        return count() > 0 && risesByOne == count();
    }
}
