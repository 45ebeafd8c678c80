package org.trda.exchange.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.trda.core.text.InputException;

/** Turns the records of one xls worksheet into rows. */
final class XlsSheet {
    /** The FilterMode record of [MS-XLS], which a sheet has while a filter hides rows. */
    private static final int FILTER_MODE = 0x9B;

    private final NumberFormats formats;
    private final SSTRecord sharedTexts;
    private final SheetSink sink;
    private List<StoredCell> cells = new ArrayList<>();
    private int number;

    XlsSheet(NumberFormats formats, SSTRecord sharedTexts, SheetSink sink) {
        this.formats = formats;
        this.sharedTexts = sharedTexts;
        this.sink = sink;
    }

    void accept(Record record) throws IOException, InputException {
        if (record instanceof CellValueRecordInterface cell) {
            moveTo(cell.getRow() + 1);
            int column = Short.toUnsignedInt(cell.getColumn());
            WorkbookLimits.require(Math.max(column, cells.size()) + 1L, WorkbookLimits.COLUMNS, "column");
            cells.add(convert(cell, column));
        } else if (record instanceof StringRecord result && !cells.isEmpty()) {
            // The text that a formula gave follows it.
            cells.add(StoredCell.text(cells.removeLast().column(), result.getString()));
        } else if (record instanceof RowRecord row && row.getZeroHeight()) {
            sink.hidden(row.getRowNumber() + 1, row.getRowNumber() + 1);
        } else if (record instanceof MergeCellsRecord merges) {
            for (int i = 0; i < merges.getNumAreas(); i++) {
                CellRangeAddress area = merges.getAreaAt(i);
                sink.merged(new CellRange(
                        area.getFirstRow() + 1, area.getLastRow() + 1, area.getFirstColumn(), area.getLastColumn()));
            }
        } else if (record.getSid() == FILTER_MODE) {
            sink.filtered(1, WorkbookLimits.ROWS);
        }
    }

    private void moveTo(int row) throws IOException, InputException {
        if (row < number) {
            throw new IOException("row " + row + " follows row " + number);
        }
        if (row > number && !cells.isEmpty()) {
            sink.row(number, cells);
            cells = new ArrayList<>();
        }
        number = row;
    }

    void end() throws IOException, InputException {
        moveTo(number + 1);
        sink.end();
    }

    private StoredCell convert(CellValueRecordInterface cell, int column) {
        return switch (cell) {
            case NumberRecord value -> formats.cell(column, value.getValue(), cell.getXFIndex());
            case LabelSSTRecord label ->
                StoredCell.text(
                        column, sharedTexts.getString(label.getSSTIndex()).getString());
            case LabelRecord label -> StoredCell.text(column, label.getValue());
            case BoolErrRecord value ->
                value.isError()
                        ? error(column, value.getErrorValue())
                        : StoredCell.text(column, String.valueOf(value.getBooleanValue()));
            case FormulaRecord formula -> result(formula, column);
            default -> StoredCell.text(column, "");
        };
    }

    private StoredCell result(FormulaRecord formula, int column) {
        return switch (formula.getCachedResultType()) {
            case NUMERIC -> formats.cell(column, formula.getValue(), formula.getXFIndex());
            case BOOLEAN -> StoredCell.text(column, String.valueOf(formula.getCachedBooleanValue()));
            case ERROR -> error(column, formula.getCachedErrorValue());
            default -> StoredCell.text(column, "");
        };
    }

    private static StoredCell error(int column, int code) {
        FormulaError known = FormulaError.isValidCode(code) ? FormulaError.forInt(code) : FormulaError.NA;
        return new StoredCell(column, known.getString(), StoredCell.Type.ERROR);
    }
}
