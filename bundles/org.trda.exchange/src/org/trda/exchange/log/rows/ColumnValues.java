package org.trda.exchange.log.rows;

import java.util.List;

/**
 * The values in a column that says what each report is, to choose among.
 *
 * @param column what names it in a {@link Condition}
 * @param values the commonest first
 */
public record ColumnValues(String column, List<Value> values) {
    /**
     * A value, and how many rows have it.
     *
     * @param counts false where it leaves its rows out
     * @param countsByRule the same, had the user said nothing of this column
     */
    public record Value(String text, int rows, boolean counts, boolean countsByRule) {
        Value plus(Value same) {
            return new Value(text, rows + same.rows, counts, countsByRule);
        }
    }
}
