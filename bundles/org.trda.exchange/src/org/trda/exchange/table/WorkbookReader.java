package org.trda.exchange.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.trda.core.text.InputException;

/** Reads the sheets of an xlsx workbook. */
final class WorkbookReader {
    private WorkbookReader() {}

    static List<Sheet> read(byte[] bytes, String file, ReadOptions options) throws InputException {
        try {
            WorkbookScan.check(bytes, file);
            return sheets(bytes, file, options);
        } catch (IOException | RuntimeException e) {
            // The library tells of damage by unchecked exceptions of many kinds.
            throw new InputException(
                    file + ": The workbook is damaged, or is no ordinary xlsx file. Save it again as xlsx or CSV.", e);
        } catch (OutOfMemoryError e) {
            // The library makes room for whatever column a cell claims to be in.
            throw new InputException(file + ": The workbook is too large to read. Save the one sheet as CSV.", e);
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
