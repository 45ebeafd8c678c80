package org.trda.exchange.workbook;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A block of cells, its ends included. Rows count from 1 and columns from 0. */
public record CellRange(int firstRow, int lastRow, int firstColumn, int lastColumn) {
    private static final Pattern CORNER = Pattern.compile("\\$?([A-Za-z]{0,3})\\$?(\\d{0,9})");

    /** Reads A2:B4, A2, or whole columns such as A:B. */
    static CellRange parse(String reference) throws IOException {
        int colon = reference.indexOf(':');
        Matcher first = CORNER.matcher(colon < 0 ? reference : reference.substring(0, colon));
        Matcher last = CORNER.matcher(reference.substring(colon + 1));
        if (reference.isEmpty() || !first.matches() || !last.matches()) {
            throw new IOException("no range of cells: " + reference);
        }
        return new CellRange(
                first.group(2).isEmpty() ? 1 : Integer.parseInt(first.group(2)),
                last.group(2).isEmpty() ? WorkbookLimits.ROWS : Integer.parseInt(last.group(2)),
                Math.max(0, column(first.group(1))),
                last.group(1).isEmpty() ? WorkbookLimits.COLUMNS - 1 : column(last.group(1)));
    }

    /** The column of a reference such as AB12; -1 if it names none. */
    static int column(String reference) {
        int number = 0;
        for (int i = 0; i < reference.length() && number <= WorkbookLimits.COLUMNS; i++) {
            int letter = Character.toUpperCase(reference.charAt(i)) - 'A';
            if (letter >= 0 && letter < 26) {
                number = 26 * number + letter + 1;
            }
        }
        return number - 1;
    }
}
