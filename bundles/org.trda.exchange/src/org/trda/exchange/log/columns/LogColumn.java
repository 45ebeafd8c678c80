package org.trda.exchange.log.columns;

import java.util.List;
import java.util.Optional;
import org.trda.exchange.table.Cell;
import org.trda.exchange.tracker.ClockUnit;
import org.trda.exchange.tracker.Heading;

/**
 * A column of a log.
 *
 * @param index from 0
 * @param title its heading; empty if it has none
 * @param heading what the title says, as far as the cells bear it out
 * @param unit as the title, a row of units or the cells' format has it
 */
public record LogColumn(int index, String title, Heading heading, Optional<ClockUnit> unit) {
    /** The column as a message names it. */
    public String label() {
        return "column " + (title.isEmpty() ? Cell.letters(index) : Cell.quote(title));
    }

    /** What names it in {@link Columns}. */
    public String reference() {
        return title.isEmpty() ? Cell.letters(index) : title;
    }

    public boolean isOneOf(Heading... headings) {
        return List.of(headings).contains(heading);
    }
}
