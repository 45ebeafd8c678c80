package org.trda.exchange.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.trda.core.text.InputException;
import org.trda.exchange.workbook.StoredCell.Type;

/** Reads one worksheet of an xlsx workbook. */
final class XlsxSheet {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern NUMBER = Pattern.compile("[+-]?[\\d.]+([eE][+-]?\\d+)?");

    private final XmlCursor xml;
    private final NumberFormats formats;
    private final List<String> sharedTexts;
    private final SheetSink sink;
    private int number;
    private int formulas;
    private int zeroResults;

    XlsxSheet(XmlCursor xml, NumberFormats formats, List<String> sharedTexts, SheetSink sink) {
        this.xml = xml;
        this.formats = formats;
        this.sharedTexts = sharedTexts;
        this.sink = sink;
    }

    void read(boolean asksToRecalculate) throws IOException, XMLStreamException, InputException {
        boolean isFiltered = false;
        boolean hasRange = false;
        while (xml.nextChild(1)) {
            switch (xml.name()) {
                case "sheetPr" -> isFiltered = xml.flag("filterMode");
                case "sheetData" -> readRows();
                case "autoFilter" -> hasRange |= readFilter(xml, sink);
                case "mergeCells" -> readMerges();
                default -> xml.skip();
            }
        }
        // An advanced filter leaves only this mark.
        if (isFiltered && !hasRange) {
            sink.filtered(1, WorkbookLimits.ROWS);
        }
        // Libraries that cannot calculate write 0 for every result.
        if (asksToRecalculate && formulas > 0 && zeroResults == formulas) {
            sink.doubt("Every formula has the result 0, and the workbook asks to be calculated again. If the results"
                    + " are wrong, open it in a spreadsheet program and save it.");
        }
    }

    /** Returns whether the filter has a condition. Its buttons alone hide nothing. */
    static boolean readFilter(XmlCursor xml, SheetSink sink) throws IOException, XMLStreamException {
        String reference = xml.attribute("ref");
        boolean hasCondition = false;
        for (int filter = xml.depth(); xml.nextChild(filter); ) {
            hasCondition |= xml.is("filterColumn") && xml.nextChild(filter + 1);
        }
        if (hasCondition) {
            CellRange range = CellRange.parse(reference);
            sink.filtered(range.firstRow() + 1, range.lastRow());
        }
        return hasCondition;
    }

    private void readMerges() throws IOException, XMLStreamException, InputException {
        while (xml.nextChild(2)) {
            sink.merged(CellRange.parse(xml.attribute("ref")));
        }
    }

    private void readRows() throws IOException, XMLStreamException, InputException {
        while (xml.nextChild(2)) {
            // Rows and cells need not state their places.
            number = Math.max(Math.addExact(number, 1), xml.number("r", 0));
            if (xml.flag("hidden")) {
                sink.hidden(number, number);
            }
            List<StoredCell> cells = new ArrayList<>();
            int column = -1;
            while (xml.nextChild(3)) {
                if (xml.is("c")) {
                    int stated = CellRange.column(xml.attribute("r"));
                    column = stated < 0 ? column + 1 : stated;
                    WorkbookLimits.require(Math.max(column, cells.size()) + 1L, WorkbookLimits.COLUMNS, "column");
                    cells.add(readCell(column));
                }
            }
            sink.row(number, cells);
        }
    }

    private StoredCell readCell(int column) throws IOException, XMLStreamException {
        String type = xml.attribute("t");
        int style = xml.number("s", 0);
        String formula = null;
        String value = null;
        while (xml.nextChild(4)) {
            switch (xml.name()) {
                case "f" -> formula = xml.text();
                case "v" -> value = unescape(xml.text());
                case "is" -> {
                    value = richText(xml);
                    type = "str";
                }
                default -> xml.skip();
            }
        }
        if (formula != null) {
            formulas++;
            zeroResults += "0".equals(value) ? 1 : 0;
            // Only a result of the type text can be empty. A filled-down formula has no text of its own.
            if (value == null || value.isEmpty() && !type.equals("str")) {
                return new StoredCell(column, "=" + (formula.isEmpty() ? "..." : formula), Type.UNSAVED);
            }
        }
        return value == null || value.isBlank() ? StoredCell.text(column, "") : convert(column, type, value, style);
    }

    private StoredCell convert(int column, String type, String value, int style) {
        String bare = value.strip();
        return switch (type) {
            case "s" -> StoredCell.text(column, sharedTexts.get(Integer.parseInt(bare)));
            case "str", "inlineStr" -> StoredCell.text(column, value);
            case "b" -> StoredCell.text(column, String.valueOf(bare.equals("1") || bare.equals("true")));
            case "e" -> new StoredCell(column, bare, Type.ERROR);
            case "d" -> {
                OptionalDouble hours = IsoTimes.hours(bare);
                yield hours.isPresent()
                        ? StoredCell.hours(column, hours.getAsDouble())
                        : formats.cell(column, IsoTimes.date(bare), style);
            }
            default ->
                NUMBER.matcher(bare).matches()
                        ? formats.cell(column, Double.parseDouble(bare), style)
                        : StoredCell.text(column, value);
        };
    }

    /** The runs of a text, without the phonetic guides that East Asian ones carry. */
    static String richText(XmlCursor xml) throws IOException, XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int whole = xml.depth(); xml.nextBelow(whole); ) {
            if (xml.is("rPh")) {
                xml.skip();
            } else if (xml.is("t")) {
                WorkbookLimits.requireShortText(text.append(xml.text()).length());
            }
        }
        return unescape(text.toString());
    }

    /** Workbooks write a control character as _x000D_. */
    private static String unescape(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(code.group(1), 16))));
    }
}
