package org.trda.exchange.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;

/**
 * Unpacks every part of a workbook once, keeping nothing, before the library reads it. A part may understate its size,
 * and the library verifies no checksum and builds a whole row, or all shared texts, before it hands any back.
 */
final class WorkbookScan {
    /** Of a spreadsheet. */
    private static final int COLUMNS = 16_384;

    /** A spreadsheet's cell holds 32,767 characters, of a few bytes each. */
    private static final int LONGEST_TEXT = 200_000;

    /** Element names as {@link #name} holds them: the last letters, a byte each. */
    private static final long CELL = 'c';

    private static final long ROW = 'r' << 16 | 'o' << 8 | 'w';
    private static final long SHARED_TEXT = 's' << 8 | 'i';

    private final String file;
    private long unpacked;
    private long name;
    private boolean inName;
    private int textLength;
    private int cellsInRow;
    private int sharedTexts;

    private WorkbookScan(String file) {
        this.file = file;
    }

    static void check(byte[] bytes, String file) throws IOException, InputException {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            if (zip.getEntry("mimetype") != null || zip.getEntry("xl/workbook.bin") != null) {
                throw new InputException(file + ": This kind of workbook cannot be read. Save it as xlsx or CSV.");
            }
            WorkbookScan scan = new WorkbookScan(file);
            byte[] buffer = new byte[1 << 16];
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(part)) {
                    scan.part(part, in, buffer);
                }
            }
        }
    }

    private void part(ZipArchiveEntry part, InputStream in, byte[] buffer) throws IOException, InputException {
        boolean holdsCells = part.getName().matches("(?i).*(worksheets/[^/]*|sharedStrings)\\.xml");
        CRC32 checksum = new CRC32();
        for (int count = 0; count >= 0; count = in.read(buffer)) {
            unpacked += count;
            if (unpacked > TableLimits.UNPACKED_BYTES) {
                throw tooLarge(file, (TableLimits.UNPACKED_BYTES >> 20) + " MB when unpacked");
            }
            checksum.update(buffer, 0, count);
            for (int i = 0; holdsCells && i < count; i++) {
                next(buffer[i]);
            }
        }
        if (checksum.getValue() != part.getCrc()) {
            throw new IOException("wrong checksum of " + part.getName());
        }
    }

    private void next(byte letter) throws InputException {
        if (letter == '<' || inName && letter == ':') {
            inName = true;
            name = 0;
            textLength = 0;
        } else if (inName && letter >= 'A') {
            name = name << 8 | letter;
        } else if (inName) {
            inName = false;
            element();
        } else if (++textLength > LONGEST_TEXT) {
            throw tooLarge(file, Figures.count(LONGEST_TEXT, "byte") + " in a cell");
        }
    }

    private void element() throws InputException {
        cellsInRow = name == ROW ? 0 : cellsInRow;
        if (name == CELL && ++cellsInRow > COLUMNS) {
            throw tooLarge(file, Figures.count(COLUMNS, "column"));
        }
        if (name == SHARED_TEXT && ++sharedTexts > TableLimits.CELLS) {
            throw tooLarge(file, Figures.count(TableLimits.CELLS, "cell"));
        }
    }

    static InputException tooLarge(String file, String limit) {
        return new InputException(file + ": The workbook is too large: it has more than the limit of " + limit + ".");
    }
}
