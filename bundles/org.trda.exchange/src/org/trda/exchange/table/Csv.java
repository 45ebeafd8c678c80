package org.trda.exchange.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.trda.core.text.Figures;

/**
 * Writes CSV, and moves blocks of cells to and from the clipboard. Text that a spreadsheet would run as a formula gets
 * an apostrophe before it, which reading takes off again.
 */
public final class Csv {
    private static final Pattern FORMULA = Pattern.compile("['\\s]*+[=+\\-@]");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]|^\\s|\\s$");

    private Csv() {}

    /** Each cell is a {@link Number}, written in full, or else text. */
    public static String write(List<? extends List<?>> rows) {
        return join(rows, ",");
    }

    /** UTF-8, with the byte-order mark that Excel needs where the text is not all ASCII. */
    public static byte[] toFile(String csv) {
        return (csv.chars().allMatch(c -> c < 0x80) ? csv : '\uFEFF' + csv).getBytes(StandardCharsets.UTF_8);
    }

    /** Tab-separated rows. Each cell is a {@link Number}, written in full, or else text. */
    public static String toClipboard(List<? extends List<?>> rows) {
        return join(rows, "\t");
    }

    /** The trimmed cells of a block copied from a spreadsheet. Empty cells and rows keep their places. */
    public static List<List<String>> fromClipboard(String block) {
        CSVFormat format = CSVFormat.EXCEL
                .builder()
                .setDelimiter('\t')
                .setLenientEof(true)
                .setTrailingData(true)
                .get();
        try (CSVParser parser = CSVParser.parse(block, format)) {
            return parser.stream()
                    .map(record -> record.stream()
                            .map(cell -> RowCollector.trim(unguard(cell)))
                            .toList())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String join(List<? extends List<?>> rows, String separator) {
        return rows.stream()
                .map(row -> row.stream().map(Csv::field).collect(Collectors.joining(separator, "", "\n")))
                .collect(Collectors.joining());
    }

    private static String field(Object value) {
        if (value instanceof Number) {
            return value instanceof Double real ? Figures.exact(real) : value.toString();
        }
        String text = value.toString();
        String safe = FORMULA.matcher(text).lookingAt() ? "'" + text : text;
        return NEEDS_QUOTES.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }

    static String unguard(String text) {
        return text.startsWith("'") && FORMULA.matcher(text).lookingAt() ? text.substring(1) : text;
    }
}
