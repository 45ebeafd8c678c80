package org.trda.cli.output;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/** Columns for a terminal: the first ones, which hold names, to the left, and the numbers to the right. */
public final class TextTable {
    private static final Set<Character.UnicodeScript> WIDE = Set.of(
            Character.UnicodeScript.HAN,
            Character.UnicodeScript.HIRAGANA,
            Character.UnicodeScript.KATAKANA,
            Character.UnicodeScript.HANGUL);

    private final BitSet toTheLeft = new BitSet();
    private final List<List<String>> rows = new ArrayList<>();

    public TextTable(int textColumns, List<String> header) {
        toTheLeft.set(0, textColumns);
        add(header);
        rule();
    }

    /** Adds a row, which may be shorter than the header, or longer by a remark. */
    public void add(List<String> cells) {
        rows.add(cells.stream().map(TextTable::printable).toList());
    }

    /** For a column of words that follows numbers. */
    public void alignLeft(int column) {
        toTheLeft.set(column);
    }

    public void rule() {
        rows.add(List.of());
    }

    /** The text with control characters as spaces, so that a name cannot break a line or steer the terminal. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    /** The lines, each with its line break. */
    public String text() {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], width(row.get(column)));
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            text.append(line(row, widths)).append(System.lineSeparator());
        }
        return text.toString();
    }

    private String line(List<String> row, int[] widths) {
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < (row.isEmpty() ? rows.getFirst() : row).size(); column++) {
            String cell = row.isEmpty() ? "-".repeat(widths[column]) : row.get(column);
            String padding = " ".repeat(widths[column] - width(cell));
            cells.add(toTheLeft.get(column) ? cell + padding : padding + cell);
        }
        return String.join("  ", cells).stripTrailing();
    }

    private static int width(String cell) {
        return cell.codePoints().map(TextTable::width).sum();
    }

    private static int width(int character) {
        if (character < 0x300) {
            return 1;
        }
        if (Character.getType(character) == Character.NON_SPACING_MARK) {
            return 0;
        }
        return WIDE.contains(Character.UnicodeScript.of(character)) || Character.isEmojiPresentation(character) ? 2 : 1;
    }
}
