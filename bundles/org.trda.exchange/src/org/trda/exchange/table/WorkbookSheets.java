package org.trda.exchange.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.workbook.CellRange;
import org.trda.exchange.workbook.SheetSink;
import org.trda.exchange.workbook.StoredCell;
import org.trda.exchange.workbook.Workbooks;

/** Makes sheets of what a workbook stores, as its user sees them. */
final class WorkbookSheets implements SheetSink {
    private final String file;
    private final ReadOptions options;
    private final RowCollector rows;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final List<CellRange> merges = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();
    private final BitSet hiddenRows = new BitSet();
    private final BitSet filteredRows = new BitSet();
    private boolean isHidden;

    private WorkbookSheets(String file, ReadOptions options, RowCollector rows) {
        this.file = file;
        this.options = options;
        this.rows = rows;
    }

    static List<Sheet> read(byte[] bytes, String file, ReadOptions options, RowCollector rows) throws InputException {
        WorkbookSheets workbook = new WorkbookSheets(file, options, rows);
        Workbooks.read(bytes, file, workbook);
        String wanted = options.sheet();
        if (wanted != null && workbook.names.stream().noneMatch(workbook::isWanted)) {
            throw new InputException(file + ": There is no sheet " + Cell.quote(wanted) + ". The sheets are "
                    + workbook.names.stream().map(Cell::quote).collect(Collectors.joining(", ")) + ".");
        }
        return workbook.sheets;
    }

    private boolean isWanted(String name) {
        String wanted = options.sheet();
        return wanted == null || name.strip().equalsIgnoreCase(wanted.strip());
    }

    @Override
    public boolean start(String name, boolean hidden) {
        names.add(name);
        isHidden = hidden;
        merges.clear();
        doubts.clear();
        hiddenRows.clear();
        filteredRows.clear();
        rows.start(first -> sheet(first, List.of(), 0));
        return isWanted(name);
    }

    @Override
    public void row(int number, List<StoredCell> cells) throws InputException {
        String[] texts =
                new String[cells.stream().mapToInt(StoredCell::column).max().orElse(-1) + 1];
        byte[] marks = new byte[texts.length];
        Arrays.fill(texts, "");
        for (StoredCell cell : cells) {
            texts[cell.column()] = cell.text();
            marks[cell.column()] = (byte) mark(cell.type());
        }
        rows.add(number, texts, marks);
    }

    private static int mark(StoredCell.Type type) {
        return switch (type) {
            case TEXT -> Cell.Kind.TEXT.ordinal();
            case NUMBER -> Cell.Kind.NUMBER.ordinal();
            case DURATION -> Cell.Kind.NUMBER.ordinal() | Row.DURATION;
            case DATE -> Cell.Kind.DATE.ordinal();
            case ERROR -> Cell.Kind.ERROR.ordinal();
            case UNSAVED -> Cell.Kind.FORMULA.ordinal();
        };
    }

    @Override
    public void merged(CellRange range) throws InputException {
        rows.countCells(1);
        merges.add(range);
    }

    @Override
    public void hidden(int firstRow, int lastRow) {
        set(hiddenRows, firstRow, lastRow);
    }

    @Override
    public void filtered(int firstRow, int lastRow) {
        set(filteredRows, firstRow, lastRow);
    }

    private static void set(BitSet marked, int firstRow, int lastRow) {
        int end = Math.min(lastRow, TableLimits.ROWS) + 1;
        if (firstRow < end) {
            marked.set(firstRow, end);
        }
    }

    @Override
    public void doubt(String sentence) {
        doubts.add(sentence);
    }

    @Override
    public void end() throws InputException {
        // Ranges come first, since a filter may hide the row in which one starts.
        List<Row> all = MergedRanges.fill(rows.rows(), merges, rows);
        filteredRows.and(hiddenRows);
        List<Row> shown = all.stream()
                .filter(row -> options.filteredRows() || !filteredRows.get(row.number()))
                .toList();
        if (shown.isEmpty()) {
            return;
        }
        int leftOut = all.size() - shown.size();
        if (leftOut > 0) {
            doubts.add("Left out " + Figures.count(leftOut, "row") + " hidden by a filter. Clear the filter to read"
                    + " every row.");
        }
        hiddenRows.andNot(filteredRows);
        List<Row> unseen =
                shown.stream().filter(row -> hiddenRows.get(row.number())).toList();
        if (!unseen.isEmpty()) {
            doubts.add("Read " + Figures.count(unseen.size(), "hidden row") + " too, from row "
                    + unseen.getFirst().number() + ". Only a filter leaves rows out.");
        }
        String place = sheet(shown, List.of(), 0).place();
        sheets.add(
                sheet(shown, doubts.stream().map(doubt -> place + ": " + doubt).toList(), leftOut));
    }

    private Sheet sheet(List<Row> filled, List<String> notes, int leftOut) {
        return new Sheet(file, names.getLast(), isHidden, filled, options.decimal(), false, notes, leftOut);
    }
}
