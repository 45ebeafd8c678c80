package org.trda.exchange.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trda.exchange.table.TestWorkbooks.SHEET;
import static org.trda.exchange.table.TestWorkbooks.first;
import static org.trda.exchange.table.TestWorkbooks.lines;
import static org.trda.exchange.table.TestWorkbooks.ods;
import static org.trda.exchange.table.TestWorkbooks.refusal;
import static org.trda.exchange.table.TestWorkbooks.sample;
import static org.trda.exchange.table.TestWorkbooks.sheet;
import static org.trda.exchange.table.TestWorkbooks.withParts;
import static org.trda.exchange.table.TestWorkbooks.withRows;
import static org.trda.exchange.table.TestWorkbooks.zip;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trda.core.text.InputException;

/** The files named kinds hold one synthetic workbook, as LibreOffice saves it in each format. */
class WorkbookFormatsTest {
    @ParameterizedTest
    @ValueSource(strings = {"kinds.xlsx", "kinds.xls", "kinds.ods"})
    void everyFormatGivesWhatItsUserSees(String name) throws Exception {
        List<Sheet> sheets = Tables.read(sample(name), name, ReadOptions.DETECT);
        Sheet cells = sheets.getFirst();
        assertEquals(
                List.of(
                        "Synthetic cells of every kind",
                        "type|team|rate|day|time|formula",
                        "Bug|Core  & 数据|80|2024-01-02T12:00|6|#N/A",
                        "Bug|Core  & 数据|80|2024-01-03|12",
                        "Bug|two\nlines|0.25|||db"),
                lines(cells));
        Row row = cells.rows().get(2);
        assertEquals(
                "[TEXT, TEXT, NUMBER, DATE, NUMBER, ERROR]",
                row.filledCells().stream().map(Cell::kind).toList().toString());
        assertTrue(row.continuesMerge(2) && row.isDuration(4) && !row.continuesMerge(0) && !row.isDuration(2));
        assertEquals(1, cells.filteredOut());
        assertEquals(
                List.of(name
                        + ", sheet \"Cells\": Left out 1 row hidden by a filter. Clear the filter to read every row."),
                cells.notes());
        assertEquals(List.of("7|7|7"), lines(sheets.get(1)));
        assertEquals(List.of(false, true), sheets.stream().map(Sheet::hidden).toList());

        Sheet all = Tables.read(sample(name), name, ReadOptions.DETECT.withFilteredRows())
                .getFirst();
        assertEquals("Story|Core  & 数据|80|2024-01-01|36|32", lines(all).get(2));
        assertEquals(List.of(), all.notes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"kinds.xlsx", "kinds.xls", "kinds.ods"})
    void aDamagedFileIsReadOrRefusedWithItsName(String name) throws IOException {
        byte[] whole = sample(name);
        assertTrue(refusal(Arrays.copyOf(whole, whole.length / 2)).contains("damaged"));
        Random random = new Random(12);
        for (int trial = 0; trial < 60; trial++) {
            byte[] damaged = whole.clone();
            damaged[8 + random.nextInt(whole.length - 8)] = (byte) random.nextInt();
            try {
                assertFalse(first(damaged).rows().isEmpty());
            } catch (InputException refused) {
                assertTrue(refused.getMessage().startsWith("t.xlsx: "), refused.getMessage());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            [mm] | 0.25 | 6
            [ss] | 0.25 | 6
            [h] | 2 | 48
            mm:ss.0 | 0.125 | 3
            [$-409]h:mm AM/PM | 0.5 | 12
            [Red][h]:mm;@ | 1.5 | 36
            d "days" h:mm | 2.5 | 60
            d.hh:mm:ss | 2.5 | 60
            h:mm | 45292.5 | 2024-01-01T12:00
            m/d h:mm | 45292.5 | 2024-01-01T12:00
            mmm | 45292 | 2024-01-01
            mm | 45292 | 2024-01-01
            yyyy"年"m"月"d"日" | 45292 | 2024-01-01
            d/m/yy | 59 | 1900-02-28
            d/m/yy | 61 | 1900-03-01
            #,##0.00 USD | 12.5 | 12.5
            0.0 \\h | 12.5 | 12.5
            0.00E+00 | 12.5 | 12.5
            General | 12.5 | 12.5
            14 | 45292 | 2024-01-01
            31 | 45292 | 2024-01-01
            32 | 0.25 | 6
            45 | 0.125 | 3
            46 | 2 | 48
            """)
    void aFormatTellsDatesFromDurations(String format, String stored, String expected) throws Exception {
        boolean builtIn = format.matches("\\d\\d");
        String styles = "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='" + format
                + "'/></numFmts><cellXfs><xf/><xf numFmtId='" + (builtIn ? format : "164")
                + "'/></cellXfs></styleSheet>";
        byte[] bytes = withParts(
                Map.of("xl/styles.xml", styles, SHEET, sheet("<row><c s='1'><v>" + stored + "</v></c></row>", "")));
        assertEquals(List.of(expected), lines(first(bytes)));
    }

    @Test
    void theSamplesOfFiltersAndMinutesReadRightly() throws Exception {
        Sheet filtered = first(sample("filtered.xlsx"));
        assertEquals(List.of(7, 6), List.of(filtered.rows().size(), filtered.filteredOut()));
        assertEquals(List.of("Hours|Failures", "6|9", "6|5", "6|3", "6|1"), lines(first(sample("minutes.xlsx"))));
    }

    @Test
    void aWorkbookNeedsNoStylesAndMayNameItsPartsFreely() throws Exception {
        byte[] bytes = zip(Map.of(
                "_rels/.rels", "<R><r Id='1' Type='x/officeDocument' Target='/Book/main.xml'/></R>",
                "book/_rels/main.xml.rels", "<R><r Id='a' Type='x/worksheet' Target='../s.xml'/></R>",
                "book/main.xml", "<workbook><sheets><sheet name='S' id='a'/></sheets></workbook>",
                "s.xml",
                        "<x:worksheet xmlns:x='u'><x:sheetData><x:row><x:c s='3'><x:v>5</x:v></x:c>"
                                + "<x:c t='d'><x:v>2024-02-01T10:20:00Z</x:v></x:c><x:c t='d'><x:v>12:30:00</x:v></x:c>"
                                + "<x:c t='inlineStr'><x:is><x:r><x:t>東</x:t></x:r><x:r><x:t>京</x:t></x:r>"
                                + "<x:rPh><x:t>とう</x:t></x:rPh></x:is></x:c></x:row></x:sheetData></x:worksheet>"));
        assertEquals(List.of("5|2024-02-01T10:20|12.5|東京"), lines(first(bytes)));
    }

    @Test
    void datesMayCountFrom1904() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            ((DateWindow1904Record) book.getInternalWorkbook().findFirstRecordBySid(DateWindow1904Record.sid))
                    .setWindowing((short) 1);
            var cell = book.createSheet().createRow(0).createCell(0);
            cell.setCellValue(43830);
            cell.setCellStyle(book.createCellStyle());
            cell.getCellStyle().setDataFormat((short) 14);
            book.write(bytes);
        }
        assertEquals(List.of("2024-01-01"), lines(first(bytes.toByteArray())));
    }

    @Test
    void onlyAFilterLeavesRowsOut() throws Exception {
        String rows = "<row><c><v>1</v></c></row><row hidden='1'><c><v>2</v></c></row><row><c><v>3</v></c></row>";
        Sheet byHand = first(withParts(Map.of(SHEET, sheet(rows, "<autoFilter ref='A1:A3'/>"))));
        assertEquals(List.of("1", "2", "3"), lines(byHand));
        assertTrue(byHand.notes().getFirst().contains("Read 1 hidden row too, from row 2"));

        byte[] inTable = withParts(Map.of(
                SHEET,
                sheet(rows, ""),
                "xl/worksheets/_rels/sheet1.xml.rels",
                "<R><r Id='1' Type='x/table' Target='../tables/t.xml'/></R>",
                "xl/tables/t.xml",
                "<table><autoFilter ref='A1:A3'><filterColumn><filters/></filterColumn></autoFilter></table>"));
        assertEquals(List.of("1", "3"), lines(first(inTable)));
    }

    @Test
    void aMergedNumberReachesAcrossAndTextOnlyDown() throws Exception {
        String rows = "<row><c t='str'><v>x</v></c><c t='str'><v>y</v></c><c t='str'><v>z</v></c></row>"
                + "<row><c t='str'><v>title</v></c><c><v>99</v></c></row>"
                + "<row><c><v>1</v></c><c><v>5</v></c></row><row><c><v>2</v></c></row>";
        String merges = "<mergeCells><mergeCell ref='A2:C2'/><mergeCell ref='B3:XFD1048576'/></mergeCells>";
        assertEquals(
                List.of("x|y|z", "title", "1|5|5", "2|5|5"),
                lines(first(withParts(Map.of(SHEET, sheet(rows, merges))))));
    }

    @Test
    void aResultThatWasNeverCalculatedIsNotTakenForEmpty() throws Exception {
        Row row = first(withRows("<row><c><f>1+1</f><v/></c><c><f t='shared' si='0'/></c></row>"))
                .rows()
                .getFirst();
        assertEquals(
                List.of(Cell.Kind.FORMULA, Cell.Kind.FORMULA),
                row.filledCells().stream().map(Cell::kind).toList());
        assertEquals(
                Cell.Kind.FORMULA,
                first(ods("<table-row><table-cell formula='of:=1+1'/></table-row>"))
                        .rows()
                        .getFirst()
                        .cell(0)
                        .kind());
    }

    @Test
    void aSheetMayHoldAnyNumberOfEscapes() throws Exception {
        String row = "<row><c t='str'><v>" + "&amp;".repeat(20_000) + "</v></c></row>";
        assertEquals(10, first(withRows(row.repeat(10))).rows().size());
    }

    @Test
    void odsRunsAreSpelledOutAndEmptyOnesCostNothing() throws Exception {
        byte[] bytes = ods(
                "<table-row number-rows-repeated='3'><table-cell number-columns-repeated='16384'/></table-row>"
                        + "<table-row number-rows-repeated='2'><table-cell/><table-cell number-columns-repeated='2'>"
                        + "<annotation><p>a comment</p></annotation><p>a<s c='2'/><span>b</span></p></table-cell></table-row>"
                        + "<table-row number-rows-repeated='1048571'><table-cell number-columns-repeated='16384'/></table-row>");
        assertEquals(List.of("|a  b|a  b", "|a  b|a  b"), lines(first(bytes)));
        assertEquals(4, first(bytes).rows().getFirst().number());
    }

    @ParameterizedTest
    @CsvSource({
        "1000000, 1000, 1, '2,000,000 cells'",
        "2000000, 1, 1, '1,048,576 rows'",
        "1, 20000, 1, '16,384 columns'",
        "1, 1, 2000000000, in a cell",
        "100000, 1, 100000, '134,217,728 characters'"
    })
    void odsRunsPastTheLimitsAreRefused(int rows, int columns, int spaces, String limit) throws IOException {
        String message =
                refusal(ods("<table-row number-rows-repeated='" + rows + "'><table-cell number-columns-repeated='"
                        + columns + "'><p>a<s c='" + spaces + "'/>b</p></table-cell></table-row>"));
        assertTrue(message.contains(limit), message);
    }

    @Test
    void anEntityIsNeverExpanded() throws IOException {
        String part = "<!DOCTYPE worksheet [<!ENTITY e 'secret'>]>" + sheet("<row><c t='str'><v>&e;</v></c></row>", "");
        assertTrue(refusal(withParts(Map.of(SHEET, part))).contains("damaged"));
    }

    @Test
    void aPasswordOrAnotherKindOfDocumentIsNamed() throws IOException {
        ByteArrayOutputStream locked = new ByteArrayOutputStream();
        Biff8EncryptionKey.setCurrentUserPassword("secret");
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            book.createSheet().createRow(0).createCell(0).setCellValue(1);
            book.write(locked);
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
        assertTrue(refusal(locked.toByteArray()).contains("has a password"));
        byte[] lockedOds = zip(Map.of("mimetype", "", "META-INF/manifest.xml", "<m><f><encryption-data/></f></m>"));
        assertTrue(refusal(lockedOds).contains("has a password"));
        byte[] text = zip(Map.of("content.xml", "<document-content><body><text/></body></document-content>"));
        assertTrue(refusal(text).contains("This kind of document"));
    }
}
