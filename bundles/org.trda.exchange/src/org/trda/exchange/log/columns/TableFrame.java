package org.trda.exchange.log.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trda.exchange.table.Cell;
import org.trda.exchange.table.Row;
import org.trda.exchange.table.Sheet;
import org.trda.exchange.tracker.ClockUnit;
import org.trda.exchange.tracker.Heading;
import org.trda.exchange.tracker.WordRole;

/** Tells a sheet's data from what stands around it: headings, units, comments, sums and a footer. */
final class TableFrame {
    private static final int MOST_ROWS_ABOVE_HEADER = 100;
    private static final Pattern NO_UNIT = Pattern.compile("[-#]|[(\\[].*[)\\]]|count", Pattern.CASE_INSENSITIVE);

    final Optional<Row> header;
    final Optional<Row> units;
    final List<Row> data = new ArrayList<>();
    final List<Row> asides = new ArrayList<>();

    TableFrame(Sheet sheet) {
        header = bestHeader(sheet)
                .filter(row -> !hasValues(row))
                .or(() ->
                        sheet.rows().stream().takeWhile(row -> !hasValues(row)).reduce((above, below) -> below));
        List<Row> below = header.map(sheet::rowsBelow).orElse(sheet.rows());
        for (Row row : below) {
            (isComment(row, below) || repeatsHeader(row) || below.size() > 1 && isSum(row) ? asides : data).add(row);
        }
        units = data.size() > 1 && isUnits(data.getFirst()) ? Optional.of(data.removeFirst()) : Optional.empty();
        units.ifPresent(asides::add);
        while (data.size() > 1 && isFooter(data.getLast())) {
            asides.add(data.removeLast());
        }
        asides.sort(Comparator.comparingInt(Row::number));
    }

    /** The first of the rows that say most of their columns. One word such as "Project" above a log makes no header. */
    private static Optional<Row> bestHeader(Sheet sheet) {
        Optional<Row> best = Optional.empty();
        int most = 1;
        for (Row row : sheet.rows().subList(0, Math.min(sheet.rows().size(), MOST_ROWS_ABOVE_HEADER))) {
            int score = row.filledCells().stream()
                    .map(cell -> Heading.of(cell.text()))
                    .mapToInt(heading -> heading == Heading.UNKNOWN ? 0 : heading.describesReport() ? 1 : 2)
                    .sum();
            if (score > most) {
                most = score;
                best = Optional.of(row);
            }
            if (best.isPresent() && hasValues(row) && !hasValues(best.get()) && most > 2) {
                // Below real headings, any text may follow.
                break;
            }
        }
        return best;
    }

    private static boolean isValue(Cell cell) {
        return cell.looksNumeric() || DateReader.looksLikeDate(cell);
    }

    private static boolean hasValues(Row row) {
        return row.filledCells().stream().anyMatch(TableFrame::isValue);
    }

    private Heading headingOver(Cell cell) {
        return header.map(row -> Heading.of(row.text(cell.column()))).orElse(Heading.UNKNOWN);
    }

    /** A bug's summary may start with "# " too. */
    private boolean isComment(Row row, List<Row> all) {
        Cell first = first(row);
        if (!(first.text() + " ").startsWith("# ") || isUnits(row)) {
            return false;
        }
        Heading over = headingOver(first);
        boolean freeText = over.describesReport()
                || over == Heading.NAME
                || over == Heading.UNKNOWN
                        && all.stream()
                                .limit(LogTable.SAMPLE_ROWS)
                                .noneMatch(other -> isValue(other.cell(first.column())));
        return !(freeText && hasValues(row));
    }

    private static Cell first(Row row) {
        int column = 0;
        while (column < row.width() && row.text(column).isEmpty()) {
            column++;
        }
        return row.cell(column);
    }

    /** As where several exports were joined into one file. */
    private boolean repeatsHeader(Row row) {
        return header.isPresent()
                && row.width() > 1
                && IntStream.range(0, row.width())
                        .allMatch(column -> row.text(column).isEmpty()
                                || row.text(column).equals(header.get().text(column)));
    }

    private static boolean isUnits(Row row) {
        return row.filledCells().stream()
                .map(Cell::text)
                .allMatch(
                        text -> ClockUnit.isUnit(text) || NO_UNIT.matcher(text).matches());
    }

    /** A short row below a table, with nothing where its dates or numbers are, such as "Exported on Monday". */
    private boolean isFooter(Row row) {
        List<Cell> cells = row.filledCells();
        int usual = Math.max(
                data.getFirst().filledCells().size(),
                Math.min(2, header.map(Row::width).orElse(0)));
        return cells.size() < usual && cells.stream().noneMatch(this::isDateOrMeasure);
    }

    private boolean isDateOrMeasure(Cell cell) {
        Heading over = headingOver(cell);
        return isValue(cell) && (over == Heading.OTHER_DATE || !over.describesReport() && over != Heading.ID);
    }

    /** A bug may have "Total" for its summary, but a sum has no date. */
    private boolean isSum(Row row) {
        return WordRole.SUM.has(first(row).text())
                && row.filledCells().stream()
                        .skip(1)
                        .noneMatch(cell -> DateReader.looksLikeDate(cell)
                                || DateReader.isDayNumber(cell)
                                        && List.of(Heading.DATE, Heading.CREATED)
                                                .contains(headingOver(cell)));
    }
}
