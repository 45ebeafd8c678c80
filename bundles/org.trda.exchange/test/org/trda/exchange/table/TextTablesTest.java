package org.trda.exchange.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trda.core.text.InputException;

class TextTablesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,a\nx,1\ny,2",
                "name;a\r\nx;1\r\ny;2\r\n",
                "name\ta\rx\t1\ry\t2\r",
                "sep=;\nname;a\nx;1\ny;2",
                "sep=,\nname,a\nx,1\ny,2",
                "\uFEFF\"name\", \"a\"\n x , 1,,\n\n,,\n  \ny,2\n\u001A",
                "name   a\n  x 1\ny\t 2",
                "```csv\nname,a\nx,1\ny,2\n```",
                "name|a\n---|---\nx|1\ny|2"
            })
    void layoutsGiveTheSameCells(String text) throws InputException {
        assertEquals(List.of(List.of("name", "a"), List.of("x", "1"), List.of("y", "2")), cells(text));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, 数据库",
        "UTF-16, 数据库",
        "UTF-16LE, 数据库",
        "UTF-16BE, Größe",
        "x-UTF-16LE-BOM, é",
        "X-UTF-32LE-BOM, é",
        "GBK, 数据库",
        "GBK, 网关",
        "GBK, 主",
        "GBK, 缓存A",
        "GBK, 存储（主）",
        "windows-1252, Größe",
        "windows-1252, Café",
        "windows-1252, Überwachung – Zähler",
        "windows-1252, Configuração",
        "windows-1252, “créée” 5 €"
    })
    void encodingsAreDetected(String encoding, String name) throws InputException {
        byte[] bytes = ("module,a\n" + name + ",1\n").getBytes(Charset.forName(encoding));
        List<Row> rows =
                Tables.read(bytes, "t.csv", ReadOptions.DETECT).getFirst().rows();
        assertEquals("module", rows.getFirst().text(0));
        assertEquals(name, rows.getLast().text(0));
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Хранилище данных", "Shift_JIS, データベース", "windows-1252, AÇÃO"})
    void anUnclearEncodingMustBeNamed(String encoding, String name) throws InputException {
        Charset charset = Charset.forName(encoding);
        byte[] bytes = ("module,a\n" + name + ",1\n").getBytes(charset);
        String message = refusal(bytes);
        assertTrue(message.startsWith("t.csv, line 2") && message.contains("--encoding"), message);
        Sheet sheet = Tables.read(bytes, "t.csv", new ReadOptions(charset, null, null))
                .getFirst();
        assertEquals(name, sheet.rows().getLast().text(0));
    }

    @Test
    void rowsAndColumnsKeepTheirPlaces() throws InputException {
        Sheet sheet = read("Plan, second draft\n\n;Name;A\n;\"two\nlines\";1,5\n\n;y;2,5\n");
        Row header = sheet.header(text -> List.of("name", "a").contains(Headers.key(text)))
                .orElseThrow();
        assertEquals(3, header.number());
        Cell last = sheet.rowsBelow(header).getLast().cell(2);
        assertEquals("t.csv, row 6, column C \"A\"", sheet.place(last, header.text(2)));
    }

    @Test
    void commasInsideNumbersDoNotSeparate() throws InputException {
        assertEquals(List.of("1,5", "2,5"), cells("1,5;2,5\n3,5;4,5").getFirst());
        assertEquals(List.of("1", "2,5"), cells("1 2,5\n2 4,5").getFirst());
        assertEquals(List.of("12,5"), cells("Failure time\n3\n12,5\n14,25").get(2));
        assertEquals(List.of("1 250"), cells("980\n1 250\n2 400").get(1));
        assertEquals(List.of("1", "5"), cells("1,5\n2,3").getFirst());
        assertEquals(List.of("1", "5"), cells("T,FC\n1,5\n2").get(1));
        assertTrue(refusal("time\n1,5\n2,3".getBytes(UTF_8)).contains("--decimal"));
    }

    @Test
    void proseIsNotSplitAtSpaces() throws InputException {
        assertEquals(
                List.of("Time of failure"), cells("Time of failure\n12\n15").getFirst());
        assertEquals(
                2,
                cells("opened,title\n2024-01-02 10:00,Fails in 3 of 4 runs\n2024-01-03 11:00,Slow for 1 or 2 s")
                        .get(1)
                        .size());
    }

    @Test
    void damageIsNamed() {
        assertTrue(
                refusal("a,b\n1,2\n\"x,3\n4,5".getBytes(UTF_8)).startsWith("t.csv, row 3: A cell starts with a quot"));
        assertTrue(refusal("a,b\n<<<<<<< HEAD\n1,2\n=======\n1,3\n>>>>>>> x".getBytes(UTF_8))
                .contains("row 2: The file has git"));
        assertTrue(refusal(new byte[0]).contains("empty"));
        assertTrue(refusal(new byte[] {1, 0, 0, 9, 8, 7}).contains("not a table"));
    }

    @Test
    void limitsAreStated() {
        assertTrue(refusal(("a,b\n\"" + "x".repeat(2 * TableLimits.ROW_LENGTH)).getBytes(UTF_8))
                .contains("1,000,000 characters"));
        String wide = ",".repeat(9_999) + "1\n";
        assertTrue(refusal(wide.repeat(201).getBytes(UTF_8)).contains("2,000,000 cells"));
    }

    @Test
    void writtenTextIsNoFormulaAndReadsBack() throws InputException {
        List<String> names = List.of("=SUM(A1)", "'=x", "@a", "-b", "数据库 & \"cache\"", "a;b,c", "'quoted'");
        String csv = Csv.write(List.of(names, names));
        assertTrue(csv.startsWith("'=SUM(A1),''=x,'@a,'-b,"), csv);
        assertEquals(names, cells(new String(Csv.toFile(csv), UTF_8)).getFirst());
        assertEquals(List.of(names), Csv.fromClipboard(Csv.toClipboard(List.of(names))));
        assertEquals("-4.5,7\n", Csv.write(List.of(List.of(-4.5, 7L))));
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ", ", ";", "\t"})
    void theSpacesOfADateSeparateNothing(String separator) throws InputException {
        String text = "Created" + separator + "Part\n" + ("21 Mar 2024" + separator + "Kiln 2\n").repeat(5);
        assertEquals(List.of("21 Mar 2024", "Kiln 2"), cells(text).getLast());
        assertEquals(
                List.of("1", "9", "40"),
                cells("Week\tFound Hours\n" + "1\t9 40\n".repeat(5)).getLast());
    }

    @Test
    void aClipboardBlockKeepsItsEmptyCells() {
        assertEquals(
                List.of(List.of("", "1,5"), List.of(""), List.of("x", "")), Csv.fromClipboard("\t1,5\r\n\r\nx\t\r\n"));
    }

    private static Sheet read(String text) throws InputException {
        return Tables.read(text.getBytes(UTF_8), "t.csv", ReadOptions.DETECT).getFirst();
    }

    private static List<List<String>> cells(String text) throws InputException {
        return read(text).rows().stream()
                .map(row -> IntStream.range(0, row.width()).mapToObj(row::text).toList())
                .toList();
    }

    private static String refusal(byte[] bytes) {
        return assertThrows(InputException.class, () -> Tables.read(bytes, "t.csv", ReadOptions.DETECT))
                .getMessage();
    }
}
