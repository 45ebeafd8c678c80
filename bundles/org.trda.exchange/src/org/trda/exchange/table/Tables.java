package org.trda.exchange.table;

import java.nio.file.Path;
import java.util.List;
import org.trda.core.text.InputException;
import org.trda.model.file.InputFiles;

/** Reads a CSV, TSV, text or xlsx file. Its content tells which it is, whatever its name. */
public final class Tables {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] COMPOUND_DOCUMENT = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    private Tables() {}

    /** The sheets that have something in them, at least one; only the sheet that the options name, if they do. */
    public static List<Sheet> read(Path file, ReadOptions options) throws InputException {
        return read(InputFiles.read(file), file.toString(), options);
    }

    /** @param file the name to use in messages */
    public static List<Sheet> read(byte[] bytes, String file, ReadOptions options) throws InputException {
        if (Encodings.startsWith(bytes, COMPOUND_DOCUMENT)) {
            throw new InputException(file + ": This is an old .xls workbook, or one with a password."
                    + " Save it as xlsx with no password, or as CSV.");
        }
        boolean isWorkbook = Encodings.startsWith(bytes, ZIP);
        List<Sheet> sheets =
                isWorkbook ? WorkbookReader.read(bytes, file, options) : TextReader.read(bytes, file, options);
        if (sheets.isEmpty()) {
            String sheet = options.sheet();
            throw new InputException(file
                    + (isWorkbook && sheet != null ? ": The sheet " + Cell.quote(sheet) : ": The file") + " is empty.");
        }
        return sheets;
    }
}
