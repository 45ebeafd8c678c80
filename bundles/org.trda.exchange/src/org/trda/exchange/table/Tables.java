package org.trda.exchange.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.trda.core.problem.Limits;
import org.trda.core.solver.Progress;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.workbook.Workbooks;
import org.trda.model.file.InputFiles;

/** Reads a CSV, TSV, text, xlsx, xls or ods file. Its content tells which it is, whatever its name. */
public final class Tables {
    private static final int SIGNATURE_BYTES = 8;

    private Tables() {}

    /** The sheets that have something in them, at least one; only the sheet that the options name, if they do. */
    public static List<Sheet> read(Path file, ReadOptions options) throws InputException {
        return read(InputFiles.read(file), file.toString(), options);
    }

    /** @param file the name to use in messages */
    public static List<Sheet> read(byte[] bytes, String file, ReadOptions options) throws InputException {
        return read(bytes, file, options, new RowCollector(file, ColumnChoice.ALL, Progress.NONE));
    }

    /**
     * Keeps only some columns of a long table. A text file may then be larger than other files, since it is never held.
     *
     * @param name the name to use in messages
     */
    public static List<Sheet> read(Path file, String name, ReadOptions options, ColumnChoice choice, Progress progress)
            throws InputException {
        try {
            Content content = () -> Files.newInputStream(file);
            long size = Files.isRegularFile(file) ? Files.size(file) : 0;
            if (size <= Limits.FILE_BYTES || Workbooks.isWorkbook(content.first(SIGNATURE_BYTES))) {
                return read(InputFiles.read(file), name, options, new RowCollector(name, choice, progress));
            }
            if (size > TableLimits.STREAMED_BYTES) {
                throw tooLarge(name, TableLimits.STREAMED_BYTES);
            }
            ColumnChoice some =
                    first -> Optional.of(choice.keep(first).orElseThrow(() -> tooLarge(name, Limits.FILE_BYTES)));
            return filled(TextReader.read(content, name, options, new RowCollector(name, some, progress)), name);
        } catch (IOException e) {
            throw new InputException(name + ": The file cannot be read: " + e.getMessage() + ".", e);
        }
    }

    private static InputException tooLarge(String name, long limit) {
        return new InputException(
                name + ": the file is larger than the limit of " + Figures.hours(limit >> 20) + " MB.");
    }

    private static List<Sheet> read(byte[] bytes, String file, ReadOptions options, RowCollector rows)
            throws InputException {
        if (!Workbooks.isWorkbook(bytes)) {
            try {
                return filled(TextReader.read(() -> new ByteArrayInputStream(bytes), file, options, rows), file);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        List<Sheet> sheets = WorkbookSheets.read(bytes, file, options, rows);
        String sheet = options.sheet();
        if (sheets.isEmpty() && sheet != null) {
            throw new InputException(file + ": The sheet " + Cell.quote(sheet) + " is empty.");
        }
        return filled(sheets, file);
    }

    private static List<Sheet> filled(List<Sheet> sheets, String file) throws InputException {
        if (sheets.isEmpty()) {
            throw new InputException(file + ": The file is empty.");
        }
        return sheets;
    }
}
