package org.trda.exchange.workbook;

import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import javax.xml.stream.XMLStreamException;
import org.trda.core.text.InputException;

/** Tells the kinds of workbook apart by their content, and reads them. */
public final class Workbooks {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] COMPOUND_DOCUMENT = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    private Workbooks() {}

    /** @param start the first bytes of a file */
    public static boolean isWorkbook(byte[] start) {
        return startsWith(start, ZIP) || startsWith(start, COMPOUND_DOCUMENT);
    }

    private static boolean startsWith(byte[] bytes, byte[] signature) {
        return Arrays.equals(bytes, 0, Math.min(bytes.length, signature.length), signature, 0, signature.length);
    }

    public static void read(byte[] bytes, String file, SheetSink sink) throws InputException {
        try {
            if (startsWith(bytes, ZIP)) {
                readPackage(bytes, file, sink);
            } else {
                XlsReader.read(bytes, file, sink);
            }
        } catch (CancellationException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // The libraries tell of damage by unchecked exceptions of many kinds.
            Throwable cause = e instanceof XMLStreamException parsing ? parsing.getNestedException() : e;
            String problem = cause instanceof WorkbookLimits.Exceeded limit
                    ? "The workbook is too large: it has more than the limit of " + limit.getMessage() + "."
                    : "The workbook is damaged, or is no ordinary xlsx, xls or ods file. Save it again as xlsx or CSV.";
            throw new InputException(file + ": " + problem, e);
        }
    }

    private static void readPackage(byte[] bytes, String file, SheetSink sink)
            throws IOException, XMLStreamException, InputException {
        try (ZipParts parts = new ZipParts(bytes)) {
            parts.verify();
            if (parts.has("xl/workbook.bin")) {
                throw unreadableKind(file);
            }
            if (parts.has("mimetype") || parts.has(OdsReader.CONTENT)) {
                OdsReader.read(parts, file, sink);
            } else {
                XlsxReader.read(parts, file, sink);
            }
        }
    }

    static InputException unreadableKind(String file) {
        return new InputException(file + ": This kind of document cannot be read. Save the table as xlsx or CSV.");
    }

    static InputException hasPassword(String file) {
        return new InputException(file + ": The workbook has a password. Save it with none, or as CSV.");
    }
}
