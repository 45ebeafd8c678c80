package org.trda.exchange.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.trda.core.text.InputException;

/** Reads the sheets of an xlsx workbook. */
final class WorkbookReader {
    private static final int MOST_PARTS = 10_000;

    private WorkbookReader() {}

    static List<Sheet> read(byte[] bytes, String file, ReadOptions options) throws InputException {
        try {
            checkParts(bytes, file);
            return sheets(bytes, file, options);
        } catch (IOException | RuntimeException e) {
            // The library tells of damage by unchecked exceptions of many kinds.
            throw new InputException(file + ": The workbook is damaged, or is not an xlsx workbook.", e);
        } catch (OutOfMemoryError e) {
            // The library builds a whole row, and the list of all texts, before the limits can be applied to them.
            throw new InputException(file + ": The workbook is too large to read. Save the one sheet as CSV.", e);
        }
    }

    /** Unpacks every part once, since a part may understate its size and the library verifies no checksum. */
    private static void checkParts(byte[] bytes, String file) throws IOException, InputException {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            if (zip.getEntry("mimetype") != null || zip.getEntry("xl/workbook.bin") != null) {
                throw new InputException(file + ": This kind of workbook cannot be read. Save it as xlsx or CSV.");
            }
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            long unpacked = 0;
            byte[] buffer = new byte[1 << 16];
            for (ZipArchiveEntry part : parts) {
                try (InputStream raw = zip.getInputStream(part);
                        CheckedInputStream in = new CheckedInputStream(raw, new CRC32())) {
                    for (int count = 0; count >= 0; count = in.read(buffer)) {
                        unpacked += count;
                        if (unpacked > TableLimits.UNPACKED_BYTES || parts.size() > MOST_PARTS) {
                            throw new InputException(file + ": The workbook is too large: it unpacks to more than the"
                                    + " limit of " + (TableLimits.UNPACKED_BYTES >> 20) + " MB.");
                        }
                    }
                    if (in.getChecksum().getValue() != part.getCrc()) {
                        throw new IOException("wrong checksum of " + part.getName());
                    }
                }
            }
        }
    }

    private static List<Sheet> sheets(byte[] bytes, String file, ReadOptions options)
            throws IOException, InputException {
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
            List<Sheet> sheets = new ArrayList<>();
            RowCollector rows = new RowCollector(file);
            WorkbookCells cells = new WorkbookCells();
            for (var sheet : chosen(workbook.getSheets().toList(), file, options)) {
                try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
                    int number = 0;
                    for (Iterator<org.dhatim.fastexcel.reader.Row> each = stream.iterator(); each.hasNext(); ) {
                        var row = each.next();
                        // Rows need not state their numbers.
                        number = Math.max(number + 1, row.getRowNum());
                        add(row, number, cells, rows);
                    }
                }
                List<Row> filled = rows.take();
                if (!filled.isEmpty()) {
                    boolean hidden = sheet.getVisibility() != SheetVisibility.VISIBLE;
                    sheets.add(new Sheet(file, sheet.getName(), hidden, filled, options.decimal(), false, List.of()));
                }
            }
            return sheets;
        }
    }

    private static void add(org.dhatim.fastexcel.reader.Row row, int number, WorkbookCells cells, RowCollector rows)
            throws InputException {
        String[] texts = new String[row.getCellCount()];
        Cell.Kind[] kinds = new Cell.Kind[texts.length];
        Arrays.fill(texts, "");
        for (var stored : row) {
            if (stored != null) {
                Cell cell = cells.convert(stored, number);
                texts[cell.column()] = cell.text();
                kinds[cell.column()] = cell.kind();
            }
        }
        rows.add(number, texts, kinds);
    }

    private static List<org.dhatim.fastexcel.reader.Sheet> chosen(
            List<org.dhatim.fastexcel.reader.Sheet> all, String file, ReadOptions options) throws InputException {
        String wanted = options.sheet();
        if (wanted == null) {
            return all;
        }
        var named = all.stream()
                .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(wanted.strip()))
                .toList();
        if (named.isEmpty()) {
            throw new InputException(file + ": There is no sheet " + Cell.quote(wanted) + ". The sheets are "
                    + all.stream().map(sheet -> Cell.quote(sheet.getName())).collect(Collectors.joining(", ")) + ".");
        }
        return named;
    }
}
