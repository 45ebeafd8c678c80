package org.trda.exchange.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.trda.core.text.InputException;

/** Synthetic workbooks, with parts as spreadsheet programs save them and the writing library cannot. */
final class TestWorkbooks {
    static final String SHEET = "xl/worksheets/sheet1.xml";

    private TestWorkbooks() {}

    static Sheet first(byte[] bytes) throws InputException {
        return Tables.read(bytes, "t.xlsx", ReadOptions.DETECT).getFirst();
    }

    static String refusal(byte[] bytes) {
        return assertThrows(InputException.class, () -> first(bytes)).getMessage();
    }

    /** Each row's cells, between bars. */
    static List<String> lines(Sheet sheet) {
        return sheet.rows().stream()
                .map(row -> IntStream.range(0, row.width()).mapToObj(row::text).collect(Collectors.joining("|")))
                .toList();
    }

    static byte[] sample(String name) throws IOException {
        try (InputStream in = TestWorkbooks.class.getResourceAsStream("synthetic/" + name)) {
            return in.readAllBytes();
        }
    }

    static byte[] workbook(Consumer<Worksheet> fill) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            fill.accept(workbook.newWorksheet("First"));
        }
        return bytes.toByteArray();
    }

    static byte[] withRows(String xml) throws IOException {
        return withParts(Map.of(SHEET, sheet(xml, "")));
    }

    static String sheet(String rows, String after) {
        return "<worksheet><sheetData>" + rows + "</sheetData>" + after + "</worksheet>";
    }

    /** A plain xlsx workbook in which these parts are replaced or added. */
    static byte[] withParts(Map<String, String> changed) throws IOException {
        Map<String, String> parts = new TreeMap<>(changed);
        byte[] plain = workbook(sheet -> sheet.value(0, 0, 1));
        try (ZipArchiveInputStream in = new ZipArchiveInputStream(new ByteArrayInputStream(plain))) {
            for (ZipEntry part = in.getNextEntry(); part != null; part = in.getNextEntry()) {
                parts.putIfAbsent(part.getName(), new String(in.readAllBytes(), UTF_8));
            }
        }
        return zip(parts);
    }

    static byte[] ods(String rows) throws IOException {
        return zip(Map.of(
                "content.xml",
                "<document-content><body><spreadsheet><table name='S'>" + rows
                        + "</table></spreadsheet></body></document-content>"));
    }

    static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                out.putNextEntry(new ZipEntry(part.getKey()));
                out.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
