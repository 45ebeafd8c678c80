package org.trda.exchange.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Cell;
import org.trda.exchange.table.Headers;
import org.trda.exchange.table.Row;
import org.trda.exchange.table.Sheet;

/**
 * A sheet, cut into its columns and the rows below their headings.
 *
 * @param columns those that have a heading or a value
 */
public record LogTable(Sheet sheet, List<LogColumn> columns, List<Row> rows) {
    private static final int SAMPLE_ROWS = 200;
    private static final Set<String> SUM_LABELS = Set.of("total", "totals", "sum", "grandtotal");

    private static final Pattern UNIT = Pattern.compile(
            "[-#]|[(\\[].*[)\\]]|h|hrs?|hours?|m?s|sec|min|days?|weeks?|count", Pattern.CASE_INSENSITIVE);

    public static LogTable of(Sheet sheet) {
        Optional<Row> header = sheet.header(text -> Heading.of(text) != Heading.UNKNOWN)
                .filter(row -> !hasValues(row))
                .or(() ->
                        sheet.rows().stream().takeWhile(row -> !hasValues(row)).reduce((above, below) -> below));
        List<Row> rows = new ArrayList<>(header.map(sheet::rowsBelow).orElse(sheet.rows()));
        rows.removeIf(row -> row.filledCells().getFirst().text().startsWith("# "));
        if (rows.size() > 1 && isUnits(rows.getFirst())) {
            rows.removeFirst();
        }
        if (rows.size() > 1 && isSum(rows.getLast())) {
            rows.removeLast();
        }
        List<LogColumn> columns = IntStream.range(0, sheet.width())
                .mapToObj(index ->
                        new LogColumn(index, header.map(row -> row.text(index)).orElse("")))
                .filter(column -> !column.title().isEmpty()
                        || rows.stream()
                                .limit(SAMPLE_ROWS)
                                .anyMatch(row -> !row.text(column.index()).isEmpty()))
                .toList();
        return new LogTable(sheet, columns, rows);
    }

    private static boolean hasValues(Row row) {
        return row.filledCells().stream().anyMatch(cell -> cell.looksNumeric() || DateReader.looksLikeDate(cell));
    }

    private static boolean isUnits(Row row) {
        return row.filledCells().stream().map(Cell::text).allMatch(UNIT.asMatchPredicate());
    }

    private static boolean isSum(Row row) {
        return SUM_LABELS.contains(Headers.key(row.filledCells().getFirst().text()));
    }

    /** The columns under such a heading. One with no unit in brackets comes first: it is the convention's own. */
    List<LogColumn> headed(Heading heading) {
        return columns.stream()
                .filter(column -> Heading.of(column.title()) == heading)
                .sorted(Comparator.comparing(column -> column.title().contains("(")))
                .toList();
    }

    /** The column that the user means by a heading or a letter. */
    LogColumn named(String name) throws InputException {
        List<Predicate<LogColumn>> tests = List.of(
                column -> column.title().equalsIgnoreCase(name.strip()),
                column ->
                        !column.title().isEmpty() && Headers.key(column.title()).equals(Headers.key(name)),
                column -> Cell.letters(column.index()).equalsIgnoreCase(name.strip()));
        return tests.stream()
                .flatMap(test -> columns.stream().filter(test))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        sheet.place() + ": There is no column " + Cell.quote(name) + ". " + columnList()));
    }

    /** A sentence that names every column. */
    String columnList() {
        return columns.stream()
                .limit(20)
                .map(column -> Cell.quote(column.reference()))
                .collect(Collectors.joining(", ", "The columns are ", columns.size() > 20 ? " and more." : "."));
    }

    /** Whether most of the filled cells near the top pass a test. */
    boolean mostly(LogColumn column, Predicate<Cell> test) {
        List<Cell> filled = rows.stream()
                .limit(SAMPLE_ROWS)
                .map(row -> row.cell(column.index()))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return 2 * filled.stream().filter(test).count() > filled.size();
    }

    String place(Row row, LogColumn column) {
        return sheet.place(row.cell(column.index()), column.title());
    }
}
