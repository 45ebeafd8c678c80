package org.trda.exchange.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.solver.Progress;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;

/** Gathers the rows of a file's sheets: trims cells, leaves out empty rows and unwanted columns, and enforces the limits. */
final class RowCollector {
    private static final int FIRST_ROWS = 1_000;
    private static final int FIRST_CHARACTERS = 8 << 20;

    /** A tracker's types, states and components are short and few, so each is held once. */
    private static final int LONGEST_SHARED = 100;

    private static final int MOST_SHARED = 1 << 17;

    private final String file;
    private final ColumnChoice choice;
    private final Progress progress;
    private final List<Row> rows = new ArrayList<>();
    private final Map<String, String> shared = new HashMap<>();
    private Function<List<Row>, Sheet> asSheet;
    private int @Nullable [] kept;
    private boolean asked;
    private long cells;
    private long places;
    private long characters;

    RowCollector(String file, ColumnChoice choice, Progress progress) {
        this.file = file;
        this.choice = choice;
        this.progress = progress;
        asSheet = first -> new Sheet(file, "", false, first, null, false, List.of());
    }

    /** Starts a sheet, and says how its first rows are shown to the choice of columns. */
    void start(Function<List<Row>, Sheet> firstRows) {
        asSheet = firstRows;
        rows.clear();
        kept = null;
        asked = false;
    }

    /** @param marks as {@link Row} has them; null if every cell is plain text */
    void add(int number, String[] texts, byte @Nullable [] marks) throws InputException {
        progress.checkCancelled();
        require(number, TableLimits.ROWS, "row");
        Arrays.setAll(texts, column -> trim(texts[column]));
        int width = Row.filledLength(texts);
        if (width > 0 && !asked && (rows.size() == FIRST_ROWS || characters > FIRST_CHARACTERS && !rows.isEmpty())) {
            asked = true;
            choice.keep(asSheet.apply(List.copyOf(rows))).ifPresent(this::keepOnly);
        }
        int[] columns = kept;
        if (columns != null && addNarrow(number, texts, marks, columns)) {
            return;
        }
        countPlaces(texts.length);
        countCells(width);
        for (int column = 0; column < width; column++) {
            countText(texts[column]);
        }
        if (width > 0) {
            rows.add(new Row(
                    number, Arrays.copyOf(texts, width), marks == null ? null : Arrays.copyOf(marks, width), null));
        }
    }

    private void keepOnly(Set<Integer> columns) {
        kept = columns.stream()
                .mapToInt(Integer::intValue)
                .filter(column -> column >= 0)
                .sorted()
                .toArray();
    }

    /** Returns whether the kept columns hold anything. A text that is held already counts as no further cell. */
    private boolean addNarrow(int number, String[] texts, byte @Nullable [] marks, int[] columns)
            throws InputException {
        String[] narrow = new String[columns.length];
        byte[] narrowMarks = new byte[columns.length];
        for (int slot = 0; slot < columns.length; slot++) {
            boolean reached = columns[slot] < texts.length;
            narrow[slot] = reached ? share(texts[columns[slot]]) : "";
            narrowMarks[slot] = reached && marks != null ? marks[columns[slot]] : 0;
        }
        int length = Row.filledLength(narrow);
        if (length > 0) {
            countPlaces(narrow.length);
            rows.add(new Row(number, Arrays.copyOf(narrow, length), marks == null ? null : narrowMarks, columns));
        }
        return length > 0;
    }

    private String share(String text) throws InputException {
        if (text.length() <= LONGEST_SHARED && shared.containsKey(text)) {
            return shared.get(text);
        }
        if (text.length() <= LONGEST_SHARED) {
            // Ids and times fill the map, so it starts again for the values that turn up late.
            if (shared.size() == MOST_SHARED) {
                shared.clear();
            }
            shared.put(text, text);
        }
        countCells(1);
        countText(text);
        return text;
    }

    void countCells(int more) throws InputException {
        cells += more;
        require(cells, TableLimits.CELLS, "cell");
    }

    void countPlaces(long more) throws InputException {
        places += more;
        require(places, TableLimits.PLACES, "empty cell");
    }

    private void countText(String text) throws InputException {
        characters += text.length();
        require(characters, TableLimits.CHARACTERS, "character");
    }

    /** The rows of the sheet that was started last. */
    List<Row> rows() {
        return List.copyOf(rows);
    }

    private void require(long count, int limit, String noun) throws InputException {
        if (count > limit) {
            throw new InputException(file + ": The table is too large: it has more than the limit of "
                    + Figures.count(limit, noun) + ".");
        }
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
