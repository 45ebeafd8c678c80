package org.trda.exchange.table;

/** Hides what the quoted cells of a text file hold, before its separator is known. */
final class QuotedCells {
    private static final String ENDS = ",;|\t\r\n";

    private QuotedCells() {}

    /**
     * Each quoted cell becomes "0" if it holds a number, and else "x".
     *
     * @param isCut whether the file goes on, so that a cell which is still open is dropped with its row
     */
    static String masked(String text, boolean isCut) {
        StringBuilder masked = new StringBuilder();
        int done = 0;
        for (int open = text.indexOf('"'); open >= 0; open = text.indexOf('"', Math.max(open + 1, done))) {
            boolean startsCell = isEdge(text, open - 1, -1);
            if (!startsCell && text.charAt(open - 1) != ' ') {
                continue;
            }
            int close = closing(text, open);
            if (close < 0 && isCut && startsCell) {
                masked.append(text, done, open);
                return masked.substring(0, Math.max(0, Math.max(masked.lastIndexOf("\n"), masked.lastIndexOf("\r"))));
            }
            if (close >= 0 && isCell(text, open, close, startsCell)) {
                masked.append(text, done, open);
                masked.append(Numbers.looksNumeric(text.substring(open + 1, close)) ? "\"0\"" : "\"x\"");
                done = close + 1;
            }
        }
        return masked.append(text, done, text.length()).toString();
    }

    /** Between spaces alone, a quoted cell stays on its line. */
    private static boolean isCell(String text, int open, int close, boolean startsCell) {
        boolean endsCell = isEdge(text, close + 1, 1);
        return startsCell && endsCell
                || (endsCell || text.charAt(close + 1) == ' ')
                        && text.substring(open, close).lines().count() == 1;
    }

    /** The first quotation mark that is not doubled; -1 if there is none. */
    private static int closing(String text, int open) {
        int close = text.indexOf('"', open + 1);
        while (close >= 0 && text.startsWith("\"", close + 1)) {
            close = text.indexOf('"', close + 2);
        }
        return close;
    }

    /** Whether only spaces lie between this place and a separator or the end of a line, in the given direction. */
    private static boolean isEdge(String text, int from, int step) {
        int at = from;
        while (at >= 0 && at < text.length() && text.charAt(at) == ' ') {
            at += step;
        }
        return at < 0 || at >= text.length() || ENDS.indexOf(text.charAt(at)) >= 0;
    }
}
