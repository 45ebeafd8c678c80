package org.trda.exchange.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.trda.core.text.InputException;
import org.trda.exchange.workbook.StoredCell.Type;

/** Reads an OpenDocument spreadsheet. It stores a run of equal cells or rows once, with a count. */
final class OdsReader {
    static final String CONTENT = "content.xml";

    private static final String MANIFEST = "META-INF/manifest.xml";

    private final XmlCursor xml;
    private final SheetSink sink;
    private final Set<String> hidingStyles = new HashSet<>();

    /** Of the row that comes next. */
    private int number;

    private OdsReader(XmlCursor xml, SheetSink sink) {
        this.xml = xml;
        this.sink = sink;
    }

    static void read(ZipParts parts, String file, SheetSink sink)
            throws IOException, XMLStreamException, InputException {
        if (isEncrypted(parts)) {
            throw Workbooks.hasPassword(file);
        }
        try (XmlCursor xml = parts.open(CONTENT)) {
            if (!new OdsReader(xml, sink).readDocument()) {
                throw Workbooks.unreadableKind(file);
            }
        }
    }

    private static boolean isEncrypted(ZipParts parts) throws IOException, XMLStreamException {
        if (parts.has(MANIFEST)) {
            try (XmlCursor xml = parts.open(MANIFEST)) {
                while (xml.nextBelow(1)) {
                    if (xml.is("encryption-data")) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Returns whether it is a spreadsheet, and not a text or slides. */
    private boolean readDocument() throws IOException, XMLStreamException, InputException {
        boolean isSpreadsheet = false;
        String style = "";
        while (xml.nextBelow(1)) {
            isSpreadsheet |= xml.is("spreadsheet");
            if (xml.is("style")) {
                style = xml.attribute("name");
            } else if (xml.is("table-properties") && xml.attribute("display").equals("false")) {
                hidingStyles.add(style);
            } else if (xml.is("dde-links") || xml.is("tracked-changes")) {
                xml.skip();
            } else if (xml.is("table") && isSpreadsheet) {
                readTable();
            }
        }
        return isSpreadsheet;
    }

    private void readTable() throws IOException, XMLStreamException, InputException {
        if (!sink.start(xml.attribute("name"), hidingStyles.contains(xml.attribute("style-name")))) {
            xml.skip();
            return;
        }
        number = 1;
        for (int table = xml.depth(); xml.nextBelow(table); ) {
            if (xml.is("table-row")) {
                readRow();
            } else if (xml.is("shapes")) {
                xml.skip();
            }
        }
        sink.end();
    }

    private void readRow() throws IOException, XMLStreamException, InputException {
        int last = Math.addExact(number, count("number-rows-repeated") - 1);
        String visibility = xml.attribute("visibility");
        if (visibility.equals("filter")) {
            sink.filtered(number, last);
        }
        if (visibility.equals("filter") || visibility.equals("collapse")) {
            sink.hidden(number, last);
        }
        List<StoredCell> cells = new ArrayList<>();
        int column = 0;
        for (int row = xml.depth(); xml.nextChild(row); ) {
            int end = Math.addExact(column, count("number-columns-repeated"));
            int down = count("number-rows-spanned") - 1;
            int across = count("number-columns-spanned") - 1;
            if (down > 0 || across > 0) {
                sink.merged(new CellRange(number, Math.addExact(number, down), column, Math.addExact(column, across)));
            }
            StoredCell cell = readCell(column);
            for (; !cell.text().isEmpty() && column < end; column++) {
                WorkbookLimits.require(column + 1L, WorkbookLimits.COLUMNS, "column");
                cells.add(new StoredCell(column, cell.text(), cell.type()));
            }
            column = end;
        }
        for (; !cells.isEmpty() && number <= last; number++) {
            sink.row(number, cells);
        }
        number = Math.addExact(last, 1);
    }

    private int count(String attribute) {
        return Math.max(1, xml.number(attribute, 1));
    }

    private StoredCell readCell(int column) throws IOException, XMLStreamException {
        return switch (xml.attribute("value-type")) {
            case "float", "percentage", "currency" ->
                StoredCell.number(column, Double.parseDouble(xml.attribute("value")));
            case "date" -> StoredCell.date(column, IsoTimes.date(xml.attribute("date-value")));
            case "time" ->
                StoredCell.hours(
                        column, IsoTimes.hours(xml.attribute("time-value")).orElseThrow());
            case "boolean" -> StoredCell.text(column, xml.attribute("boolean-value"));
            case "error" -> new StoredCell(column, paragraphs().orElse("#N/A"), Type.ERROR);
            default -> readText(column);
        };
    }

    private StoredCell readText(int column) throws IOException, XMLStreamException {
        String stated = xml.attribute("string-value");
        String formula = xml.attribute("value-type").isEmpty() ? xml.attribute("formula") : "";
        Optional<String> shown = paragraphs();
        return shown.isEmpty() && !formula.isEmpty()
                ? new StoredCell(column, formula.replaceFirst("^\\w+:", ""), Type.UNSAVED)
                : StoredCell.text(column, stated.isEmpty() ? shown.orElse("") : stated);
    }

    /** Empty if the cell has none. Those of a comment or a drawing lie deeper, and are left out. */
    private Optional<String> paragraphs() throws IOException, XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean any = false;
        for (int cell = xml.depth(); xml.nextChild(cell); ) {
            if (xml.is("p") || xml.is("h")) {
                text.append(any ? "\n" : "");
                any = true;
                while (xml.appendText(cell + 1, text)) {
                    appendMark(text);
                }
            }
        }
        WorkbookLimits.requireShortText(text.length());
        return any ? Optional.of(text.toString()) : Optional.empty();
    }

    private void appendMark(StringBuilder text) throws IOException {
        if (xml.is("s")) {
            text.repeat(' ', Math.min(count("c"), WorkbookLimits.LONGEST_TEXT + 1));
        } else if (xml.is("tab")) {
            text.append('\t');
        } else if (xml.is("line-break")) {
            text.append('\n');
        }
        WorkbookLimits.requireShortText(text.length());
    }
}
