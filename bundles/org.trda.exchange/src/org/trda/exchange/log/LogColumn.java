package org.trda.exchange.log;

import org.trda.exchange.table.Cell;

/**
 * A column of a log.
 *
 * @param index from 0
 * @param title its heading; empty if it has none
 */
public record LogColumn(int index, String title) {
    /** The column as a message names it. */
    public String label() {
        return "column " + (title.isEmpty() ? Cell.letters(index) : Cell.quote(title));
    }

    /** What names it in {@link LogOptions.Columns}. */
    public String reference() {
        return title.isEmpty() ? Cell.letters(index) : title;
    }
}
