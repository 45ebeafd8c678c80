package org.trda.exchange.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** A row with at least one filled cell. It keeps bare texts, since a table may have millions of cells. */
public final class Row {
    /** A cell's mark is the ordinal of its kind, and these flags. */
    static final int MERGED = 0x10;

    static final int DURATION = 0x20;

    private static final int KIND = 0x0F;
    private static final Cell.Kind[] KINDS = Cell.Kind.values();

    private final int number;
    private final String[] texts;
    private final byte @Nullable [] marks;

    /** The column of each text, in order, where only some were kept. Rows share it. */
    private final int @Nullable [] columns;

    /** The last text is not empty. */
    Row(int number, String[] texts, byte @Nullable [] marks, int @Nullable [] columns) {
        this.number = number;
        this.texts = texts;
        this.marks = marks;
        this.columns = columns;
    }

    /** A row of a source that is no table, with at least one text that is not blank. */
    public static Row of(int number, String... texts) {
        String[] trimmed = Arrays.stream(texts).map(RowCollector::trim).toArray(String[]::new);
        return new Row(number, Arrays.copyOf(trimmed, filledLength(trimmed)), null, null);
    }

    static int filledLength(String[] texts) {
        int length = texts.length;
        while (length > 0 && texts[length - 1].isEmpty()) {
            length--;
        }
        return length;
    }

    /** As a spreadsheet numbers it, from 1. */
    public int number() {
        return number;
    }

    /** The columns up to the last filled one. */
    public int width() {
        return texts.length == 0 ? 0 : columnAt(texts.length - 1) + 1;
    }

    /** Empty for a column that the row does not reach, or a negative one. */
    public String text(int column) {
        int slot = slotOf(column);
        return slot >= 0 && slot < texts.length ? texts[slot] : "";
    }

    public Cell cell(int column) {
        String text = text(column);
        Cell.Kind kind = KINDS[mark(column) & KIND];
        return new Cell(
                number, column, text, kind == Cell.Kind.TEXT && Cell.spellsError(text) ? Cell.Kind.ERROR : kind);
    }

    public List<Cell> filledCells() {
        return IntStream.range(0, texts.length)
                .filter(slot -> !texts[slot].isEmpty())
                .mapToObj(slot -> cell(columnAt(slot)))
                .toList();
    }

    /** Whether the cell repeats the first one of its merged range. */
    public boolean continuesMerge(int column) {
        return (mark(column) & MERGED) != 0;
    }

    /** Whether the cell is a workbook's duration, which is in hours whatever its heading says. */
    public boolean isDuration(int column) {
        return (mark(column) & DURATION) != 0;
    }

    int mark(int column) {
        byte[] known = marks;
        return known == null || text(column).isEmpty() ? 0 : known[slotOf(column)];
    }

    /** This row with another cell, if it keeps that column. The result may be empty. */
    Row with(int column, String text, int mark) {
        int slot = slotOf(column);
        if (slot < 0) {
            return this;
        }
        String[] changed = Arrays.copyOf(texts, Math.max(texts.length, slot + 1));
        Arrays.fill(changed, texts.length, changed.length, "");
        changed[slot] = text;
        byte[] known = marks;
        byte[] marked = known == null ? new byte[changed.length] : Arrays.copyOf(known, changed.length);
        marked[slot] = (byte) mark;
        return new Row(number, Arrays.copyOf(changed, filledLength(changed)), marked, columns);
    }

    private int slotOf(int column) {
        int[] kept = columns;
        return kept == null ? column : Arrays.binarySearch(kept, column);
    }

    private int columnAt(int slot) {
        int[] kept = columns;
        return kept == null ? slot : kept[slot];
    }
}
