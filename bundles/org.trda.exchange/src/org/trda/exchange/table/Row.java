package org.trda.exchange.table;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** A row with at least one filled cell. It keeps bare texts, since a table may have millions of cells. */
public final class Row {
    private final int number;
    private final String[] texts;
    private final Cell.Kind @Nullable [] kinds;

    Row(int number, String[] texts, Cell.Kind @Nullable [] kinds) {
        this.number = number;
        this.texts = texts;
        this.kinds = kinds;
    }

    /** As a spreadsheet numbers it, from 1. */
    public int number() {
        return number;
    }

    /** The columns up to the last filled one. */
    public int width() {
        return texts.length;
    }

    /** Empty for a column that the row does not reach, or a negative one. */
    public String text(int column) {
        return column >= 0 && column < texts.length ? texts[column] : "";
    }

    public Cell cell(int column) {
        Cell.Kind[] known = kinds;
        String text = text(column);
        return new Cell(number, column, text, known == null || text.isEmpty() ? Cell.Kind.TEXT : known[column]);
    }

    public List<Cell> filledCells() {
        return IntStream.range(0, texts.length)
                .filter(column -> !texts[column].isEmpty())
                .mapToObj(this::cell)
                .toList();
    }
}
