package org.trda.exchange.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * Puts formulas into the cells of a written workbook. fastexcel writes a formula or a value, never both, and a formula
 * with no value is blank in a preview, in Excel's protected view, and to TRDA's own reader.
 */
final class XlsxFormulas {
    private static final Pattern SHEET = Pattern.compile("xl/worksheets/sheet(\\d+)\\.xml");
    private static final Pattern CELL_WITH_VALUE = Pattern.compile("<c r=\"([A-Z]+\\d+)\"[^>]*>(?=<v>)");

    private XlsxFormulas() {}

    static byte[] addTo(byte[] workbook, List<Xlsx.Tab> tabs) throws IOException {
        List<Map<String, String>> formulas =
                tabs.stream().map(XlsxFormulas::byAddress).toList();
        if (formulas.stream().allMatch(Map::isEmpty)) {
            return workbook;
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder()
                        .setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook))
                        .get();
                ZipArchiveOutputStream out = new ZipArchiveOutputStream(bytes)) {
            for (ZipArchiveEntry entry : Collections.list(in.getEntries())) {
                Matcher sheet = SHEET.matcher(entry.getName());
                out.putArchiveEntry(new ZipArchiveEntry(entry.getName()));
                try (InputStream part = in.getInputStream(entry)) {
                    copy(part, sheet.matches() ? formulas.get(Integer.parseInt(sheet.group(1)) - 1) : Map.of(), out);
                }
                out.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }

    private static void copy(InputStream part, Map<String, String> formulas, OutputStream out) throws IOException {
        if (formulas.isEmpty()) {
            part.transferTo(out);
            return;
        }
        String xml = CELL_WITH_VALUE
                .matcher(new String(part.readAllBytes(), StandardCharsets.UTF_8))
                .replaceAll(cell -> formulas.containsKey(cell.group(1))
                        ? "$0<f>" + Matcher.quoteReplacement(formulas.get(cell.group(1))) + "</f>"
                        : "$0");
        out.write(xml.getBytes(StandardCharsets.UTF_8));
    }

    private static Map<String, String> byAddress(Xlsx.Tab tab) {
        Map<String, String> formulas = new HashMap<>();
        for (int row = 0; row < tab.rows().size(); row++) {
            List<?> cells = tab.rows().get(row);
            for (int column = 0; column < cells.size(); column++) {
                if (cells.get(column) instanceof Xlsx.Formula formula) {
                    formulas.put(Xlsx.address(row, column), formula.expression());
                }
            }
        }
        return formulas;
    }
}
