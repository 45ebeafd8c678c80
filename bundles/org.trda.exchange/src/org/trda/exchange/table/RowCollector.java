package org.trda.exchange.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;

/** Gathers the rows of a file's sheets: trims cells, leaves out empty rows and enforces the limits. */
final class RowCollector {
    private final String file;
    private final List<Row> rows = new ArrayList<>();
    private long cells;
    private long places;

    RowCollector(String file) {
        this.file = file;
    }

    void add(int number, String[] texts, Cell.Kind @Nullable [] kinds) throws InputException {
        int width = 0;
        for (int column = 0; column < texts.length; column++) {
            texts[column] = trim(texts[column]);
            width = texts[column].isEmpty() ? width : column + 1;
        }
        cells += width;
        if (cells > TableLimits.CELLS) {
            throw tooMany(TableLimits.CELLS, "cell");
        }
        places += texts.length;
        if (places > TableLimits.PLACES) {
            throw tooMany(TableLimits.PLACES, "empty cell");
        }
        if (number > TableLimits.ROWS) {
            throw tooMany(TableLimits.ROWS, "row");
        }
        if (width > 0) {
            rows.add(new Row(number, Arrays.copyOf(texts, width), kinds == null ? null : Arrays.copyOf(kinds, width)));
        }
    }

    /** The rows added since the last call. */
    List<Row> take() {
        List<Row> taken = List.copyOf(rows);
        rows.clear();
        return taken;
    }

    private InputException tooMany(int limit, String noun) {
        return new InputException(
                file + ": The table is too large: it has more than the limit of " + Figures.count(limit, noun) + ".");
    }

    static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (to > from && isBlank(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    /** Spaces of any width, stray byte-order marks, and the end-of-file mark of DOS. */
    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B' || c == 0x1A;
    }
}
