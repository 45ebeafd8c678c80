package org.trda.exchange.table;

/**
 * One cell of a sheet.
 *
 * @param row as a spreadsheet numbers it, from 1
 * @param column from 0, empty columns counted
 * @param text with no space around it
 */
public record Cell(int row, int column, String text, Kind kind) {
    /** What a workbook says that a cell holds. Every cell of a text file is {@link #TEXT}. */
    public enum Kind {
        TEXT,
        /** The text is a number with a decimal point. A duration such as 12:30 is given in hours. */
        NUMBER,
        /** The text is an ISO date, followed by T and the time of day where there is one. */
        DATE,
        /** The text is a formula that was saved without its result. */
        FORMULA
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** Whether it holds a number under either decimal mark. */
    public boolean looksNumeric() {
        return kind == Kind.NUMBER || kind == Kind.TEXT && Numbers.looksNumeric(text);
    }

    /** The letters that a spreadsheet gives a column: A for 0, AA for 26. */
    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** Text in quotes for a message: on one line, and cut short if it is long. */
    public static String quote(String text) {
        String brief = text.length() > 60 ? text.substring(0, text.offsetByCodePoints(58, -1)) + "..." : text;
        return '"' + brief.replaceAll("\\p{Cc}+", " ") + '"';
    }
}
