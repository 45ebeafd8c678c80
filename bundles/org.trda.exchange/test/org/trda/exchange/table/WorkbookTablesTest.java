package org.trda.exchange.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trda.exchange.table.TestWorkbooks.first;
import static org.trda.exchange.table.TestWorkbooks.withRows;
import static org.trda.exchange.table.TestWorkbooks.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.trda.core.text.InputException;

class WorkbookTablesTest {
    @Test
    void numbersDatesAndDurationsAreTyped() throws Exception {
        byte[] bytes = workbook(sheet -> {
            sheet.value(2, 1, 1.234);
            sheet.style(2, 1).format("0.00 \"days\"").set();
            sheet.value(2, 2, LocalDate.of(2024, 2, 1));
            sheet.style(2, 2).format("dd/mm/yyyy").set();
            sheet.value(2, 3, LocalDateTime.of(2024, 2, 1, 10, 20));
            sheet.style(2, 3).format("m/d/yy h:mm").set();
            sheet.value(2, 4, 1.5);
            sheet.style(2, 4).format("[h]:mm").set();
        });
        assertEquals(
                List.of(
                        new Cell(3, 1, "1.234", Cell.Kind.NUMBER),
                        new Cell(3, 2, "2024-02-01", Cell.Kind.DATE),
                        new Cell(3, 3, "2024-02-01T10:20", Cell.Kind.DATE),
                        new Cell(3, 4, "36", Cell.Kind.NUMBER)),
                first(bytes).rows().getFirst().filledCells());
    }

    @Test
    void aFormulaGivesItsSavedResult() throws Exception {
        Sheet sheet =
                first(withRows("<row r='1'><c r='A1'><f>4*8</f><v>32</v></c><c r='B1' t='str'><f>A1</f><v>db</v></c>"
                        + "<c r='C1' t='e'><f>1/0</f><v>#DIV/0!</v></c><c r='D1'><f>A1*2</f></c>"
                        + "<c r='E1' t='str'><f>\"\"</f><v></v></c></row>"));
        Row row = sheet.rows().getFirst();
        assertEquals(32, sheet.numbers().decimal(row.cell(0)));
        assertEquals("db", row.text(1));
        assertEquals("#DIV/0!", row.text(2));
        assertEquals("", row.text(4));
        String message = assertThrows(
                        InputException.class, () -> sheet.numbers().decimal(row.cell(3)))
                .getMessage();
        assertTrue(message.contains("\"=A1*2\" has no saved result"), message);
    }

    @Test
    void aSheetIsChosenByName() throws Exception {
        byte[] bytes = workbook(sheet -> {
            sheet.value(0, 0, "one");
            sheet.getWorkbook().newWorksheet("Blank");
            sheet.getWorkbook().newWorksheet("Other").value(0, 0, "two");
        });
        assertEquals(2, Tables.read(bytes, "t.xlsx", ReadOptions.DETECT).size());
        Sheet other = Tables.read(bytes, "t.xlsx", new ReadOptions(null, null, "other"))
                .getFirst();
        assertEquals("t.xlsx, sheet \"Other\"", other.place());
        String message = assertThrows(
                        InputException.class, () -> Tables.read(bytes, "t.xlsx", new ReadOptions(null, null, "x")))
                .getMessage();
        assertTrue(message.endsWith("\"First\", \"Blank\", \"Other\"."), message);
    }

    @Test
    void aWorkbookThatUnpacksPastTheLimitIsRefused() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("xl/media/picture.png"));
            byte[] megabyte = new byte[1 << 20];
            for (long written = 0; written <= TableLimits.UNPACKED_BYTES; written += megabyte.length) {
                zip.write(megabyte);
            }
        }
        String message = assertThrows(InputException.class, () -> first(bytes.toByteArray()))
                .getMessage();
        assertTrue(message.contains("128 MB"), message);
    }

    @Test
    void rowsThatNoSpreadsheetWritesAreRefused() throws IOException {
        byte[] wide = withRows("<row>" + "<c/>".repeat(20_000) + "</row>");
        assertTrue(assertThrows(InputException.class, () -> first(wide))
                .getMessage()
                .contains("16,384 columns"));
        byte[] endless = withRows("<row><c><v>" + "1".repeat(300_000) + "</v></c></row>");
        assertTrue(assertThrows(InputException.class, () -> first(endless))
                .getMessage()
                .contains("in a cell"));
    }
}
