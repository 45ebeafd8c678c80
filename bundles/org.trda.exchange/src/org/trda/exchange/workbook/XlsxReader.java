package org.trda.exchange.workbook;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.trda.core.text.InputException;

/** Finds the parts of an xlsx workbook by their relationships, and reads those that all sheets share. */
final class XlsxReader {
    /** @param type the last word of its address, which Strict and Transitional workbooks share */
    private record Relationship(String type, String part) {}

    private record Tab(String name, boolean hidden, String relationship) {}

    private final ZipParts parts;
    private final NumberFormats formats = new NumberFormats();
    private final List<String> sharedTexts = new ArrayList<>();
    private final List<Tab> tabs = new ArrayList<>();
    private boolean asksToRecalculate;

    private XlsxReader(ZipParts parts) {
        this.parts = parts;
    }

    static void read(ZipParts parts, String file, SheetSink sink)
            throws IOException, XMLStreamException, InputException {
        XlsxReader reader = new XlsxReader(parts);
        String workbook = reader.ofType(reader.relationships(""), "officeDocument").stream()
                .findFirst()
                .orElse("xl/workbook.xml");
        if (!reader.readWorkbook(workbook)) {
            throw Workbooks.unreadableKind(file);
        }
        Map<String, Relationship> related = reader.relationships(workbook);
        for (String part : reader.ofType(related, "styles")) {
            reader.readStyles(part);
        }
        for (String part : reader.ofType(related, "sharedStrings")) {
            reader.readSharedTexts(part);
        }
        for (Tab tab : reader.tabs) {
            if (!related.containsKey(tab.relationship())) {
                throw new IOException("no part for the sheet " + tab.name());
            }
            Relationship sheet = related.get(tab.relationship());
            if (sheet.type().equals("worksheet") && sink.start(tab.name(), tab.hidden())) {
                reader.readSheet(sheet.part(), sink);
                sink.end();
            }
        }
    }

    private void readSheet(String part, SheetSink sink) throws IOException, XMLStreamException, InputException {
        try (XmlCursor xml = parts.open(part)) {
            new XlsxSheet(xml, formats, sharedTexts, sink).read(asksToRecalculate);
        }
        for (String table : ofType(relationships(part), "table")) {
            try (XmlCursor xml = parts.open(table)) {
                while (xml.nextChild(1)) {
                    if (xml.is("autoFilter")) {
                        XlsxSheet.readFilter(xml, sink);
                    }
                }
            }
        }
    }

    /** Returns whether the part is a workbook, and not a text or slides. */
    private boolean readWorkbook(String part) throws IOException, XMLStreamException {
        try (XmlCursor xml = parts.open(part)) {
            if (!xml.is("workbook")) {
                return false;
            }
            while (xml.nextBelow(1)) {
                if (xml.is("workbookPr") && xml.depth() == 2) {
                    formats.countFrom1904(xml.flag("date1904"));
                } else if (xml.is("calcPr")) {
                    asksToRecalculate = xml.flag("fullCalcOnLoad");
                } else if (xml.is("sheet")) {
                    boolean hidden =
                            xml.attribute("state").toLowerCase(Locale.ROOT).endsWith("hidden");
                    tabs.add(new Tab(xml.attribute("name"), hidden, xml.attribute("id")));
                    WorkbookLimits.require(tabs.size(), WorkbookLimits.COLUMNS, "sheet");
                }
            }
            return true;
        }
    }

    private void readStyles(String part) throws IOException, XMLStreamException {
        try (XmlCursor xml = parts.open(part)) {
            while (xml.nextChild(1)) {
                String list = xml.name();
                while (xml.nextChild(2)) {
                    if (list.equals("numFmts")) {
                        formats.define(xml.number("numFmtId", -1), xml.attribute("formatCode"));
                    } else if (list.equals("cellXfs")) {
                        formats.addStyle(xml.number("numFmtId", 0));
                    }
                }
            }
        }
    }

    private void readSharedTexts(String part) throws IOException, XMLStreamException {
        try (XmlCursor xml = parts.open(part)) {
            while (xml.nextChild(1)) {
                sharedTexts.add(XlsxSheet.richText(xml));
                WorkbookLimits.require(sharedTexts.size(), WorkbookLimits.ENTRIES, "cell");
            }
        }
    }

    /** By id. The package's own are those of the part with no name. */
    private Map<String, Relationship> relationships(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Relationship> found = new LinkedHashMap<>();
        if (parts.has(list)) {
            try (XmlCursor xml = parts.open(list)) {
                while (xml.nextChild(1)) {
                    String type = xml.attribute("Type");
                    found.put(
                            xml.attribute("Id"),
                            new Relationship(
                                    type.substring(type.lastIndexOf('/') + 1),
                                    resolve(folder, xml.attribute("Target"))));
                    WorkbookLimits.require(found.size(), WorkbookLimits.ROWS, "link");
                }
            }
        }
        return found;
    }

    private static String resolve(String folder, String target) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (target.startsWith("/") ? target : folder + target).split("[/\\\\]")) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    private List<String> ofType(Map<String, Relationship> related, String type) {
        return related.values().stream()
                .filter(one -> one.type().equals(type) && parts.has(one.part()))
                .map(Relationship::part)
                .toList();
    }
}
