package org.trda.exchange.log.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Cell;
import org.trda.exchange.table.NumberReader;
import org.trda.exchange.table.Row;
import org.trda.exchange.table.Sheet;
import org.trda.exchange.tracker.ClockUnit;
import org.trda.exchange.tracker.Heading;
import org.trda.exchange.tracker.Tracker;
import org.trda.exchange.tracker.Words;

/**
 * A sheet, cut into its columns and the rows below their headings.
 *
 * @param columns those that have a heading or a value
 * @param asides the rows below the headings that are no data: units, comments, sums and footers
 * @param tracker the one that exported it, if the headings tell
 */
public record LogTable(
        Sheet sheet, List<LogColumn> columns, List<Row> rows, List<Row> asides, Optional<Tracker> tracker) {
    static final int SAMPLE_ROWS = 200;

    private static final int MOST_LISTED = 20;
    private static final Pattern NOT_KNOWN = Pattern.compile("#?n[/.]?a\\.?|nan|null|\\?", Pattern.CASE_INSENSITIVE);

    public static LogTable of(Sheet sheet) {
        TableFrame frame = new TableFrame(sheet);
        List<LogColumn> columns = new ArrayList<>();
        for (int index = 0, width = sheet.width(); index < width; index++) {
            String title = frame.header.isPresent() ? frame.header.get().text(index) : "";
            List<Cell> sample = sample(frame.data, index);
            if (!title.isEmpty() || !sample.isEmpty()) {
                // R and pandas write row numbers under no heading, and Redmine its ids under #.
                boolean numbersRows = columns.isEmpty() && frame.header.isPresent() && title.matches("#?");
                columns.add(new LogColumn(
                        index, title, numbersRows ? Heading.SERIAL : heading(title, sample), unit(frame, index)));
            }
        }
        Optional<Tracker> tracker =
                Tracker.of(columns.stream().map(LogColumn::title).toList());
        return new LogTable(sheet, columns, frame.data, frame.asides, tracker);
    }

    /** "Opened" and "Found" may stand over dates or over counts. */
    private static Heading heading(String title, List<Cell> sample) {
        Heading stated = Heading.of(title);
        return switch (stated) {
            case DATE, CREATED, OTHER_DATE ->
                mostly(sample, cell -> cell.looksNumeric() && !DateReader.isDayNumber(cell)) ? Heading.UNKNOWN : stated;
            case COUNT -> mostly(sample, DateReader::looksLikeDate) ? Heading.CREATED : stated;
            default -> stated;
        };
    }

    private static Optional<ClockUnit> unit(TableFrame frame, int index) {
        if (frame.data.stream().limit(SAMPLE_ROWS).anyMatch(row -> row.isDuration(index))) {
            return Optional.of(ClockUnit.HOUR);
        }
        return frame.units
                .flatMap(row -> ClockUnit.in("(" + row.text(index).replaceAll("[()\\[\\]]", "") + ")"))
                .or(() -> frame.header.flatMap(row -> ClockUnit.in(row.text(index))));
    }

    private static List<Cell> sample(List<Row> rows, int column) {
        return rows.stream()
                .limit(SAMPLE_ROWS)
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty() && !isNotKnown(cell))
                .toList();
    }

    /** Whether it says that there is no value, as NA does. */
    public static boolean isNotKnown(Cell cell) {
        return NOT_KNOWN.matcher(cell.text()).matches();
    }

    /** The number in a cell that is only looked at, so that a bad one is no problem. */
    public static double orNaN(NumberReader numbers, Cell cell) {
        try {
            return cell.looksNumeric() ? numbers.decimal(cell) : Double.NaN;
        } catch (InputException ambiguous) {
            return Double.NaN;
        }
    }

    private static boolean mostly(List<Cell> cells, Predicate<Cell> test) {
        return 2 * cells.stream().filter(test).count() > cells.size();
    }

    /** Whether most of the values near the top pass a test. */
    public boolean mostly(LogColumn column, Predicate<Cell> test) {
        return mostly(sample(rows, column.index()), test);
    }

    public LogTable withRows(List<Row> some) {
        return new LogTable(sheet, columns, some, asides, tracker);
    }

    /** The columns under such a heading. One with no unit in brackets comes first: it is the convention's own. */
    public List<LogColumn> headed(Heading... headings) {
        return columns.stream()
                .filter(column -> column.isOneOf(headings))
                .sorted(Comparator.comparing(column -> column.title().contains("(")))
                .toList();
    }

    /** The column that the user means by a heading or a letter. */
    public Optional<LogColumn> find(String name) {
        String key = name.contains("(") ? "" : Words.key(name);
        List<Predicate<LogColumn>> tests = List.of(
                column -> column.title().equalsIgnoreCase(name.strip()),
                column -> !key.isEmpty() && Words.key(column.title()).equals(key),
                column -> Cell.letters(column.index()).equalsIgnoreCase(name.strip()),
                // Jira heads the field Team as "Custom field (Team)".
                column -> column.title().toLowerCase(Locale.ROOT).endsWith("(" + name.toLowerCase(Locale.ROOT) + ")"));
        return tests.stream().flatMap(test -> columns.stream().filter(test)).findFirst();
    }

    public LogColumn named(String name) throws InputException {
        return find(name)
                .orElseThrow(() -> new InputException(
                        sheet.place() + ": There is no column " + Cell.quote(name) + ". " + columnList()));
    }

    /** A column and its namesakes: Jira repeats a heading for each further value. */
    public List<LogColumn> withRepeats(LogColumn column) {
        return columns.stream()
                .filter(other -> other.equals(column)
                        || !other.title().isEmpty() && other.title().equals(column.title()))
                .toList();
    }

    /** A sentence that names every column. */
    public String columnList() {
        List<String> names =
                columns.stream().map(LogColumn::reference).distinct().toList();
        return names.stream()
                .limit(MOST_LISTED)
                .map(Cell::quote)
                .collect(Collectors.joining(", ", "The columns are ", names.size() > MOST_LISTED ? " and more." : "."));
    }

    public String place(Row row, LogColumn column) {
        return sheet.place(row.cell(column.index()), column.title());
    }
}
