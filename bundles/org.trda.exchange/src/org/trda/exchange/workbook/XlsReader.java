package org.trda.exchange.workbook;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.trda.core.text.InputException;

/** Reads an Excel 97 to 2003 workbook as a stream of Apache POI's records: first the workbook's own, then each sheet's. */
final class XlsReader {
    private static final String STREAM = "Workbook";

    private final RecordFactoryInputStream records;
    private final NumberFormats formats = new NumberFormats();
    private final List<BoundSheetRecord> tabs = new ArrayList<>();
    private SSTRecord sharedTexts = new SSTRecord();

    private XlsReader(InputStream in) {
        records = new RecordFactoryInputStream(in, false);
    }

    static void read(byte[] bytes, String file, SheetSink sink) throws IOException, InputException {
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
            DirectoryNode root = container.getRoot();
            if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
                throw Workbooks.hasPassword(file);
            }
            if (!root.hasEntryCaseInsensitive(STREAM)) {
                throw Workbooks.unreadableKind(file);
            }
            try (InputStream in = root.createDocumentInputStream(root.getEntryCaseInsensitive(STREAM))) {
                new XlsReader(in).readSheets(sink);
            }
        } catch (EncryptedDocumentException e) {
            throw Workbooks.hasPassword(file);
        }
    }

    private void readSheets(SheetSink sink) throws IOException, InputException {
        for (Record record = next(); !(record instanceof EOFRecord); record = next()) {
            readGlobal(record);
        }
        for (BoundSheetRecord tab : BoundSheetRecord.orderByBofPosition(tabs)) {
            if (next() instanceof BOFRecord start
                    && start.getType() == BOFRecord.TYPE_WORKSHEET
                    && sink.start(tab.getSheetname(), tab.isHidden() || tab.isVeryHidden())) {
                readSheet(new XlsSheet(formats, sharedTexts, sink));
            } else {
                skipPart();
            }
        }
    }

    private void readGlobal(Record record) throws IOException {
        if (record instanceof BoundSheetRecord tab) {
            tabs.add(tab);
            WorkbookLimits.require(tabs.size(), WorkbookLimits.COLUMNS, "sheet");
        } else if (record instanceof SSTRecord texts) {
            sharedTexts = texts;
        } else if (record instanceof FormatRecord format) {
            formats.define(format.getIndexCode(), format.getFormatString());
        } else if (record instanceof ExtendedFormatRecord style) {
            formats.addStyle(style.getFormatIndex());
        } else if (record instanceof DateWindow1904Record window) {
            formats.countFrom1904(window.getWindowing() == 1);
        }
    }

    private void readSheet(XlsSheet sheet) throws IOException, InputException {
        for (Record record = next(); !(record instanceof EOFRecord); record = next()) {
            if (record instanceof BOFRecord) {
                // A chart, whose records hold copies of cells.
                skipPart();
            } else {
                sheet.accept(record);
            }
        }
        sheet.end();
    }

    private void skipPart() throws IOException {
        for (int open = 1; open > 0; ) {
            Record record = next();
            open += record instanceof BOFRecord ? 1 : record instanceof EOFRecord ? -1 : 0;
        }
    }

    private Record next() throws IOException {
        Record record = records.nextRecord();
        if (record == null) {
            throw new EOFException("the workbook ends early");
        }
        return record;
    }
}
